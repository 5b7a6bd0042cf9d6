import type { Callable, Operator, Pattern, Term } from '../../tree/terms.ts';
import { callable, named, pattern, sequence, variablePattern } from '../builders.ts';
import * as common from '../imperative.ts';
import { field, type Reader, type Rules } from '../reader.ts';
import type { SyntaxNode } from '../syntax-node.ts';
import { withResult } from './result.ts';

export const DECLARATIONS: Rules = {
  method: (node, read) =>
    common.subroutine(node, named(field(node, 'name')), methodCode(node, read)),
  singleton_method: method,
  singleton_class: membersOf,
  class: (node, read) =>
    common.classOf(node, node.field('superclass')?.namedChildren[0], membersOf(node, read)),
  module: (node, read) => ({
    tag: 'Object',
    node,
    ...named(field(node, 'name')),
    body: sequence(node, membersOf(node, read)),
  }),
  block: lambda,
  do_block: lambda,
  lambda: (node, read) => ({
    tag: 'Lambda',
    node,
    ...blockCode(field(node, 'body'), read, node),
  }),
};

/** Inside a class, `def` makes a method, and a call with no receiver goes to `self`. */
const IN_A_CLASS: Rules = { method };

export function isInClass(read: Reader): boolean {
  return read.locals.has('self');
}

function membersOf(node: SyntaxNode, read: Reader): Term[] {
  const members = read.within(['self'], IN_A_CLASS).all(node.fields('body'));
  return [...members, ...common.implicitAttributes(members)];
}

const OPERATOR_METHODS = new Map<string, Operator>([
  ['==', 'Equal'],
  ['hash', 'Hash'],
]);

function method(node: SyntaxNode, read: Reader): Term {
  const name = field(node, 'name');
  const code = methodCode(node, read);
  const operator = OPERATOR_METHODS.get(name.text);
  if (operator) return { tag: 'PrimitiveMethod', node, operator, spelling: name.text, ...code };
  const kind = name.text === 'initialize' ? 'constructor' : 'method';
  return { tag: 'Method', node, kind, ...named(name), ...code };
}

function methodCode(node: SyntaxNode, read: Reader): Callable {
  const code = codeOf(node, node, read, isInClass(read) ? ['self'] : []);
  const name = field(node, 'name');
  const hasResult = name.text !== 'initialize' && name.type !== 'setter';
  return hasResult ? { ...code, body: withResult(code.body) } : code;
}

function lambda(node: SyntaxNode, read: Reader): Term {
  return { tag: 'Lambda', node, ...blockCode(node, read) };
}

/** `header` has the parameters, which `->(x) { … }` writes outside the block. */
export function blockCode(block: SyntaxNode, read: Reader, header = block): Callable {
  return codeOf(header, block, read, [...read.locals, 'it', '_1', '_2']);
}

function codeOf(header: SyntaxNode, owner: SyntaxNode, read: Reader, outer: string[]): Callable {
  const written = header.field('parameters')?.namedChildren ?? [];
  const parameters = written.map((parameter) => parameterOf(parameter, read));
  const names = parameters.flatMap(({ bindings }) => bindings.map(({ name }) => name));
  return callable(header, parameters, read.within([...outer, ...names]).field(owner, 'body'));
}

export function parameterOf(node: SyntaxNode, read: Reader): Pattern {
  const name = node.type === 'identifier' ? node : node.field('name');
  if (name) return variablePattern(name, read.all(node.fields('value')));
  const parts = node.namedChildren.map((part) => parameterOf(part, read));
  return pattern(node, 'OtherPattern', node.type, parts);
}
