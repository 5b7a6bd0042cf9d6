import type { FunctionNode, Identifier, Node, NodeOf, Root } from '../syntax/nodes.ts';
import { oncePerProgram } from '../syntax/once-per-program.ts';
import { bind, resolveReferences, type Collected } from './resolve-references.ts';
import type { Access, Binding, BindingKind, Reference, Scope, Scopes } from './scope.ts';
import { enclosingScopes } from './scope.ts';
import { boundIdentifiers, isTypeWrapper, withoutTypes } from '../syntax/shapes.ts';
import { forEachChild, walk } from '../syntax/walk.ts';

/**
 * Resolves every name in a program, once for each tree.
 *
 * The libraries for this job misread Babel's TypeScript nodes (`x!++` as a read, a type's member
 * as a variable), and a missed write changes behaviour. The tests hold this to eslint-scope on
 * plain JavaScript.
 */
export const scopesOf = oncePerProgram((program): Scopes =>
  resolveReferences(new ScopeWalk(program)),
);

class ScopeWalk implements Collected {
  readonly scopes = new Map<Node, Scope>();
  readonly references: Reference[] = [];
  readonly declared = new Map<Node, Binding>();
  readonly parameterReferences = new Map<Scope, Set<Reference>>();
  readonly root: Scope;
  private scope: Scope;
  private readonly namespaces = new Map<string, Scope[]>();

  constructor(program: Root) {
    const strict = program.sourceType === 'module' || declaresStrict(program.body);
    this.root = this.scope = this.createScope(program, undefined, { owns: true, strict });
    this.visitAll(program.body);
    for (const name of program.body.flatMap(namesExportedBy)) {
      const binding = this.root.bindings.get(name);
      if (binding) binding.exported = true;
    }
  }

  private readonly visit = (node: Node | null | undefined): void => {
    if (!node) return;
    switch (node.type) {
      case 'Literal':
      case 'BreakStatement':
      case 'ContinueStatement':
      case 'MetaProperty':
      case 'ExportAllDeclaration':
        return;
      case 'Identifier':
        return this.refer(node, 'read');
      case 'MemberExpression':
        this.visit(node.object);
        return this.visit(node.computed ? node.property : null);
      case 'Property':
        this.visit(node.computed ? node.key : null);
        return this.visit(node.value);
      case 'AssignmentExpression':
        this.visitTarget(node.left, node.operator === '=' ? 'write' : 'update', node);
        return this.visit(node.right);
      case 'UpdateExpression':
        return this.visitTarget(node.argument, 'update', node);
      case 'CallExpression':
        if (isDirectEval(node))
          for (const scope of enclosingScopes(this.scope)) scope.seenByEval = true;
        return forEachChild(node, this.visit);
      case 'VariableDeclaration':
        return this.visitDeclaration(node);
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return this.visitFunction(node);
      case 'ClassDeclaration':
      case 'ClassExpression':
        return this.visitClass(node);
      case 'MethodDefinition':
      case 'PropertyDefinition':
      case 'AccessorProperty':
        return this.visitMember(node);
      case 'BlockStatement':
      case 'ForStatement':
        return this.within(node, {}, () => forEachChild(node, this.visit));
      case 'StaticBlock':
      case 'TSModuleBlock':
        return this.within(node, { owns: true }, () => this.visitAll(node.body));
      case 'ForInStatement':
      case 'ForOfStatement':
        return this.within(node, {}, () => {
          if (node.left.type === 'VariableDeclaration') this.visitDeclaration(node.left, node);
          else this.visitTarget(node.left, 'write', node);
          this.visitAll([node.right, node.body]);
        });
      case 'SwitchStatement':
        this.visit(node.discriminant);
        return this.within(node, {}, () => this.visitAll(node.cases));
      case 'WithStatement':
        this.visit(node.object);
        return this.within(node, {}, () => this.visit(node.body));
      case 'CatchClause':
        return this.within(node, {}, () => {
          if (node.param) this.declarePattern(node.param, 'catch', node);
          this.visit(node.body);
        });
      case 'LabeledStatement':
        return this.visit(node.body);
      case 'ImportDeclaration':
        return this.visitAll(node.specifiers);
      case 'ImportSpecifier':
      case 'ImportDefaultSpecifier':
      case 'ImportNamespaceSpecifier':
        return this.declare(node.local, 'import', node);
      case 'ExportNamedDeclaration':
      case 'ExportDefaultDeclaration':
        return this.visitExport(node);
      case 'ExportSpecifier':
        return this.visit(node.local);
      case 'JSXOpeningElement':
        this.visitTagName(node.name);
        return this.visitAll(node.attributes);
      default:
        if (node.type.startsWith('TS')) this.visitTypeScript(node);
        else forEachChild(node, this.visit);
    }
  };

