import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { isFunction, isTypeWrapper } from '../../syntax/shapes.ts';
import { CALLBACK_METHODS, MUTATING_METHODS } from '../../analysis/built-in-methods.ts';
import { memberName } from '../../analysis/definitions.ts';
import { isChanged } from '../analyse/built-ins.ts';
import type { FileAnalysis } from '../analyse/file-analysis.ts';
import { headOf, isAnonymousFunction, locate } from '../tree/evaluation.ts';
import { globalName } from '../tree/kinds-of.ts';
import { contains, findAll } from '../tree/search.ts';

/**
 * - `copies`: a change that a changed copy can stand for, such as `found.push(word);`
 * - `mutates`: any other change of it, or of one of its elements
 * - `reads`: it is read, and nothing keeps hold of it
 * - `escapes`: something else may see it from then on
 */
export type Use = 'copies' | 'mutates' | 'reads' | 'escapes';

export type Shape = 'array' | 'object';

const READING_METHODS =
  /^(at|concat|flat|hasOwnProperty|includes|indexOf|join|lastIndexOf|slice|toReversed|toString)$/;
const READING_FUNCTIONS =
  /^(Object\.(keys|values|entries|hasOwn)|Array\.(from|isArray)|JSON\.stringify|console\.log)$/;

/** What one mention does with an array or object that its function made. */
export function useOf(mention: Node, shape: Shape, analysis: FileAnalysis): Use {
  const parent = analysis.parentOf(mention);
  switch (parent?.type) {
    case 'MemberExpression':
      return parent.object === mention ? useOfMember(parent, shape, analysis) : 'reads';
    case 'SpreadElement':
    case 'TemplateLiteral':
    case 'UnaryExpression':
      return analysis.parentOf(parent)?.type === 'TaggedTemplateExpression' ? 'escapes' : 'reads';
    case 'BinaryExpression':
      return 'reads';
    case 'ForOfStatement':
    case 'ForInStatement':
      // A loop over it would see what is added meanwhile.
      return contains(parent.body, ({ variable }) => variable === mention.variable)
        ? 'escapes'
        : 'reads';
    case 'CallExpression':
      return READING_FUNCTIONS.test(builtInName(parent.callee)) ? 'reads' : 'escapes';
    case 'VariableDeclarator':
      return parent.id.type === 'Identifier' ? 'escapes' : 'reads';
    default:
      return 'escapes';
  }
}

function builtInName(callee: Node): string {
  return callee.type === 'MemberExpression'
    ? `${globalName(callee.object)}.${memberName(callee) ?? ''}`
    : '';
}

function useOfMember(path: NodeOf<'MemberExpression'>, shape: Shape, analysis: FileAnalysis): Use {
  const { parentOf } = analysis;
  const use = parentOf(path);
  if (use && isTypeWrapper(use))
    return isWritten(use, analysis) ? 'mutates' : useOfElement(use, analysis);
  if (use?.type === 'TaggedTemplateExpression') return 'escapes';
  if (use?.type === 'CallExpression' && use.callee === path)
    return useOfCall(use, path, shape, analysis);
  if (!isWritten(path, analysis)) return useOfElement(path, analysis);
  return shape === 'object' && use && isPlainStore(use, path) && standsAlone(use, analysis)
    ? 'copies'
    : 'mutates';
}

function isWritten(path: Node, { parentOf }: FileAnalysis): boolean {
  return isChanged(path, parentOf) || parentOf(path)?.type === 'UpdateExpression';
}

/** To copy `rows` would gain nothing if `rows[r].push(x)` changes it all the same. */
function useOfElement(element: Node, analysis: FileAnalysis): Use {
  const path = analysis.parentOf(element);
  if (path?.type !== 'MemberExpression' || path.object !== element) return 'reads';
  const changes = isWritten(path, analysis) || MUTATING_METHODS.has(memberName(path) ?? '');
  return changes ? 'mutates' : useOfElement(path, analysis);
}

/** `counts[key] = n`, or `counts[key] += n` with a key that can be written twice. */
function isPlainStore(store: Node, path: NodeOf<'MemberExpression'>): boolean {
  if (memberName(path) === '__proto__' || path.property.type === 'PrivateIdentifier') return false;
  const isRepeatable = !contains(
    path.property,
    ({ type }) => !/^(Identifier|Literal|(Member|Binary|This)Expression)$/.test(type),
  );
  if (store.type === 'UpdateExpression') return isRepeatable;
  if (store.type !== 'AssignmentExpression' || isAnonymousFunction(store.right)) return false;
  return store.operator === '=' || (isRepeatable && !/^(&&|\|\||\?\?)/.test(store.operator));
}

function useOfCall(
  call: NodeOf<'CallExpression'>,
  path: NodeOf<'MemberExpression'>,
  shape: Shape,
  analysis: FileAnalysis,
): Use {
  const method = path.computed ? '' : (memberName(path) ?? '');
  if (READING_METHODS.test(method)) return 'reads';
  if (shape === 'object' || call.optional || path.optional) return 'escapes';
  if (/^(push|unshift)$/.test(method)) return standsAlone(call, analysis) ? 'copies' : 'mutates';
  if (/^(pop|shift)$/.test(method)) return takesOnce(call, path, analysis) ? 'copies' : 'mutates';
  // `sort`, `reverse` and `fill` give the array itself.
  if (MUTATING_METHODS.has(method))
    return standsAlone(call, analysis) || method === 'splice' ? 'mutates' : 'escapes';
  // A third parameter would be the array.
  const [callback] = call.arguments;
  const ignoresArray = !!callback && isFunction(callback) && callback.params.length < 3;
  return CALLBACK_METHODS.has(method) && ignoresArray ? 'reads' : 'escapes';
}

/** Whether nothing uses the expression's value. */
function standsAlone(node: Node, analysis: FileAnalysis): boolean {
  const parent = analysis.parentOf(node);
  switch (parent?.type) {
    case 'ExpressionStatement':
      return true;
    case 'LogicalExpression':
      return parent.right === node && parent.operator !== '??' && standsAlone(parent, analysis);
    case 'ConditionalExpression':
      return parent.test !== node && standsAlone(parent, analysis);
    default:
      return false;
  }
}

/** `const top = stack.pop();`: the statement always takes an element, and has no other use for the array. */
function takesOnce(
  call: Node,
  { object }: NodeOf<'MemberExpression'>,
  analysis: FileAnalysis,
): boolean {
  const holder = analysis
    .ancestorsOf(call)
    .find(({ type }) => /Statement$|Declaration$/.test(type));
  if (holder?.type !== 'ExpressionStatement' && holder?.type !== 'VariableDeclaration')
    return false;
  const head = headOf(holder);
  const around = analysis.parentOf(holder);
  return (
    !analysis.source.typescript &&
    !!head &&
    !(around && 'init' in around && around.init === holder) &&
    !!locate(head, (node) => node === call) &&
    findAll(holder, ({ variable }) => variable === object.variable).length === 1
  );
}
