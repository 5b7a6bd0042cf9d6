import type { Expectation } from '../../rules/expectations/inspections/expectation.ts';
import type { Normalization } from '../../rules/expectations/languages/language.ts';
import type { DomainLanguage, SmellRequest } from '../../rules/expectations/smells/find-smells.ts';
import type { SourceProblem } from '../../syntax/source-error.ts';

/* The shapes of Mulang's JSON protocol. */

export type Sample =
  | { tag: 'CodeSample'; language: string; content: string }
  | { tag: 'MulangSample'; ast: unknown; normalizationOptions?: Normalization };

export interface MulangRequest {
  sample: Sample;
  /** The default for the one in `spec`. */
  locale?: string;
  spec: {
    expectations?: readonly Expectation[];
    /** In EDL. */
    customExpectations?: string;
    smellsSet?: SmellRequest['smellsSet'];
    domainLanguage?: DomainLanguage & { dictionaryFilePath?: string };
    signatureAnalysisType?:
      { tag: 'NoSignatures' | 'DefaultSignatures' } | { tag: 'StyledSignatures'; style: string };
    testAnalysisType?:
      | { tag: 'IgnoreTests' | 'EmbeddedTests' }
      | { tag: 'ExternalTests'; test: Sample; extra?: Sample };
    originalLanguage?: string;
    normalizationOptions?: Normalization;
    /** Each is a list of steps, and gives one of `transformedAsts`. */
    transformationSpecs?: readonly (readonly { tag: string; contents?: unknown }[])[];
    includeOutputAst?: boolean;
    includeOutputIdentifiers?: boolean;
    /** Ours: adds each expectation's sentence, and each smell's message, hint and places. */
    includeDetails?: boolean;
    /** Ours: `en`, `es` or `pt`. It turns `includeDetails` on. */
    locale?: string;
  };
}

export interface Range {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface TestResult {
  description: string[];
  status: { tag: 'Success'; contents: [] } | { tag: 'Failure'; contents: string };
}

export interface AnalysisCompleted {
  tag: 'AnalysisCompleted';
  expectationResults: { expectation: Expectation; result: boolean; sentence?: string }[];
  smells: (Expectation & { message?: string; hint?: string; places?: Range[] })[];
  signatures: string[];
  testResults: TestResult[];
  outputAst: unknown;
  /** The names that are declared, and the others that are used. */
  outputIdentifiers: [string[], string[]] | null;
  transformedAsts: unknown[] | null;
}

export interface AnalysisFailed {
  tag: 'AnalysisFailed';
  reason: string;
  /** Ours: the code is `wrong-request`, `unsupported-sample`, or that of a file that cannot be read. */
  error: SourceProblem;
}

export type MulangResponse = AnalysisCompleted | AnalysisFailed;
