import type { FunctionVerdict } from '../sandbox/verify/verdict.ts';
import type { Colours } from './colours.ts';
import { printable } from './printable.ts';
import { count, location } from './wording.ts';

export function verdictLines(path: string, item: FunctionVerdict, colours: Colours): string[] {
  const heading = `${location(path, item)}  ${printable(item.name)}:`;
  switch (item.verdict) {
    case 'same':
      return [
        `${heading} ${colours.green('same')} in ${count(item.runs, 'run')} of the changed code`,
      ];
    case 'inconclusive':
      return [`${heading} ${colours.yellow('inconclusive')}. ${printable(item.reason.message)}`];
    case 'different':
      return [
        `${heading} ${colours.red('different')} (seed ${item.seed})`,
        `  input:  ${printable(item.input) || 'none: running the file shows it'}`,
        `  before: ${printable(item.before)}`,
        `  after:  ${printable(item.after)}`,
      ];
  }
}
