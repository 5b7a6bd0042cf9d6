import { scopesOf } from '../../analysis/analyse-scopes.ts';
import { isAssignment, type Binding, type Scopes } from '../../analysis/scope.ts';
import type { FunctionNode, Node, NodeOf } from '../../syntax/nodes.ts';
import { needsParentheses } from '../../syntax/parentheses.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { ancestorsOf, pathListOf, pathsIn } from '../../syntax/paths.ts';
import { isFunction } from '../../syntax/shapes.ts';
import { contains } from '../../syntax/spans.ts';
import type { HelperReport } from '../reporter.ts';

/** A way for a helper to end without calling itself. */
export interface BaseCase {
  when: string;
  /** Absent if it gives nothing, or has more to do first. */
  gives: string | undefined;
}

/** What a helper does, in the student's own names. */
export interface HelperReading {
  parameters: string[];
  baseCases: BaseCase[];
  /** The arguments of each call of itself, and of the call that starts it. */
  nextCalls: string[][];
  firstCall: string[] | undefined;
  /** The variables from outside that it assigns, as the rewrite could not make them parameters. */
  shared: string[];
}

type Call = NodeOf<'CallExpression'>;

/** `ownNames` are the words of the original, and `threaded` its variables that became parameters. */
export function readHelper(
  helper: HelperReport,
  threaded: readonly string[],
  rewritten: SourceFile,
  ownNames: ReadonlySet<string>,
): HelperReading | undefined {
  const scopes = scopesOf(rewritten.program);
  const nodes = pathListOf(rewritten.program).map(({ node }) => node);
  const fn = nodes.find(
    (node): node is FunctionNode => isFunction(node) && node.body?.start === helper.bodyStart - 1,
  );
  if (!fn) return undefined;
  const parameters = inOwnNames(helper.parameters, threaded);
  const renamed = new Map(
    fn.params.map((parameter, index) => [scopes.bindingOf(parameter), parameters[index]]),
  );
  const show = (node: Node): string =>
    shown(node, { text: rewritten.text, scopes, renamed, ownNames });

  const isCall = (node: Node): node is Call => {
    const declared =
      node.type === 'CallExpression' && scopes.bindingOf(node.callee)?.declarations[0];
    return !!declared && declared.node.start === helper.start;
  };
  const calls = nodes.filter(isCall).sort((a, b) => a.start - b.start);
  const goesOn = (branch: Node): boolean => pathsIn(branch).some(({ node }) => isCall(node));
  const first = calls.find((call) => !contains(fn, call));
  const own = calls.filter((call) => contains(fn, call));
  // A list that is only passed along is, to the student, the one that they wrote.
  for (const [index, parameter] of fn.params.entries()) {
    const [binding, start] = [scopes.bindingOf(parameter), first?.arguments[index]];
    const stays = own.every(
      ({ arguments: given }) => given[index] && scopes.bindingOf(given[index]) === binding,
    );
    if (start && stays && !threaded.includes(parameters[index] ?? ''))
      renamed.set(binding, (parameters[index] = show(start)));
  }
  return {
    parameters,
    baseCases: choicesIn(fn)
      .sort((a, b) => a.start - b.start)
      .flatMap(({ test, consequent }): BaseCase[] => {
        if (!endsHelper(consequent) || goesOn(consequent)) return [];
        const value = valueOf(consequent);
        return [{ when: show(test), gives: value && show(value) }];
      }),
    nextCalls: own.map((call) => call.arguments.map(show)),
    firstCall: first?.arguments.map(show),
    shared: sharedBy(fn, scopes).filter((name) => ownNames.has(name)),
  };
}

function sharedBy(fn: FunctionNode, scopes: Scopes): string[] {
  const names = pathsIn(fn).flatMap(({ node }) => {
    const reference = scopes.referenceOf(node);
    if (!reference || !isAssignment(reference)) return [];
    const declared = reference.binding?.declarations[0]?.node;
    return declared && contains(fn, declared) ? [] : reference.identifier.name;
  });
  return [...new Set(names)];
}

/** The rewrite renames a parameter that would shadow a variable, and may add an index in front. */
function inOwnNames(parameters: readonly string[], threaded: readonly string[]): string[] {
  const lost = threaded.filter((name) => !parameters.includes(name));
  const fresh = parameters.filter((name) => !threaded.includes(name));
  const renamed = lost.length > 0 ? fresh.slice(-lost.length) : [];
  return parameters.map((name) => lost[renamed.indexOf(name)] ?? name);
}

function choicesIn(fn: FunctionNode): NodeOf<'IfStatement' | 'ConditionalExpression'>[] {
  return pathsIn(fn).flatMap((path) => {
    const { node, parent } = path;
    if (ancestorsOf(path).find(isFunction) !== fn) return [];
    const isReturned =
      node.type === 'ConditionalExpression' && parent?.node.type === 'ReturnStatement';
    return node.type === 'IfStatement' || isReturned ? node : [];
  });
}

function endsHelper(branch: Node): boolean {
  const last = branch.type === 'BlockStatement' ? branch.body.at(-1) : branch;
  return !!last && (last.type === 'ReturnStatement' || !/(Statement|Declaration)$/.test(last.type));
}

function valueOf(branch: Node): Node | undefined {
  if (branch.type === 'BlockStatement')
    return branch.body.length === 1 && branch.body[0] ? valueOf(branch.body[0]) : undefined;
  return branch.type === 'ReturnStatement' ? (branch.argument ?? undefined) : branch;
}

interface Wording {
  text: string;
  scopes: Scopes;
  renamed: ReadonlyMap<Binding | undefined, string | undefined>;
  ownNames: ReadonlySet<string>;
}

/** A constant that the rewrite made means nothing to the student, so its value stands in. */
function shown(root: Node, wording: Wording): string {
  const { text, scopes, renamed, ownNames } = wording;
  let [result, from] = ['', root.start];
  const mentions = pathsIn(root).filter(({ node }) => scopes.referenceOf(node)?.binding);
  for (const { node, parent, key } of mentions.sort((a, b) => a.node.start - b.node.start)) {
    const binding = scopes.bindingOf(node);
    const declared = binding?.declarations[0]?.node;
    const isMade =
      binding && !ownNames.has(binding.name) && declared?.type === 'VariableDeclarator';
    const value = isMade && declared.id.type === 'Identifier' && declared.init;
    let replacement = renamed.get(binding);
    if (value && !isFunction(value)) {
      const [only, other] = value.type === 'ArrayExpression' ? value.elements : [];
      // `[...words]` is there only to be indexed.
      const meant = only?.type === 'SpreadElement' && !other ? only.argument : value;
      replacement = shown(meant, wording);
      if (parent && needsParentheses(meant, parent.node, key ?? ''))
        replacement = `(${replacement})`;
    }
    if (replacement === undefined || node.start < from) continue;
    result += text.slice(from, node.start) + replacement;
    from = node.end;
  }
  return (result + text.slice(from, root.end)).replace(/\s*\n\s*/g, ' ');
}
