import { coloursFor, type Colours } from '../output/colours.ts';
import { printableJson } from '../output/printable.ts';
import { progressBar } from './progress-bar.ts';

export type Format = 'text' | 'json';

export interface Channel {
  colours: Colours;
  /** Whether a person is watching, as opposed to a program that needs the exact bytes. */
  isDisplay: boolean;
  write: (text: string) => void;
  writeLines: (lines: readonly string[]) => void;
  writeJson: (value: unknown) => void;
}

/** Results are what a pipe should get; summaries and problems are messages. */
export interface Terminal {
  results: Channel;
  messages: Channel;
  /** Shows how far a long run has got, if a person is watching. */
  progress: (done: number, total: number) => void;
}

interface OpenTerminal extends Terminal {
  flush: () => void;
  /** Why some output was lost, as on a full disk. */
  writeFailure: () => Promise<Error | undefined>;
}

/** In seconds. A write to a pipe for each file of a class is slow. */
const FLUSH_EVERY = 0.1;

/** Results that no person is watching are held back for a moment, but never past a message. */
export function openTerminal(): OpenTerminal {
  const { stdout, stderr, env } = process;
  const bar =
    stderr.isTTY && env.TERM !== 'dumb' ? progressBar((text) => stderr.write(text)) : undefined;
  let held = '';
  let nextFlush = 0;
  let failure: Error | undefined;

  for (const stream of [stdout, stderr]) {
    waitWhenFull(stream);
    // `| head` closes the pipe early. The run goes on, so its writes and exit status still hold.
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') failure ??= error;
    });
  }

  function flush(): void {
    if (held === '') return;
    bar?.clear();
    stdout.write(held);
    held = '';
    nextFlush = process.uptime() + FLUSH_EVERY;
  }

  function flushIfDue(): void {
    if (stdout.isTTY || process.uptime() >= nextFlush) flush();
  }

  return {
    results: channelTo(stdout, (text) => {
      held += text;
      flushIfDue();
    }),
    messages: channelTo(stderr, (text) => {
      if (text === '') return;
      flush();
      bar?.clear();
      stderr.write(text);
    }),
    progress(done, total): void {
      flushIfDue();
      bar?.update(done, total);
    },
    flush,
    async writeFailure(): Promise<Error | undefined> {
      // A stream reports a failed write only on a later turn.
      await new Promise(setImmediate);
      return failure;
    },
  };
}

function channelTo(stream: NodeJS.WriteStream, write: Channel['write']): Channel {
  const colours = coloursFor(stream, process.env);
  return {
    colours,
    isDisplay: stream.isTTY || colours.isColorSupported,
    write,
    writeLines: (lines) => write(lines.length > 0 ? `${lines.join('\n')}\n` : ''),
    writeJson: (value) => write(printableJson(value)),
  };
}

/**
 * Node queues what a full pipe does not take, and after `2>&1` a message would then overtake it, in
 * the middle of a line. There is no public way to ask for blocking writes.
 */
function waitWhenFull(stream: NodeJS.WriteStream): void {
  const { _handle: handle } = stream as { _handle?: { setBlocking?: (blocks: boolean) => void } };
  handle?.setBlocking?.(true);
}