  private visitAll(nodes: readonly (Node | null | undefined)[] = []): void {
    for (const node of nodes) this.visit(node);
  }

  private visitTypeScript(node: Node): void {
    if (isTypeWrapper(node) || node.type === 'TSExportAssignment') {
      forEachChild(node, this.visit);
    } else if (node.type === 'TSEnumDeclaration') {
      this.declare(node.id, 'enum', node);
      this.within(node, {}, () => {
        for (const member of node.members) {
          if (member.id.type === 'Identifier') this.declare(member.id, 'enum', member);
          this.visit(member.initializer);
        }
      });
    } else if (node.type === 'TSModuleDeclaration') {
      if (node.id.type === 'Identifier') this.declare(node.id, 'namespace', node);
      this.visit(node.body);
      this.shareExports(node);
    } else if (node.type === 'TSImportEqualsDeclaration') {
      this.declare(node.id, 'import', node);
    } else if (node.type === 'TSDeclareFunction') {
      if (node.id) this.declare(node.id, 'function', node);
    } else {
      walk(node, (part) => {
        if (part.type === 'TSTypeQuery') this.referToQueried(part.exprName);
      });
    }
  }

  /** Each block of a namespace sees what the others export. */
  private shareExports({ id, body }: NodeOf<'TSModuleDeclaration'>): void {
    const scope = body && this.scopes.get(body);
    if (!scope || id.type !== 'Identifier') return;
    const blocks = [...(this.namespaces.get(id.name) ?? []), scope];
    this.namespaces.set(id.name, blocks);
    const shared = blocks.flatMap(({ bindings }) =>
      [...bindings.values()].filter((each) => each.exported),
    );
    for (const block of blocks)
      for (const { name } of shared)
        if (!block.bindings.has(name)) bind(block, name, 'import').exported = true;
  }

  private referToQueried(name: Node): void {
    if (name.type === 'TSQualifiedName') this.referToQueried(name.left);
    else if (name.type === 'Identifier' && name.name !== 'this') this.refer(name, 'type');
  }

  private visitTagName(name: Node, isObject = false): void {
    if (name.type === 'JSXMemberExpression') this.visitTagName(name.object, true);
    // `<div>` names an HTML element; `<Card>` and `<ui.card>` name variables.
    else if (name.type === 'JSXIdentifier' && (isObject || !/^[a-z]/.test(name.name))) {
      if (name.name !== 'this') this.refer(name, 'read');
    }
  }

  private visitExport(node: NodeOf<'ExportNamedDeclaration' | 'ExportDefaultDeclaration'>): void {
    if (node.type === 'ExportNamedDeclaration' && !node.source) this.visitAll(node.specifiers);
    const { declaration } = node;
    if (!declaration) return;
    this.visit(declaration);
    const names = 'id' in declaration ? declaration.id : declaration;
    for (const identifier of boundIdentifiers(names ?? null)) {
      const binding = this.declared.get(identifier);
      if (binding) binding.exported = true;
    }
  }

  private visitDeclaration(node: NodeOf<'VariableDeclaration'>, loop?: Node): void {
    const kind = node.kind === 'var' || node.kind === 'let' ? node.kind : 'const';
    for (const declarator of node.declarations) {
      this.declarePattern(declarator.id, kind, declarator, loop ?? (declarator.init && declarator));
      this.visit(declarator.init);
    }
  }

  private visitFunction(node: FunctionNode): void {
    const statements = node.body?.type === 'BlockStatement' ? node.body.body : undefined;
    const visitParts = (): void =>
      this.within(node, { owns: true, strict: declaresStrict(statements) }, () => {
        const first = this.references.length;
        for (const parameter of node.params) this.declarePattern(parameter, 'parameter', node);
        if (this.references.length > first) {
          this.parameterReferences.set(this.scope, new Set(this.references.slice(first)));
        }
        this.visitAll([node.returnType, ...(statements ?? [node.body])]);
      });

    if (node.type === 'ArrowFunctionExpression' || !node.id) return visitParts();
    const { id } = node;
    const visitNamed = (): void => {
      this.declare(id, 'function', node);
      visitParts();
    };
    // Only a function expression itself can see its name.
    if (node.type === 'FunctionExpression') this.within(id, {}, visitNamed);
    else visitNamed();
  }

