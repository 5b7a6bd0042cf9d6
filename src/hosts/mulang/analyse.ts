import { Program } from '../../analysis/program.ts';
import { asConfigError, ConfigError } from '../../course/config-error.ts';
import { respelled } from '../../rules/expectations/languages/respell.ts';
import { LOCALE } from '../../rules/expectations/locales/index.ts';
import { nameUsedBy } from '../../rules/expectations/inspections/namesakes.ts';
import { signaturesOf } from '../../rules/expectations/signatures.ts';
import { toMulangJson } from '../../rules/expectations/tree/json.ts';
import { outlineOf } from '../../rules/expectations/tree/shapes.ts';
import { termsIn, type Term } from '../../rules/expectations/tree/terms.ts';
import { treeOf } from '../../rules/expectations/tree/translate.ts';
import {
  isTranslated,
  type TranslatedFile,
} from '../../rules/expectations/tree/translated-file.ts';
import { rangeOf } from '../../rules/checker.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { asSourceError } from '../../syntax/source-error.ts';
import { warnOfUnknownOptions } from '../../syntax/unknown-names.ts';
import { MAPPING } from '../../validation/collections.ts';
import { asReported } from './as-reported.ts';
import type {
  AnalysisCompleted,
  AnalysisFailed,
  MulangRequest,
  MulangResponse,
} from './protocol.ts';
import { parseSample, readSample } from './read-sample.ts';
import { readSpec, type FileReader, type Spec } from './read-spec.ts';
import { testResultsFor } from './test-results.ts';
import { normalized } from './trees/normalize.ts';

/** Platforms compare the reason with this text. */
const NOT_PARSED = 'Sample code parsing error';

/**
 * Answers a request in Mulang's protocol. Whatever is wrong with the request or its code gives
 * `AnalysisFailed`. `readFile` is needed only for a `dictionaryFilePath`.
 */
export async function analyseMulang(
  request: MulangRequest,
  options: { readFile?: FileReader } = {},
): Promise<MulangResponse> {
  warnOfUnknownOptions(options, ['readFile']);
  try {
    const { sample, spec } = asConfigError(() => {
      const fields = MAPPING.read(request, 'request');
      const given = readSample(fields.sample, 'sample');
      return {
        sample: given,
        spec: readSpec(
          fields.spec,
          given,
          options.readFile,
          LOCALE.readIfGiven(fields.locale ?? undefined, 'locale'),
        ),
      };
    });
    return await answer(await parseSample(sample), spec);
  } catch (error) {
    if (error instanceof ConfigError) return wrongRequest(error.message);
    const problem = asSourceError(error)?.toJSON();
    if (!problem) throw error;
    const reason = problem.code === 'syntax-error' ? NOT_PARSED : problem.message;
    return { tag: 'AnalysisFailed', reason, error: problem };
  }
}

export function wrongRequest(reason: string): AnalysisFailed {
  return { tag: 'AnalysisFailed', reason, error: { code: 'wrong-request', message: reason } };
}

async function answer(sample: SourceFile, spec: Spec): Promise<AnalysisCompleted> {
  const file = prepared(sample, spec);
  const { tree } = file;
  const program = new Program([file]);
  const { signatureStyle, includesDetails } = spec;
  return {
    tag: 'AnalysisCompleted',
    expectationResults: spec.expectations.map((each) => ({
      expectation: isTranslated(sample) ? each.expectation : asReported(each.expectation),
      result: each.holdsIn(program),
      ...(includesDetails ? { sentence: respelled(each.sentence, file) } : {}),
    })),
    smells: (spec.findSmells?.(program) ?? []).map(
      ({ binding, inspection, message, hint, places }) => ({
        binding,
        inspection,
        ...(includesDetails
          ? {
              message: respelled(message, file),
              hint: respelled(hint, file),
              places: places.map((place) => rangeOf(place, file)),
            }
          : {}),
      }),
    ),
    signatures: signatureStyle ? signaturesOf(tree, signatureStyle) : [],
    testResults: spec.tests ? await testResultsFor(sample, spec.tests) : [],
    outputAst: spec.includesAst ? toMulangJson(tree) : null,
    outputIdentifiers: spec.includesIdentifiers ? identifiersIn(tree) : null,
    transformedAsts: spec.transformations?.map((change) => toMulangJson(change(file))) ?? null,
  };
}

function prepared(sample: SourceFile, { language, normalization }: Spec): TranslatedFile {
  const tree = isTranslated(sample) ? sample.tree : treeOf(sample.program);
  return { ...sample, language, tree: normalization ? normalized(tree, normalization) : tree };
}

function identifiersIn(tree: Term): [string[], string[]] {
  const used = termsIn(tree).flatMap((term) => nameUsedBy(term) ?? []);
  return [outlineOf(tree).map(({ name }) => name), [...new Set(used)]];
}
