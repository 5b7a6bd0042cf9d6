import type { Node } from '../../../../syntax/nodes.ts';
import { pathListOf, type Path } from '../../../../syntax/paths.ts';
import { contains } from '../../../../syntax/spans.ts';
import { isNode } from '../../../../syntax/walk.ts';
import { tagged, type Finding, type Inspection } from '../inspection.ts';
import { wholeOf, type Region } from '../region.ts';
import { declared, declaring } from './declarations.ts';

export const TYPES: Inspection[] = [
  {
    name: 'DeclaresInterface',
    finds: 'An `interface`.',
    ...declaring('an interface'),
    example: 'interface Shape {}',
    find: (region) => tagged(region, 'Interface').map(declared),
  },
  {
    name: 'DeclaresEnumeration',
    finds: 'An `enum`.',
    ...declaring('an enumeration'),
    example: 'enum Suit { Hearts }',
    find: (region) => tagged(region, 'Enumeration').map(declared),
  },
  {
    name: 'DeclaresTypeAlias',
    finds: 'A `type` declaration.',
    ...declaring('a type'),
    example: 'type Name = string;',
    find: (region) =>
      pathsOfRegion(region)
        .filter(({ node }) => node.type === 'TSTypeAliasDeclaration')
        .map(({ node }) => ({ place: node, name: lastName(child(node, 'id')) })),
  },
  {
    name: 'DeclaresTypeSignature',
    finds: 'A function, method, variable or attribute that is declared with types.',
    words: 'write the types of something',
    beforeName: 'write the types of',
    example: 'function half(n: number) {}',
    find: (region) =>
      tagged(region, 'Function', 'Procedure', 'Method', 'Variable', 'Constant', 'Attribute')
        .filter((term) => {
          const own = 'parameters' in term ? term.parameters.map(({ node }) => node) : [];
          const nodes = [term.node, term.nameNode, ...own, ...own.map((p) => child(p, 'left'))];
          const result = 'functionNode' in term && child(term.functionNode, 'returnType');
          return Boolean(result) || nodes.some((node) => child(node, 'typeAnnotation'));
        })
        .map(declared),
  },
  {
    name: 'Implements',
    finds: "A class's `implements`.",
    words: 'implement an interface',
    beforeName: 'implement',
    example: 'class Square implements Shape {}',
    find: (region) => tagged(region, 'Implement').map(({ node, name }) => ({ place: node, name })),
  },
  {
    name: 'UsesType',
    finds: 'A type that is named anywhere, as `number` and `Shape` are in `Map<number, Shape>`.',
    words: 'use a type',
    beforeName: 'use the type',
    example: 'let shapes: Shape[];',
    find: typesIn,
  },
  annotating('TypesAs', 'a variable or attribute', 'let size: number;'),
  annotating('TypesParameterAs', 'a parameter', 'function half(n: number) {}'),
  annotating('TypesReturnAs', 'a result', 'function one(): number { return 1; }'),
  {
    name: 'UsesStaticPolymorphism',
    finds: 'A use, as a type, of an interface that two or more classes implement.',
    words: 'use an interface that several classes implement',
    example: 'class A implements Job {} class B implements Job {} let job: Job;',
    find(region): Finding[] {
      const all = tagged(wholeOf(region.program), 'Implement');
      return typesIn(region).filter(
        ({ name }) => all.filter((one) => one.name === name).length > 1,
      );
    },
  },
  {
    name: 'UsesStaticMethodOverload',
    finds: 'An overload signature of a method.',
    words: 'overload a method',
    example: 'class Bird { fly(to: string): void; fly(to: unknown) {} }',
    find: (region) =>
      pathsOfRegion(region)
        .filter(({ node }) => node.type === 'MethodDefinition' && !child(node.value, 'body'))
        .filter(({ node }) => Reflect.get(node, 'abstract') !== true)
        .map(({ node }) => ({ place: node })),
  },
];

function annotating(name: string, what: string, example: string): Inspection {
  return {
    name,
    finds: `The type of ${what}, such as \`number\`, \`Shape\` or \`string[]\`.`,
    words: `give ${what} a type`,
    beforeName: `give ${what} the type`,
    example,
    find: (region) =>
      pathsOfRegion(region)
        .filter((path) => path.node.type === 'TSTypeAnnotation' && inspectionOf(path) === name)
        .map(({ node }) => ({ place: node, name: typeName(child(node, 'typeAnnotation')) })),
  };
}

function inspectionOf({ key, parent }: Path): string {
  if (key === 'returnType') return 'TypesReturnAs';
  const holder = parent?.key === 'left' ? parent.parent : parent;
  const isParameter = holder?.key === 'params' || holder?.key === 'parameter';
  return isParameter ? 'TypesParameterAs' : 'TypesAs';
}

function typesIn(region: Region): Finding[] {
  return pathsOfRegion(region).flatMap(({ node }) => {
    const name = typeName(node);
    return name === undefined ? [] : { place: node, name, onlyByName: name.endsWith('[]') };
  });
}

/** Types leave no trace in the semantic tree, so they are looked for in the syntax. */
function pathsOfRegion(region: Region): readonly Path[] {
  const all = pathListOf(region.program);
  if (region === wholeOf(region.program)) return all;
  return all.filter(({ node }) => region.roots.some((root) => contains(root.node, node)));
}

function typeName(node: Node | undefined): string | undefined {
  if (node?.type === 'TSTypeReference') return lastName(child(node, 'typeName'));
  if (node?.type === 'TSArrayType') return typeName(child(node, 'elementType'))?.concat('[]');
  return /^TS(\w+)Keyword$/.exec(node?.type ?? '')?.[1]?.toLowerCase();
}

function lastName(node: Node | undefined): string | undefined {
  return node?.type === 'Identifier' ? node.name : node && lastName(child(node, 'right'));
}

function child(node: Node | undefined, key: string): Node | undefined {
  const value: unknown = node && Reflect.get(node, key);
  return isNode(value) ? value : undefined;
}
