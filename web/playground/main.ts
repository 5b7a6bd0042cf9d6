import { readFragment } from './link.ts';

void start();

/** The page is one or the other for as long as it is loaded, so an exercise never holds a rewrite. */
async function start(): Promise<void> {
  const link = location.hash === '' ? undefined : await readFragment(location.hash);
  if (link?.exercise) {
    const { startExercise } = await import('./exercise/start-exercise.ts');
    await startExercise(link.exercise);
  } else {
    const { startPlayground } = await import('./page/playground.ts');
    await startPlayground(link);
  }
}
