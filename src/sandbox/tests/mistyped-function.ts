import { programOf } from '../../analysis/program.ts';
import { mistypedName, wordsIn } from '../../syntax/mistyped-names.ts';
import { parse, parseOptionsOf, type FileText } from '../../syntax/parse.ts';
import { asSourceError } from '../../syntax/source-error.ts';
import type { TestResult, Work } from './test-plan.ts';

const MISSING = /ReferenceError: '?([^\s']+)'? is not defined|does not export `([^`]+)`/;

/** Where a test fails for want of a function, adds the name that the student gave it instead. */
export function withMistypedName(result: TestResult, { files, entries }: Work): TestResult {
  const { status, message = '' } = result;
  const [, undefinedName, wanted = undefinedName] = MISSING.exec(message) ?? [];
  if (status !== 'failed' || wanted === undefined) return result;
  const own = files.filter(({ path }) => entries.includes(path));
  const isDefined = (name: string): boolean => own.some((file) => defines(file, name));
  const near = mistypedName(wanted, own, isDefined);
  if (near === undefined || isDefined(wanted)) return result;
  // Where the student wrote both, the slip may as well be in their own call.
  const advice = wordsIn(own).has(wanted)
    ? `Your function is named \`${near}\`. Spell the name the same everywhere.`
    : `Is \`${near}\` meant to be \`${wanted}\`?`;
  return { ...result, message: `${message} ${advice}` };
}

function defines(source: FileText, name: string): boolean {
  try {
    const program = programOf(parse(source.text, parseOptionsOf(source)).program);
    return program.functionsNamed(name, program.files).length > 0;
  } catch (error) {
    if (asSourceError(error)) return false;
    throw error;
  }
}
