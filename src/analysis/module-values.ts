import type { Node } from '../syntax/nodes.ts';
import type { SourceFile } from '../syntax/parse.ts';
import { staticName } from '../syntax/shapes.ts';
import type { Defined } from './definitions.ts';
import { isRelative } from './import-paths.ts';
import { sourceLoadedBy } from './imports.ts';
import { FOREIGN, standIn, union, UNREAD_MODULE, type Values } from './stand-ins.ts';

interface Resolver {
  of: (node: Node) => Values;
  ownMember: (owners: Values, name: string) => Values;
}

/** What imports, exports and `require` give. CommonJS and ES modules can load each other. */
export class ModuleValues {
  private readonly program: Defined;
  private readonly resolver: Resolver;
  private readonly commonJs = new Map<SourceFile, { module: Node; exports: Node }>();
  /** The `exports` that goes with each `module`. */
  private readonly exportsOfModule = new Map<Node, Node>();
  private readonly exportsObjects = new Set<Node>();

  constructor(program: Defined, resolver: Resolver) {
    this.program = program;
    this.resolver = resolver;
  }

  /** The values of the free names `module` and `exports` in a file. */
  namesIn(file: SourceFile): { module: Node; exports: Node } {
    const names = this.commonJs.get(file) ?? { module: standIn(), exports: standIn() };
    this.commonJs.set(file, names);
    this.exportsOfModule.set(names.module, names.exports);
    this.exportsObjects.add(names.exports);
    return names;
  }

  /** What `module.exports` is before the file assigns it. */
  firstExportsOf(owners: Values): Values {
    return owners.flatMap((owner) => this.exportsOfModule.get(owner) ?? []);
  }

  isModule(value: Node): boolean {
    return (
      value === UNREAD_MODULE ||
      this.exportsObjects.has(value) ||
      this.program.definitions.exports.has(value)
    );
  }

  exportedBy(file: SourceFile, name: string): Values {
    const declared = this.resolver.ownMember([file.program], name);
    if (declared.length > 0) return declared;
    const { module, exports } = this.namesIn(file);
    const assigned = this.resolver.ownMember([module], 'exports');
    const members = this.resolver.ownMember(assigned, name);
    if (members.length > 0) return members;
    const added = this.resolver.ownMember([exports], name);
    return added.length === 0 && name === 'default' ? assigned : added;
  }

  /** What an ES module or a namespace exports under a name, through `export *` too. */
  memberOf(owner: Node, name: string): Values | undefined {
    const exported = this.program.definitions.exports.get(owner)?.get(name);
    return exported && union(exported.map(this.resolver.of));
  }

  parentsOf(owner: Node): Values {
    return union(
      (this.program.definitions.exports.get(owner)?.get('*') ?? []).map(this.resolver.of),
    );
  }

  /** The value of a node that loads a module or a part of one. Nothing for any other node. */
  loadedBy(node: Node): Values | undefined {
    switch (node.type) {
      case 'ImportSpecifier':
        return this.part(node, staticName(node.imported, false) ?? '');
      case 'ImportDefaultSpecifier':
        return this.part(node, 'default');
      case 'ExportSpecifier':
        return this.part(node, staticName(node.local, false) ?? '') ?? this.resolver.of(node.local);
      case 'ImportNamespaceSpecifier':
        return this.whole(this.program.parentOf(node) ?? node);
      case 'TSImportEqualsDeclaration':
        return this.whole(node.moduleReference);
      default:
        return this.whole(node);
    }
  }

  private whole(loader: Node): Values | undefined {
    const target = this.targetOf(loader);
    if (!target) return undefined;
    const { file, specifier } = target;
    if (!file) return /\.json$/i.test(specifier) ? [FOREIGN] : [UNREAD_MODULE];
    if (this.program.definitions.exports.has(file.program)) return [file.program];
    const { module, exports } = this.namesIn(file);
    return [exports, ...this.resolver.ownMember([module], 'exports')];
  }

  private part(specifierNode: Node, name: string): Values | undefined {
    const target = this.targetOf(this.program.parentOf(specifierNode) ?? specifierNode);
    if (!target) return undefined;
    const { file, specifier } = target;
    // A package's default export is mostly its set of functions, and a file's may be any data.
    if (!file) return name === 'default' && !isRelative(specifier) ? [UNREAD_MODULE] : [FOREIGN];
    const exported = this.exportedBy(file, name);
    const isWhole = name === 'default' && !this.program.definitions.exports.has(file.program);
    return isWhole ? union([exported, [this.namesIn(file).exports]]) : exported;
  }

  private targetOf(loader: Node): { file: SourceFile | undefined; specifier: string } | undefined {
    const from = this.program.fileOf(loader);
    const source = sourceLoadedBy(loader, from);
    if (!source) return undefined;
    const specifier = staticName(source, true) ?? '';
    const by = loader.type === 'CallExpression' ? 'require' : 'import';
    return {
      file: specifier ? this.program.modules.fileMeantBy({ specifier, by }, from) : undefined,
      specifier,
    };
  }
}
