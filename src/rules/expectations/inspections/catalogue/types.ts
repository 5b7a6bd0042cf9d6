import type { Node } from '../../../../syntax/nodes.ts';
import type { Path } from '../../../../syntax/paths.ts';
import { isNode } from '../../../../syntax/walk.ts';
import { termsOf } from '../../tree/program-terms.ts';
import { tagged, type Occurrence, type Inspection } from '../inspection.ts';
import type { Excerpt } from '../excerpt.ts';
import { declared, declaring } from './declarations.ts';
import type { Origin } from '../../tree/origin.ts';
import { statementsOf } from '../../tree/shapes.ts';
import type { Term } from '../../tree/terms.ts';
import { isJavaScript } from '../../tree/written.ts';

export const TYPES: Inspection[] = [
  {
    name: 'DeclaresInterface',
    finds: 'An `interface`.',
    ...declaring('an interface'),
    example: 'interface Shape {}',
    find: (excerpt) => tagged(excerpt, 'Interface').map(declared),
  },
  {
    name: 'DeclaresEnumeration',
    finds: 'An `enum`.',
    ...declaring('an enumeration'),
    example: 'enum Suit { Hearts }',
    find: (excerpt) => tagged(excerpt, 'Enumeration').map(declared),
  },
  {
    name: 'DeclaresTypeAlias',
    finds: 'A `type` declaration.',
    ...declaring('a type'),
    example: 'type Name = string;',
    find: (excerpt) => [
      ...pathsIn(excerpt)
        .filter(({ node }) => node.type === 'TSTypeAliasDeclaration')
        .map(({ node }) => ({ place: node, name: lastName(child(node, 'id')) })),
      ...tagged(excerpt, 'TypeAlias').map(declared),
    ],
  },
  {
    name: 'DeclaresTypeSignature',
    finds: 'A function, method, variable or attribute that is declared with types.',
    words: 'write the types of something',
    beforeName: 'write the types of',
    example: 'function half(n: number) {}',
    find: (excerpt) =>
      tagged(
        excerpt,
        'Function',
        'Procedure',
        'Method',
        'Variable',
        'Constant',
        'Attribute',
        'TypeSignature',
      )
        .filter((term) => {
          if (!isJavaScript(term)) return term.tag === 'TypeSignature';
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
    find: (excerpt) =>
      tagged(excerpt, 'Implement').map(({ node, name }) => ({ place: node, name })),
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
    find(excerpt): Occurrence[] {
      const all = tagged({ terms: termsOf(excerpt.program) }, 'Implement');
      return typesIn(excerpt).filter(
        ({ name }) => all.filter((one) => one.name === name).length > 1,
      );
    },
  },
  {
    name: 'UsesStaticMethodOverload',
    finds: 'An overload signature of a method.',
    words: 'overload a method',
    example: 'class Bird { fly(to: string): void; fly(to: unknown) {} }',
    find: (excerpt) => [
      ...tagged(excerpt, 'Class').flatMap(({ body }) => overloadsIn(body)),
      ...pathsIn(excerpt)
        .filter(({ node }) => node.type === 'MethodDefinition' && !child(node.value, 'body'))
        .filter(({ node }) => Reflect.get(node, 'abstract') !== true)
        .map(({ node }) => ({ place: node })),
    ],
  },
];

function annotating(name: string, what: string, example: string): Inspection {
  return {
    name,
    finds: `The type of ${what}, such as \`number\`, \`Shape\` or \`string[]\`.`,
    words: `give ${what} a type`,
    beforeName: `give ${what} the type`,
    example,
    find: (excerpt) => [
      ...signedTypesIn(excerpt).filter(({ inspection }) => inspection === name),
      ...pathsIn(excerpt)
        .filter((path) => path.node.type === 'TSTypeAnnotation' && inspectionOf(path) === name)
        .map(({ node }) => ({ place: node, name: typeName(child(node, 'typeAnnotation')) })),
    ],
  };
}

/** In other languages types are terms. Each comes with the inspection that finds it. */
function signedTypesIn(excerpt: Excerpt): (Occurrence & { inspection: string })[] {
  return tagged(excerpt, 'TypeSignature').flatMap(
    ({ node: place, type: { parameters, result } }) => [
      ...(parameters ?? []).map((name) => ({ place, name, inspection: 'TypesParameterAs' })),
      ...(result === undefined
        ? []
        : [{ place, name: result, inspection: parameters ? 'TypesReturnAs' : 'TypesAs' }]),
    ],
  );
}

function overloadsIn(body: Term): Occurrence[] {
  const signatures = statementsOf(body)
    .flatMap(statementsOf)
    .filter((term) => term.tag === 'TypeSignature')
    .filter(({ type }) => type.parameters);
  return signatures
    .filter((own) => signatures.some((other) => other !== own && other.name === own.name))
    .map(({ nameNode }) => ({ place: nameNode }));
}

function inspectionOf({ key, parent }: Path): string {
  if (key === 'returnType') return 'TypesReturnAs';
  const holder = parent?.key === 'left' ? parent.parent : parent;
  const isParameter = holder?.key === 'params' || holder?.key === 'parameter';
  return isParameter ? 'TypesParameterAs' : 'TypesAs';
}

function typesIn(excerpt: Excerpt): Occurrence[] {
  const written = pathsIn(excerpt).flatMap(({ node }) => {
    const name = typeName(node);
    return name === undefined ? [] : { place: node, name, onlyByName: name.endsWith('[]') };
  });
  return [...written, ...signedTypesIn(excerpt)];
}

/** TypeScript's types leave no trace in the semantic tree, so they are looked for in the syntax. */
function pathsIn({ program, includes }: Excerpt): Path[] {
  return program.paths.filter(({ node }) => includes(node));
}

function typeName(node: Node | undefined): string | undefined {
  if (node?.type === 'TSTypeReference') return lastName(child(node, 'typeName'));
  if (node?.type === 'TSArrayType') return typeName(child(node, 'elementType'))?.concat('[]');
  return /^TS(\w+)Keyword$/.exec(node?.type ?? '')?.[1]?.toLowerCase();
}

function lastName(node: Node | undefined): string | undefined {
  return node?.type === 'Identifier' ? node.name : node && lastName(child(node, 'right'));
}

function child(node: Origin | undefined, key: string): Node | undefined {
  const value: unknown = node && Reflect.get(node, key);
  return isNode(value) ? value : undefined;
}
