/** Somewhere to do one task at a time. It must not reject. */
export type Lane<Task, Result> = (task: Task) => Promise<Result>;

/** Results wait in memory for their turn, so one slow task must not let the others run away. */
const MOST_AHEAD = 64;

/** Gives each task to whichever lane is free, and yields the results in the order of the tasks. */
export async function* inLanes<Task, Result>(
  tasks: readonly Task[],
  lanes: readonly Lane<Task, Result>[],
): AsyncGenerator<Result> {
  const waiting = tasks.toReversed();
  const free = [...lanes];
  const started: Promise<Result>[] = [];

  function startMore(): void {
    while (waiting.length > 0 && free.length > 0 && started.length < MOST_AHEAD) {
      const lane = free.shift() as Lane<Task, Result>;
      const release = (): void => {
        free.push(lane);
        startMore();
      };
      started.push(lane(waiting.pop() as Task).finally(release));
    }
  }

  try {
    for (let left = tasks.length; left > 0; left--) {
      startMore();
      yield await (started.shift() as Promise<Result>);
    }
  } finally {
    waiting.length = 0;
  }
}
