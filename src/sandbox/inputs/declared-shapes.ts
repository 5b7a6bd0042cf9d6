import type { Node, Root } from '../../syntax/nodes.ts';
import { parse } from '../../syntax/parse.ts';
import { pathsOf } from '../../analysis/path-index.ts';
import { staticName } from '../../syntax/shapes.ts';
import { SourceError } from '../../syntax/source-error.ts';
import { UNKNOWN, type Shape } from './shape.ts';

const NAMED: [RegExp, Shape][] = [
  [/^(number|int|integer|float|double)$/i, { kind: 'number' }],
  [/^(string|char)$/i, { kind: 'string' }],
  [/^bool(ean)?$/i, { kind: 'boolean' }],
  [/^bigint$/i, { kind: 'bigint' }],
  [/^function$/i, { kind: 'function' }],
  [/^null$/i, { kind: 'constant', code: 'null' }],
  [/^(undefined|void)$/i, { kind: 'constant', code: 'undefined' }],
];
const CONTAINERS = [
  [/^((readonly)?array(like)?|iterable)$/i, 'array'],
  [/^(Readonly)?Set$/, 'set'],
  [/^(Readonly)?Map$/, 'map'],
  [/^Record$/, 'record'],
] as const;

/** The shape of a TypeScript type. `open` holds the named types being read, innermost last. */
export function shapeOfType(type: Node, program: Root, open: readonly string[] = []): Shape {
  const inner = (node: Node): Shape => shapeOfType(node, program, open);
  switch (type.type) {
    case 'TSTypeAnnotation':
    case 'TSParenthesizedType':
    case 'TSTypeOperator':
    case 'TSTypeAliasDeclaration':
      return inner(type.typeAnnotation);
    case 'TSTypeParameter':
      return type.constraint ? inner(type.constraint) : UNKNOWN;
    case 'TSArrayType':
      return { kind: 'array', of: inner(type.elementType) };
    case 'TSTupleType':
      return { kind: 'tuple', members: type.elementTypes.map(inner) };
    case 'TSUnionType': {
      const members = type.types.map(inner);
      return members.find(({ kind }) => kind === 'link') ?? { kind: 'union', members };
    }
    case 'TSFunctionType':
      return { kind: 'function' };
    case 'TSLiteralType':
      return type.literal.type === 'Literal'
        ? { kind: 'constant', code: type.literal.raw }
        : UNKNOWN;
    case 'TSInterfaceDeclaration':
      return objectOf(type.body.body, inner);
    case 'TSTypeLiteral':
      return objectOf(type.members, inner);
    case 'TSTypeReference': {
      const name = staticName(type.typeName, false) ?? '';
      if (open.includes(name)) return { kind: 'link' };
      const declared = typeNamed(name, program);
      if (declared) return shapeOfType(declared, program, [...open, name]);
      const given = type.typeParameters;
      const last = given && 'params' in given ? given.params.at(-1) : undefined;
      const kind = CONTAINERS.find(([pattern]) => pattern.test(name))?.[1];
      return kind ? { kind, of: last ? inner(last) : UNKNOWN } : shapeNamed(name);
    }
    default:
      return shapeNamed(type.type.replace(/^TS|Keyword$/g, ''));
  }
}

/** The shape that `@param {type} name` gives in a comment. */
export function shapeInComment(comment: string, name: string, program: Root): Shape {
  const tags = [...comment.matchAll(/@param\s*\{(.{1,200})\}\s*\[?([\w$]+)/g)];
  const type = tags.find((tag) => tag[2] === name)?.[1];
  if (type === undefined) return UNKNOWN;
  const typescript = type.replaceAll('.<', '<').replace(/^[?!]|^\.\.\.|=$/g, '');
  try {
    const [alias] = parse(`type T = ${typescript}`, { filename: 'type.ts' }).program.body;
    return alias ? shapeOfType(alias, program) : UNKNOWN;
  } catch (error) {
    if (error instanceof SourceError) return UNKNOWN;
    throw error;
  }
}

function shapeNamed(name: string): Shape {
  return NAMED.find(([pattern]) => pattern.test(name))?.[1] ?? UNKNOWN;
}

function typeNamed(name: string, program: Root): Node | undefined {
  return [...pathsOf(program).keys()].find((node) =>
    node.type === 'TSInterfaceDeclaration' || node.type === 'TSTypeAliasDeclaration'
      ? node.id.name === name
      : node.type === 'TSTypeParameter' && node.name === name,
  );
}

function objectOf(members: Node[], shapeOf: (type: Node) => Shape): Shape {
  const fields = members.flatMap((member): [string, Shape][] => {
    if (member.type !== 'TSPropertySignature' || !member.typeAnnotation) return [];
    const name = staticName(member.key, member.computed);
    return name === undefined ? [] : [[name, shapeOf(member.typeAnnotation)]];
  });
  return fields.length > 0 ? { kind: 'object', fields } : UNKNOWN;
}
