import type { FileText } from '../../syntax/parse.ts';

// What a course asks of a student's running code, and what comes of it. All of it is plain data.

/** Paths start at the top of the hand-in, and have `/` between their parts. */
export interface Work {
  /** All that can be imported: the student's code, starter files, libraries and JSON. */
  files: readonly FileText[];
  /** The files whose exports and top-level names a `call` sees, the student's own first. */
  entries: readonly string[];
}

export interface CallTest {
  kind: 'call';
  /** An expression. A promise is waited for. */
  call: string;
  /** Wrapped, because `null` and `undefined` are values that a call can be asked to give. */
  gives?: { value: unknown } | undefined;
  /** The lines that the call prints. */
  prints?: readonly string[] | undefined;
  /** Any error, or one whose name is this text or whose message holds it. */
  throws?: true | string | undefined;
  /** The answers to `prompt`, which are also the lines of standard input. */
  input: readonly string[];
  recursive: boolean;
}

export interface FileTest {
  kind: 'file';
  /** Its path is the one from the config's folder. It runs as if it lay there in the hand-in. */
  file: FileText;
  /** The teacher's files that it imports, such as helpers and data. */
  support: readonly FileText[];
}

export interface LikeTest {
  kind: 'like';
  /** The first of its entries is the file that the config names. */
  reference: Work;
  function: string;
  recursive: boolean;
}

export type Test = CallTest | FileTest | LikeTest;

export interface TestResult {
  /** Only for a test in a file: the names of its groups and its own, with ` > ` between them. */
  name?: string | undefined;
  /** `unjudged` is for what the sandbox lacks, such as a package. It is never the student's fault. */
  status: 'passed' | 'failed' | 'skipped' | 'unjudged';
  /** Why it did not pass, in words for a beginner. It may show the test's values. */
  message?: string | undefined;
}
