// What a program prints, and the answers that it is given.
import { globals } from '../built-ins.ts';
import { consoleMethods } from '../world.ts';
import { halt, isSpinning, spend } from './budget.ts';
import { format, inspect, layout } from './inspect.ts';
import { trusting } from './protect.ts';

/** Printing takes about as long as so many steps. */
const COST_OF_WRITE = 40;
const WRITES_OF_ENDLESS_LOOP = 10_000;
const MAX_UNANSWERED = 100;

/** The transcript also has the questions. */
export const terminal = { prints: '', transcript: '', hasTable: false };
let answers: readonly string[] = [];
let asked = 0;
let writes = 0;
let indent = '';

export function resetTerminal(input: readonly string[]): void {
  terminal.prints = terminal.transcript = indent = '';
  terminal.hasTable = layout.isUnsure = false;
  answers = input;
  asked = writes = 0;
}

export function write(text: unknown): boolean {
  spend(COST_OF_WRITE);
  if (++writes > WRITES_OF_ENDLESS_LOOP && isSpinning()) halt('endless-loop');
  terminal.prints += String(text);
  terminal.transcript += String(text);
  return true;
}

export const hasAnswer = (): boolean => asked < answers.length;

export function answer(question: unknown = ''): string | null {
  terminal.transcript += String(question);
  if (hasAnswer()) return answers[asked++] as string;
  return ++asked > answers.length + MAX_UNANSWERED ? halt('wants-input') : null;
}

export function remainingInput(): string {
  let text = '';
  while (hasAnswer()) text += String(answer()) + '\n';
  return text;
}

const print = trusting((...items: unknown[]): void => {
  write(format(...items).replace(/^/gm, indent) + '\n');
});
const counts = new Map<unknown, number>();

// As on Node, warnings and errors are no part of the standard output.
for (const name of [...Object.keys(consoleMethods), 'timeLog', 'countReset'])
  consoleMethods[name] = () => undefined;
for (const name of ['log', 'info', 'debug']) consoleMethods[name] = (...items) => print(...items);
consoleMethods.dir = trusting((item) => print(inspect(item)));
consoleMethods.table = () => void (terminal.hasTable = true);
consoleMethods.count = (label = 'default') => {
  counts.set(label, (counts.get(label) ?? 0) + 1);
  print(String(label) + ':', counts.get(label));
};
consoleMethods.group = consoleMethods.groupCollapsed = (...items) => {
  if (items.length > 0) print(...items);
  indent += '  ';
};
consoleMethods.groupEnd = trusting(() => void (indent = indent.slice(2)));

globals.alert = (text: unknown = '') => void write(String(text) + '\n');
globals.prompt = (question: unknown) => answer(question);
globals.confirm = (question: unknown) => /^(y|yes|true|ok)$/i.test(answer(question) ?? '');
