import { scopesOf } from '../../analysis/analyse-scopes.ts';
import type { Node, NodeOf } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { pathsOf } from '../../analysis/path-index.ts';
import { staticName } from '../../syntax/shapes.ts';
import { GUEST } from '../guest.ts';
import type { Wrapping } from '../instrument.ts';
import { NEWER_REGEXP, NEWER_REGEXP_SYNTAX } from './regexp-syntax.ts';

// The differences from Node that lie in syntax, where no built-in can be intercepted.

const COMMON_JS = ['module', 'exports', 'require'];
const FILE_PATHS = ['__dirname', '__filename'];
const LISTS_KEYS = /^(keys|values|entries|ownKeys|getOwnProperty\w+)$/;
/** Comments, closing parentheses and space. */
const BEFORE_OPERATOR = /^(?:\/\*.*?\*\/|\/\/[^\n\r]*|[^*])*/s;

export function adaptToNode(node: Node, { text, program }: SourceFile): Wrapping[] {
  switch (node.type) {
    case 'ImportExpression':
      return program.sourceType === 'module' ? [] : unlike(node, 'import() in a script');
    case 'BinaryExpression':
    case 'AssignmentExpression':
      return node.operator.startsWith('**') ? asPowerCall(node, text) : [];
    case 'ExpressionStatement':
      return mayBePromise(node.expression) ? [around(node.expression, `${GUEST}.dropped(`)] : [];
    case 'ForInStatement':
      return listing(node.right);
    case 'CallExpression': {
      const {
        callee,
        arguments: [first],
      } = node;
      const name =
        callee.type === 'MemberExpression' ? staticName(callee.property, callee.computed) : '';
      return first && LISTS_KEYS.test(name ?? '') ? listing(first) : [];
    }
    default:
      return [];
  }
}

function around({ start, end }: Node, open: string): Wrapping {
  return { start, end, open: ` ${open}`, close: ')' };
}

function unlike(node: Node, what: string): Wrapping[] {
  return [around(node, `${GUEST}.unlike('${what}', `)];
}

function mayBePromise(node: Node): boolean {
  return (
    node.type === 'NewExpression' ||
    (node.type === 'CallExpression' && node.callee.type !== 'Super')
  );
}

function listing(object: Node): Wrapping[] {
  const isGlobal = object.type === 'Identifier' && /^global(This)?$/.test(object.name);
  return isGlobal ? unlike(object, 'the list of globals') : [];
}

/** `a ** b` becomes `power(a, b)`, and `a **= b` becomes `a = power(a, b)`. */
function asPowerCall(
  node: NodeOf<'BinaryExpression' | 'AssignmentExpression'>,
  text: string,
): Wrapping[] {
  const { left, operator, right } = node;
  const at = left.end + (BEFORE_OPERATOR.exec(text.slice(left.end, right.start))?.[0].length ?? 0);
  const swap = { start: at, end: at + operator.length, close: '', replaces: true };
  if (operator === '**') return [around(node, `${GUEST}.power(`), { ...swap, open: ',' }];
  if (left.type !== 'Identifier') return unlike(node, '**= on a property');
  return [around(node, ''), { ...swap, open: `= ${GUEST}.power(${left.name},` }];
}

/** Statements to run before a file's own. */
export function preambleFor({ program, scripts, typescript }: SourceFile): string {
  const free = new Set(
    scopesOf(program).references.flatMap(({ binding, identifier, access }) =>
      binding || access === 'type' ? [] : [identifier.name],
    ),
  );
  // The sandbox gives every file these. TypeScript is often compiled to CommonJS, and has them too.
  const lacksCommonJs = scripts !== undefined || (program.sourceType === 'module' && !typescript);
  const gaps = COMMON_JS.filter((name) => lacksCommonJs && free.has(name)).map(
    (name) => `${name} outside CommonJS`,
  );
  const hasNewerRegExp = [...pathsOf(program).keys()].some(
    (node) => node.type === 'Literal' && NEWER_REGEXP_SYNTAX.test(node.regex?.pattern ?? ''),
  );
  if (hasNewerRegExp) gaps.push(NEWER_REGEXP);

  // On a page, any name that is not declared may be the browser's.
  const missing = [...free].filter((name) => scripts !== undefined || FILE_PATHS.includes(name));
  return [
    `${GUEST}.lacksGlobals(${JSON.stringify(missing)});`,
    ...gaps.map((gap) => `${GUEST}.unlike('${gap}');`),
  ].join('');
}
