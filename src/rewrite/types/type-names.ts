import type { Node } from '../../syntax/nodes.ts';
import type { FileAnalysis } from '../analyse/file-analysis.ts';
import { name } from '../tree/build.ts';
import { transform } from '../tree/edit.ts';
import { contains } from '../tree/search.ts';
import { alternativesOf, argumentsOf, isNullish, named, nameOf, unionOf } from './type-nodes.ts';

const MOST_ALIASES = 8;

/** What the names in types mean. They have scopes of their own, apart from those of variables. */
export class TypeNames {
  private readonly analysis: FileAnalysis;
  private readonly tables = new Map<Node, Map<string, Node[]>>();

  constructor(analysis: FileAnalysis) {
    this.analysis = analysis;
  }

  /** Several, if TypeScript merges them. None for a global such as `Map`. */
  lookUp(name: string, from: Node): Node[] {
    for (const holder of [from, ...this.analysis.ancestorsOf(from)]) {
      const found = this.declaredBy(holder).get(name);
      if (found) return found;
    }
    return [];
  }

  declarationsOf(type: Node): Node[] {
    if (type.type !== 'TSTypeReference') return [];
    return this.lookUp(nameOf(type), type.typeName.namedAt?.node ?? type.typeName);
  }

  /** The type that has the name of a class or an enum, as it is meant at `place`. */
  referTo(text: string, place: Node, params: Node[] = []): Node {
    const typeName = { ...name(text), namedAt: { node: place } };
    return { ...named(text, ...params), typeName } as Node;
  }

  /** The name of a type that the file neither declares nor imports. */
  globalName(type: Node): string {
    return this.declarationsOf(type).length === 0 ? nameOf(type) : '';
  }

  /** The alternatives of a type, with the file's aliases spelt out. */
  expand(type: Node, depth = 0): Node[] {
    return alternativesOf(type).flatMap((each) => {
      const [alias] = this.declarationsOf(each);
      const meant =
        alias?.type === 'TSTypeAliasDeclaration' && depth < MOST_ALIASES
          ? this.instantiate(alias.typeAnnotation, alias, argumentsOf(each))
          : undefined;
      return meant ? this.expand(meant, depth + 1) : [each];
    });
  }

  /** The type without `null` and `undefined`. Aliases are spelt out only if they hide those. */
  nonNull(type: Node): Node | undefined {
    const parts = alternativesOf(type).flatMap((each) =>
      this.expand(each).some(isNullish) ? this.expand(each) : [each],
    );
    const kept = parts.filter((each) => !isNullish(each));
    return unionOf(kept.map((each) => (each.unchecked ? { ...each, unchecked: false } : each)));
  }

  /** Whether the file does not show what the type is, so that it could be any union. */
  isOpaque(type: Node): boolean {
    if (type.type !== 'TSTypeReference')
      return /^TS(Unknown|Any|TypeQuery|IndexedAccess|Conditional|Import)/.test(type.type);
    const [declared] = this.declarationsOf(type);
    if (declared) return !/^(Class|TSInterface|TSEnum)/.test(declared.type);
    return !/^(Readonly)?(Map|Set|Record|\w*Array|Promise|Date|RegExp|Iterable)$/.test(
      nameOf(type),
    );
  }

  /** A type from inside a generic declaration, with arguments in place of the parameters. */
  instantiate(type: Node, generic: Node, args: Node[]): Node | undefined {
    const parameters = argumentsOf(generic);
    const indexOf = (part: Node): number =>
      parameters.findIndex((each) => each === this.declarationsOf(part)[0]);
    if (contains(type, (part) => indexOf(part) >= args.length)) return undefined;
    const bindsNames = contains(type, (part) => part.type === 'TSTypeParameter');
    if (bindsNames && parameters.length > 0) return undefined;
    return transform(type, (part) => {
      const argument = args[indexOf(part)];
      return argument && { ...argument };
    });
  }

  /** Whether each name in a type would mean the same if the type were written at `place`. */
  isVisibleAt(type: Node, place: Node): boolean {
    const around = this.analysis.ancestorsOf(place);
    return !contains(type, (part) => {
      const home = part.variable?.binding?.scope.node;
      if (home) return home !== place && !around.includes(home);
      if (part.type === 'TSThisType') return this.classAround(part) !== this.classAround(place);
      if (!nameOf(part)) return false;
      const [meant] = this.declarationsOf(part);
      const isOwn = meant?.type === 'TSTypeParameter' && contains(type, (each) => each === meant);
      return !isOwn && meant !== this.lookUp(nameOf(part), place)[0];
    });
  }

  private classAround(node: Node): Node | undefined {
    return this.analysis.ancestorsOf(node).find(({ type }) => type === 'ClassBody');
  }

  private declaredBy(holder: Node): Map<string, Node[]> {
    let table = this.tables.get(holder);
    if (table) return table;
    this.tables.set(holder, (table = new Map<string, Node[]>()));
    const statements = 'body' in holder && Array.isArray(holder.body) ? holder.body : [];
    for (const node of [...argumentsOf(holder), ...statements.flatMap(declarationsIn)]) {
      const name = typeNameOf(node);
      if (name) table.set(name, [...(table.get(name) ?? []), node]);
    }
    return table;
  }
}

function declarationsIn(statement: Node): Node[] {
  if (statement.type === 'ImportDeclaration') return statement.specifiers;
  return ['declaration' in statement ? (statement.declaration ?? statement) : statement];
}

function typeNameOf(node: Node): string | undefined {
  if (node.type === 'TSTypeParameter') return node.name;
  if ('local' in node) return node.local.type === 'Identifier' ? node.local.name : undefined;
  const declaresType = /^(Class|TS(Interface|TypeAlias|Enum))Declaration$/.test(node.type);
  return declaresType && 'id' in node && node.id?.type === 'Identifier' ? node.id.name : undefined;
}
