/** A run shorter than this is over before a bar would be of use. Both are in milliseconds. */
const DELAY = 500;
const REDRAW_EVERY = 100;
const WIDTH = 24;
const ERASE_LINE = '\r\x1b[K';

export interface ProgressBar {
  update: (done: number, total: number) => void;
  /** Takes the bar off the screen, until the next update. */
  clear: () => void;
}

export function progressBar(
  write: (text: string) => void,
  now = (): number => performance.now(),
): ProgressBar {
  let nextDrawing = now() + DELAY;
  let isShown = false;

  function clear(): void {
    if (isShown) write(ERASE_LINE);
    isShown = false;
  }

  function update(done: number, total: number): void {
    if (done === total) return clear();
    if (now() < nextDrawing) return;
    const filled = '#'.repeat(Math.floor((WIDTH * done) / total));
    write(`${ERASE_LINE}[${filled.padEnd(WIDTH, '.')}] ${done} of ${total} files`);
    isShown = true;
    nextDrawing = now() + REDRAW_EVERY;
  }

  return { update, clear };
}
