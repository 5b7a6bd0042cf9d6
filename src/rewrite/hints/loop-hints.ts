import { wordsIn } from '../../syntax/mistyped-names.ts';
import { parse, type ParseOptions } from '../../syntax/parse.ts';
import type { Position } from '../../syntax/positions.ts';
import type { HelperReport, RewrittenLoop } from '../reporter.ts';
import { rewriteLoops } from '../rewrite-loops.ts';
import { readHelper, type HelperReading } from './helper-reading.ts';

/** The steps from a loop to its recursion, from the slightest hint to the answer. */
export interface LoopHints extends Position {
  variables: string;
  stop: string;
  next: string;
  code: string;
}

/** @throws {SourceError} if the source does not parse */
export function hintsForLoops(source: string, options: ParseOptions): LoopHints[] {
  const { code, loops, helpers } = rewriteLoops(source, { ...options, style: 'lesson' });
  if (helpers.length === 0) return [];
  const rewritten = parse(code, options);
  const ownNames = wordsIn([{ text: source }]);
  const helperNames = helpers.map(({ name }) => name);

  return loops.flatMap((loop) => {
    const helper = helpers.find(
      (each) => each.loop.line === loop.line && each.loop.column === loop.column,
    );
    if (!helper || loop.outcome !== 'rewritten') return [];
    const reading = readHelper(helper, loop.threaded, rewritten, ownNames);
    if (!reading) return [];
    // Another loop's helper has no name yet, for the student.
    const say = (expression: string): string | undefined =>
      helperNames.some((name) => expression.includes(`${name}(`)) ? undefined : `\`${expression}\``;
    const { line, column } = loop;
    return {
      ...{ line, column },
      variables: variablesHint(reading, loop),
      stop: stopHint(reading, say),
      next: nextHint(reading, say),
      code: `The helper can be:\n${codeOf(helper, code)}`,
    };
  });
}

type Say = (expression: string) => string | undefined;

function variablesHint(
  { parameters, shared }: HelperReading,
  { kind, threaded }: RewrittenLoop,
): string {
  const changing = [...parameters.filter((name) => threaded.includes(name)), ...shared].map(quoted);
  const others =
    kind === 'for-of' || kind === 'for-in'
      ? parameters.filter((name) => !threaded.includes(name))
      : [];
  const index = others.at(-1);
  const start = 'Write a helper function that does one turn of this loop.';
  const position =
    index === undefined
      ? []
      : [`the position of the ${kind === 'for-in' ? 'key' : 'item'}, say ${quoted(index)}`];
  const all = [...changing, ...position];
  if (all.length === 0)
    return `${start} No variable takes a new value into the next turn, so it needs no parameter.`;
  return `${start} What changes from turn to turn becomes its ${all.length > 1 ? 'parameters' : 'parameter'}: ${listed(all)}.`;
}

function stopHint({ baseCases }: HelperReading, say: Say): string {
  const cases = baseCases.flatMap(({ when, gives }) => {
    const [test, value] = [say(when), gives === undefined ? undefined : say(gives)];
    return test ? `when ${test}${value ? `, and then gives ${value}` : ''}` : [];
  });
  if (cases.length === 0)
    return 'The helper stops where the loop does: there it returns, and does not call itself.';
  return cases
    .map((each, index) => `${index === 0 ? 'The helper stops' : 'It also stops'} ${each}.`)
    .join(' ');
}

function nextHint({ parameters, nextCalls, firstCall, shared }: HelperReading, say: Say): string {
  const inWords = (value: string): string => say(value) ?? 'what the other loop gives';
  const changes = parameters.flatMap((name, index) => {
    const values = new Set(nextCalls.flatMap((call) => call[index] ?? []));
    const mayStay = values.delete(name);
    if (values.size === 0) return [];
    return `${quoted(name)} ${mayStay ? 'sometimes ' : ''}becomes ${[...values].map(inWords).join(' or ')}`;
  });
  const starts = parameters.flatMap((name, index) => {
    const value = firstCall?.[index] ?? name;
    return value === name ? [] : `${quoted(name)} is ${inWords(value)}`;
  });
  return [
    changes.length === 0
      ? 'Otherwise it does the work of one turn, and calls itself.'
      : `Otherwise it calls itself for the next turn, where ${listed(changes)}.`,
    ...(starts.length === 0 ? [] : [`In the first call, ${listed(starts)}.`]),
    ...shared.map(
      (name) =>
        `Pass ${quoted(name)} too: its first value at the start, and its new value in each next call.`,
    ),
  ].join(' ');
}

function codeOf({ start, end }: HelperReport, code: string): string {
  const lines = code.slice(code.lastIndexOf('\n', start) + 1, end).split(/\r?\n/);
  const [margin = ''] = /^\s*/.exec(lines[0] ?? '') ?? [];
  return lines
    .map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line))
    .join('\n');
}

function quoted(name: string): string {
  return `\`${name}\``;
}

function listed(items: readonly string[]): string {
  return items.length > 1
    ? `${items.slice(0, -1).join(', ')} and ${items.at(-1) ?? ''}`
    : items.join('');
}
