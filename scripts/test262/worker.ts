import { checkScenario, type Job, type Verdict } from './check-scenario.ts';
import { readScenarios } from './test-file.ts';

// Tests leave promises rejected on purpose.
process.on('unhandledRejection', () => undefined);

process.once('message', (job: Job) => {
  checkAll(job).then(
    (verdicts) => process.send?.(verdicts, () => process.exit(0)),
    (error: unknown) => {
      console.error(error);
      process.exit(1);
    },
  );
});

async function checkAll(job: Job): Promise<Verdict[]> {
  const verdicts: Verdict[] = [];
  for (const path of job.paths) {
    for (const scenario of readScenarios(path))
      verdicts.push(...(await checkScenario(scenario, job)));
  }
  return verdicts;
}
