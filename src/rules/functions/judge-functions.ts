import { mistypedName } from '../../syntax/mistyped-names.ts';
import { suggesting } from '../frame.ts';
import { compileSchema } from './compile-schema.ts';
import { quoted, type Miss } from './expectation.ts';
import type { FunctionFacts } from './facts.ts';
import { isMeantBy } from './names.ts';
import type { FunctionKeys, FunctionSchema } from './schema.ts';

export interface FunctionFailure {
  /** The part of the schema, such as `params[1].type`. Empty for the schema as a whole. */
  path: string;
  message: string;
  expected?: unknown;
  actual?: unknown;
}

export interface Judgement {
  facts: FunctionFacts;
  failures: FunctionFailure[];
}

export interface FunctionJudge {
  /** All that the schema asks, in words that follow "should". */
  wanted: string;
  /** Of the function that it is about, if it names just one. */
  name: string | undefined;
  /** For when there is no function to judge. */
  absenceAmong: (functions: readonly FunctionFacts[]) => FunctionFailure;
  judge: (facts: FunctionFacts) => Judgement;
  /** Judges the functions that the schema is about. Those that fail least come first. */
  judgeAll: (functions: readonly FunctionFacts[]) => Judgement[];
}

/** @throws {TypeError} if the schema is wrong */
export function judgeBySchema(schema: FunctionSchema): FunctionJudge {
  const { wanted, missesIn } = compileSchema(schema);
  const { name, kind, static: isStatic }: FunctionKeys = typeof schema === 'string' ? {} : schema;
  const byName = name === undefined ? undefined : compileSchema({ name });
  const byRole =
    (kind ?? isStatic) === undefined ? undefined : compileSchema({ kind, static: isStatic });

  function chosenFrom(functions: readonly FunctionFacts[]): readonly FunctionFacts[] {
    if (!byName) return functions;
    const named = functions.filter((facts) => byName.missesIn(facts).length === 0);
    // A getter shares its name with its setter, and a method may share it with a function.
    const inRole = preferring(named, (facts) => byRole?.missesIn(facts).length === 0);
    return preferring(inRole, (facts) => typeof name === 'string' && isMeantBy(name, facts));
  }

  function judge(facts: FunctionFacts): Judgement {
    return { facts, failures: missesIn(facts).map((miss) => failureOf(miss, facts)) };
  }

  const needed = typeof name === 'string' ? `a function named ${quoted(name)}` : 'a function';
  const missing =
    byName && typeof name !== 'string'
      ? `Some function should ${byName.wanted}, but there is none.`
      : `This exercise needs ${needed}, and there is none.`;
  return {
    wanted,
    name: typeof name === 'string' ? name : undefined,
    absenceAmong: (functions) => ({
      path: byName ? 'name' : '',
      message: suggesting(
        missing,
        typeof name === 'string' ? nearNameAmong(functions, name) : undefined,
      ),
      ...(byName && { expected: name }),
    }),
    judge,
    judgeAll: (functions) =>
      chosenFrom(functions)
        .map(judge)
        .sort((a, b) => a.failures.length - b.failures.length),
  };
}

function nearNameAmong(functions: readonly FunctionFacts[], wanted: string): string | undefined {
  const files = [...new Set(functions.map(({ file }) => file))];
  return mistypedName(
    wanted,
    files,
    (name) => judgeBySchema({ name }).judgeAll(functions).length > 0,
  );
}

export function titleOf({ name, position }: FunctionFacts): string {
  return name === null ? `The function on line ${position.line}` : quoted(name);
}

function preferring<Item>(items: Item[], isPreferred: (item: Item) => boolean): Item[] {
  const preferred = items.filter(isPreferred);
  return preferred.length > 0 ? preferred : items;
}

function failureOf(miss: Miss, facts: FunctionFacts): FunctionFailure {
  const { path, wanted, found, parameter, expected, actual } = miss;
  const title = titleOf(facts);
  const subject = parameter ? `Parameter ${parameter} of ${title.replace(/^The/, 'the')}` : title;
  return { path, message: `${subject} should ${wanted}, but ${found}.`, expected, actual };
}
