import { parse as parseWithBabel, type ParserPlugin } from '@babel/parser';
import { ArgumentError } from './argument-error.ts';
import { explainSyntaxError } from './explain-syntax-error.ts';
import type { Node, Root, Span } from './nodes.ts';

/** A piece of code that need not be a program: `break;`, `{ a: 1 }` or a lone method. */
export interface Snippet {
  statements: Node[];
  comments: Span[];
  /** The text that offsets refer to. It has the lines of the text that was given. */
  text: string;
  /** Where the text that was given starts in `text`. */
  offset: number;
}

interface Setting {
  before: string;
  after: string;
  contentOf: (body: Node[]) => Node[] | undefined;
}

const AS_STATEMENTS: Setting = { before: '', after: '', contentOf: (body) => body };
const AS_EXPRESSION: Setting = {
  before: '[',
  after: '\n]',
  contentOf([only, second]) {
    const list = only?.type === 'ExpressionStatement' && !second ? only.expression : undefined;
    const elements = list?.type === 'ArrayExpression' ? list.elements : [];
    return elements.length === 1 && elements[0] ? [elements[0]] : undefined;
  },
};
const AS_MEMBER: Setting = {
  before: 'class _ {',
  after: '\n}',
  contentOf([only, second]) {
    const members = only?.type === 'ClassDeclaration' && !second ? only.body.body : undefined;
    return members?.every(isMeantAsMember) ? members : undefined;
  },
};
const AS_CATCH: Setting = {
  before: 'try {} ',
  after: '',
  contentOf: ([only, second]) =>
    only?.type === 'TryStatement' && only.handler && !only.finalizer && !second
      ? [only.handler]
      : undefined,
};
const AS_CASE: Setting = {
  before: 'switch (_) {',
  after: '\n}',
  contentOf: ([only, second]) =>
    only?.type === 'SwitchStatement' && !second ? only.cases : undefined,
};

const STARTS_STATEMENT = /^(if|else|for|while|do|switch|try|catch|finally|function|class|with)$/;

/** `while (x)` and `for (x) {}` parse as methods, but are statements with a mistake in them. */
function isMeantAsMember(member: Node): boolean {
  if (!('key' in member) || member.key.type !== 'Identifier') return true;
  const isLoneWord = member.end - member.start <= member.key.name.length + ';'.length;
  return !isLoneWord && !STARTS_STATEMENT.test(member.key.name);
}

const DIALECTS: ParserPlugin[][] = [['jsx'], ['typescript'], ['typescript', 'jsx']];

/** Errors that only mean that the code around the snippet is not there, or that `_` is used twice. */
const HARMLESS =
  /^(VarRedeclaration|LabelRedeclaration|ParamDupe|IllegalBreakContinue|DeclarationMissingInitializer|InvalidPrivateFieldResolution|SuperNotAllowed|ImportMetaOutsideModule|ImportOutsideModule|DuplicateExport|UnexpectedUsingDeclaration)$/;

interface Failure {
  message: string;
  index: number;
}

/** @throws {TypeError} if the text is no JavaScript or TypeScript in any setting */
export function parseSnippet(text: string): Snippet {
  const failures: Failure[] = [];
  for (const setting of settingsFor(text.trimStart())) {
    for (const dialect of DIALECTS) {
      const outcome = attempt(text, setting, dialect);
      if ('statements' in outcome) return outcome;
      if (setting === AS_STATEMENTS) failures.push(outcome);
    }
  }
  const { message, index } = failures.reduce((a, b) => (b.index > a.index ? b : a));
  const rest = text.slice(index).trim().split('\n', 1)[0]?.slice(0, 20);
  const place = rest ? `at \`${rest}\`` : 'at its end';
  throw new ArgumentError(
    `It does not parse ${place}: ${explainSyntaxError(message, text, index)}`,
  );
}

function settingsFor(text: string): Setting[] {
  if (text.startsWith('{')) return [AS_EXPRESSION, AS_STATEMENTS];
  return [AS_STATEMENTS, AS_EXPRESSION, AS_MEMBER, AS_CATCH, AS_CASE];
}

function attempt(code: string, setting: Setting, dialect: ParserPlugin[]): Snippet | Failure {
  const text = setting.before + code + setting.after;
  try {
    const { program, comments, errors } = parseWithBabel(text, {
      sourceType: 'script',
      errorRecovery: true,
      attachComment: false,
      createImportExpressions: true,
      allowAwaitOutsideFunction: true,
      allowImportExportEverywhere: true,
      allowNewTargetOutsideFunction: true,
      allowReturnOutsideFunction: true,
      allowSuperOutsideMethod: true,
      allowUndeclaredExports: true,
      allowYieldOutsideFunction: true,
      plugins: [['estree', { classFeatures: true }], 'decorators', ...dialect],
    });
    const error = errors?.find(({ reasonCode }) => !HARMLESS.test(reasonCode));
    if (error) return failureOf(error);
    const statements = setting.contentOf((program as unknown as Root).body);
    if (!statements) return { message: 'Unexpected token', index: 0 };
    return {
      statements,
      comments: (comments ?? []) as Span[],
      text,
      offset: setting.before.length,
    };
  } catch (error) {
    return failureOf(error);
  }
}

function failureOf(error: unknown): Failure {
  const { message, loc } = error as { message: string; loc?: { index: number } };
  return { message, index: loc?.index ?? 0 };
}
