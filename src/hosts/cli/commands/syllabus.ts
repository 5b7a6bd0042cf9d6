import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { courseOf, type Course } from '../../../course/course.ts';
import { checksSomething } from '../../../course/settings.ts';
import { suggester, type Needs } from '../../../features/index.ts';
import { divided } from '../../../features/parts.ts';
import { gentlestOrder } from '../../../features/syllabus/reorder.ts';
import { Steps } from '../../../features/syllabus/steps.ts';
import { featureSetLines } from '../../../output/feature-set.ts';
import { printable } from '../../../output/printable.ts';
import {
  largestStep,
  SYLLABUS_SIGNATURE,
  syllabusLines,
  syllabusPage,
  type SyllabusStep,
} from '../../../output/syllabus.ts';
import { count } from '../../../output/wording.ts';
import { parseOptionsOf } from '../../../syntax/parse.ts';
import type { InputOptions } from '../../files/find-inputs.ts';
import { rootedAt } from '../../files/load-course.ts';
import { processInputs } from '../../files/process-inputs.ts';
import type { Source } from '../../files/read-source.ts';
import { chosenConfig, type ChosenConfig, type ConfigFlags } from '../chosen-config.ts';
import { EXIT_STATUS, type ExitStatus } from '../exit-status.ts';
import { exitStatusFor, reportFailure, type ErrorEntry } from '../failed-files.ts';
import { writing } from '../report-file.ts';
import type { Format, Terminal } from '../terminal.ts';
import { UsageError } from '../usage-error.ts';

export interface SyllabusFlags extends ConfigFlags, InputOptions {
  format: Format;
  reorder?: boolean;
  fine?: boolean;
  output?: string;
}

type Solution = (Source & { result: Needs })[];

export async function run(
  paths: string[],
  flags: SyllabusFlags,
  terminal: Terminal,
): Promise<ExitStatus> {
  const { results, messages } = terminal;
  const config = chosenConfig(flags);
  if (flags.output !== undefined) assertReplaceable(flags.output);
  const { needsOf, suggest } = suggester({
    from: flags.fine ? divided(config.features) : config.features,
  });

  const solutions: Solution[] = [];
  const errors: ErrorEntry[] = [];
  for (const path of paths) {
    const solution: Solution = [];
    const job = (source: Source): Needs => needsOf(source.text, parseOptionsOf(source));
    for await (const file of processInputs([path], job, flags, terminal)) {
      if (file.path !== path && config.ignores(file.path)) continue;
      if ('error' in file) errors.push(reportFailure(file, messages));
      else solution.push(file);
    }
    solutions.push(solution);
  }
  const needs = solutions.map((files) => files.map(({ result }) => result));
  const { uncovered } = suggest(needs.flat());
  if (errors.length + uncovered.length > 0) {
    // Without one exercise, what it introduces would be put down to a later one.
    messages.writeLines([
      ...featureSetLines({ features: null, evidence: {}, uncovered }),
      'There is no syllabus until every solution can be read.',
    ]);
    if (flags.format === 'json')
      results.writeJson({ steps: null, optimal: true, errors, uncovered });
    return EXIT_STATUS.objection;
  }

  const search = new Steps(needs, suggest);
  const given = [...paths.keys()];
  const { order, optimal } = flags.reorder
    ? gentlestOrder(search)
    : { order: given, optimal: true };
  const course = languageOf(config);
  const taken = search.inOrder(order);
  const steps = taken.map(({ introduces: { features, evidence }, next }, place): SyllabusStep => {
    const exercise = order[place] ?? place;
    const tooEarly = course && tooEarlyIn(solutions[exercise] ?? [], course);
    const uses = search.usedBy(exercise, next);
    return { path: paths[exercise] ?? '', introduces: features, evidence, uses, tooEarly };
  });

  const isOptimal = optimal && taken.every(({ introduces }) => introduces.optimal);
  if (flags.format === 'json') results.writeJson({ steps, optimal: isOptimal });
  else results.writeLines(syllabusLines(steps, results.colours));
  const before = largestStep(
    search.inOrder(given).map((step) => ({ introduces: step.introduces.features })),
  );
  messages.writeLines([
    `The largest step introduces ${count(largestStep(steps), flags.fine ? 'part' : 'feature')}${flags.reorder ? `, against ${before} in the given order` : ''}.`,
    ...(isOptimal ? [] : ['The search was not exhaustive, so there may be a better answer.']),
  ]);
  const { output } = flags;
  if (output !== undefined) {
    writing(output, () => writeFileSync(output, syllabusPage(steps)));
    messages.writeLines([printable(`Wrote ${output}.`)]);
  }
  return exitStatusFor(steps.flatMap(({ tooEarly = [] }) => tooEarly).length);
}

/** What the config allows where. What one exercise asks of one function is no matter here. */
function languageOf(config: ChosenConfig): Course | undefined {
  const layers = config.layers.map((layer) => ({
    ...layer,
    forbid: layer.forbid.filter(({ subject }) => subject === undefined),
    require: [],
  }));
  return layers.some(checksSomething)
    ? rootedAt(config.folder, courseOf({ ...config, layers }))
    : undefined;
}

/** The first place for each thing. */
function tooEarlyIn(solution: Solution, course: Course): NonNullable<SyllabusStep['tooEarly']> {
  const { files = [] } = solution.length > 0 ? course.checkTogether(solution) : {};
  const all = files.flatMap(({ path, result }) =>
    result.violations.flatMap((each) => (each.severity === 'error' ? { path, ...each } : [])),
  );
  return all.filter((each) => all.find(({ message }) => message === each.message) === each);
}

function assertReplaceable(output: string): void {
  const isOurs = (): boolean => readFileSync(output, 'utf8').startsWith(SYLLABUS_SIGNATURE);
  if (existsSync(output) && !writing(output, isOurs))
    throw new UsageError(
      `"${output}" exists, and is no earlier syllabus. Choose another --output.`,
    );
}
