import type { Node } from '../../syntax/nodes.ts';
import * as kinds from '../tree/kinds.ts';
import { annotatedType } from './members.ts';
import type { TypeNames } from './type-names.ts';
import {
  approximated,
  argumentsOf,
  arrayOf,
  BIGINT_TYPE,
  named,
  NUMBER_TYPE,
  STRING_TYPE,
  tupleOf,
  UNDEFINED_TYPE,
  unionOf,
  unwrapType,
} from './type-nodes.ts';

/* What the standard library's types hold, and what their methods give. */

const TYPED_ARRAY = /^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/;
const ITERATORS = /^(Iterable|IterableIterator|Generator|(Array|Set|Map)Iterator)$/;

const KINDS_OF_KEYWORD: Partial<Record<Node['type'], kinds.Kinds>> = {
  TSNumberKeyword: kinds.NUMBER,
  TSBigIntKeyword: kinds.BIGINT,
  TSStringKeyword: kinds.STRING,
  TSBooleanKeyword: kinds.BOOLEAN,
  TSNullKeyword: kinds.NULLISH,
  TSUndefinedKeyword: kinds.NULLISH,
  TSArrayType: kinds.ARRAY,
  TSTupleType: kinds.ARRAY,
};

const KINDS_OF_NAME = new Map([
  ['Array', kinds.ARRAY],
  ['Set', kinds.SET],
  ['Map', kinds.MAP],
]);

export function kindsOfType(type: Node, names: TypeNames): kinds.Kinds {
  return names.expand(type).reduce((all, each) => {
    const inner = withoutReadonly(each);
    const name = names.globalName(inner).replace(/^Readonly/, '');
    return all | (KINDS_OF_KEYWORD[inner.type] ?? KINDS_OF_NAME.get(name) ?? kinds.ANY);
  }, kinds.NONE);
}

export function isTypedArray(name: string): boolean {
  return TYPED_ARRAY.test(name);
}

export function withoutReadonly(type: Node): Node {
  const isReadonly = type.type === 'TSTypeOperator' && type.operator === 'readonly';
  return isReadonly ? (unwrapType(type.typeAnnotation) ?? type) : type;
}

/** What `for…of` gives. */
export function elementOf(type: Node, names: TypeNames): Node | undefined {
  if (type.type === 'TSStringKeyword') return STRING_TYPE;
  if (type.type === 'TSArrayType') return unwrapType(type.elementType);
  if (type.type === 'TSTupleType') return unionOf(type.elementTypes.map(plainSlot));
  const name = names.globalName(type).replace(/^Readonly/, '');
  const [first, second] = argumentsOf(type);
  if (isTypedArray(name)) return name.startsWith('Big') ? BIGINT_TYPE : NUMBER_TYPE;
  if (name === 'Map') return first && second && tupleOf([first, second]);
  return name === 'Array' || name === 'Set' || ITERATORS.test(name) ? first : undefined;
}

/** What `[index]` gives, where the index is not the name of a property. */
export function indexed(type: Node, index: number | undefined, names: TypeNames): Node | undefined {
  if (type.type === 'TSTupleType') {
    const slots = type.elementTypes.map(plainSlot);
    return index !== undefined && !slots.includes(undefined) ? slots[index] : undefined;
  }
  const element = valueOfDictionary(type, names) ?? elementOf(type, names);
  return element && { ...element, unchecked: true };
}

/** The `V` of `Record<K, V>` and `{ [key: string]: V }`. */
export function valueOfDictionary(type: Node, names: TypeNames): Node | undefined {
  if (names.globalName(type) === 'Record') return argumentsOf(type)[1];
  const [only, another] = type.type === 'TSTypeLiteral' ? type.members : [];
  return only?.type === 'TSIndexSignature' && !another ? annotatedType(only) : undefined;
}

function plainSlot(slot: Node): Node | undefined {
  return /^TS(Optional|Rest)Type$|^TSNamedTupleMember$/.test(slot.type) ? undefined : slot;
}

/** The result of a method, where it depends on what the collection holds. */
export function collectionResult(type: Node, method: string, names: TypeNames): Node | undefined {
  const element = elementOf(type, names);
  const kind = kindsOfType(type, names);
  if (!element) return undefined;
  if (kind === kinds.STRING) return method === 'split' ? arrayOf(STRING_TYPE) : undefined;
  const [key, value] = kind === kinds.MAP ? argumentsOf(type) : [NUMBER_TYPE, element];
  if (!key || !value || kind === kinds.ANY) return undefined;

  const first = kind === kinds.SET ? element : key;
  if (method === 'keys') return approximated(named('IterableIterator', first));
  if (method === 'values') return approximated(named('IterableIterator', value));
  if (method === 'entries') return approximated(named('IterableIterator', tupleOf([first, value])));
  if (/^(get|pop|shift|at)$/.test(method)) return unionOf([value, UNDEFINED_TYPE]);
  if (/^(fill|reverse|sort)$/.test(method)) return type;
  if (/^(concat|slice|splice|toReversed|toSorted)$/.test(method)) return arrayOf(element);
  // A callback can be a type guard, which makes a difference only to a union.
  const isPlain = /^TS(Number|String|BigInt)Keyword$/.test(element.type);
  return method === 'filter' && isPlain ? arrayOf(element) : undefined;
}