  private visitClass(node: NodeOf<'ClassDeclaration' | 'ClassExpression'>): void {
    const id = node.id?.type === 'Identifier' ? node.id : undefined;
    if (id && node.type === 'ClassDeclaration') this.declare(id, 'class', node);
    this.visitAll(node.decorators);
    this.within(node, { strict: true }, () => {
      if (id && node.type === 'ClassExpression') this.declare(id, 'class', node);
      this.visitAll([node.superClass, node.body]);
    });
  }

  private visitMember(
    node: NodeOf<'MethodDefinition' | 'PropertyDefinition' | 'AccessorProperty'>,
  ): void {
    this.visitAll(node.decorators);
    this.visitAll([node.computed ? node.key : null, node.typeAnnotation]);
    if (node.type === 'MethodDefinition') this.visit(node.value);
    else this.within(node, { owns: true }, () => this.visit(node.value));
  }

  private declarePattern(pattern: Node, kind: BindingKind, node: Node, writer?: Node | null): void {
    this.visitPattern(pattern, (identifier) => {
      this.declare(identifier, kind, node);
      if (writer) this.refer(identifier, 'initialise', writer);
    });
  }

  private visitTarget(target: Node, access: Access, writer: Node): void {
    this.visitPattern(target, (identifier) => this.refer(identifier, access, writer));
  }

  private visitPattern(pattern: Node, found: (identifier: Identifier) => void): void {
    if (pattern.type === 'MemberExpression') return this.visit(pattern);
    if (pattern.type === 'Identifier') found(pattern);
    forEachChild(pattern, (child, key) => {
      if (key === 'key' && pattern.type === 'Property' && !pattern.computed) return;
      if (TARGET_KEYS.has(key)) this.visitPattern(child, found);
      else this.visit(child);
    });
  }

  private declare(identifier: Identifier, kind: BindingKind, node: Node): void {
    const binding = bind(kind === 'var' ? this.scope.owner : this.scope, identifier.name, kind);
    binding.declarations.push({ identifier, node, scope: this.scope });
    this.declared.set(identifier, binding);
  }

  private refer(identifier: Reference['identifier'], access: Access, writer?: Node): void {
    this.references.push({ identifier, access, scope: this.scope, binding: undefined, writer });
  }

  private within(node: Node, traits: ScopeTraits, visitInside: () => void): void {
    const outer = this.scope;
    this.scope = this.createScope(node, outer, traits);
    visitInside();
    this.scope = outer;
  }

  private createScope(node: Node, parent: Scope | undefined, traits: ScopeTraits): Scope {
    const strict = traits.strict === true || parent?.strict === true;
    const scope = { node, parent, strict, bindings: new Map(), seenByEval: false } as Scope;
    scope.owner = traits.owns || !parent ? scope : parent.owner;
    this.scopes.set(node, scope);
    return scope;
  }
}

interface ScopeTraits {
  owns?: boolean;
  strict?: boolean;
}

/** The fields of a pattern that hold further targets, as opposed to defaults, keys and types. */
const TARGET_KEYS = new Set([
  'elements',
  'properties',
  'value',
  'left',
  'argument',
  'parameter',
  'expression',
]);

/** `export { x }`, and `export = x`, which TypeScript moves to the end of the file. */
function namesExportedBy(node: Node): string[] {
  const locals =
    node.type === 'ExportNamedDeclaration' && !node.source
      ? node.specifiers.flatMap((each) => (each.type === 'ExportSpecifier' ? each.local : []))
      : node.type === 'TSExportAssignment'
        ? [node.expression]
        : [];
  return locals.flatMap((local) => (local.type === 'Identifier' ? local.name : []));
}

function declaresStrict(statements: Node[] = []): boolean {
  return statements.some(
    (statement) => statement.type === 'ExpressionStatement' && statement.directive === 'use strict',
  );
}

export function isDirectEval(node: Node): boolean {
  if (node.type !== 'CallExpression' || node.optional) return false;
  const callee = withoutTypes(node.callee);
  return callee.type === 'Identifier' && callee.name === 'eval';
}
