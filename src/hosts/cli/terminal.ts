import { setImmediate } from 'node:timers/promises';
import { coloursFor, type Colours } from '../../output/colours.ts';
import { findingLine } from '../../output/findings.ts';
import { printableJson } from '../../output/printable.ts';
import { progressBar } from './progress-bar.ts';
import { writerTo } from './stream-writer.ts';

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
  skippedLink: (path: string) => void;
}

interface OpenTerminal extends Terminal {
  flush: () => void;
  /** Why some output was lost, as on a full disk. */
  writeFailure: () => Promise<Error | undefined>;
}

const SKIPPED_LINK = { code: 'skipped-link', message: 'This is a link, so it was not read.' };

/** In seconds. A write to a pipe for each file of a class is slow. */
const FLUSH_EVERY = 0.1;

/** Results that no person is watching are held back for a moment, but never past a message. */
export function openTerminal(): OpenTerminal {
  const { stdout, stderr, env } = process;
  let failure: Error | undefined;
  const noteFailure = (error: Error): void => void (failure ??= error);
  const writeResult = writerTo(stdout, noteFailure);
  const writeMessage = writerTo(stderr, noteFailure);
  const bar = stderr.isTTY && env.TERM !== 'dumb' ? progressBar(writeMessage) : undefined;
  let held = '';
  let nextFlush = 0;

  function flush(): void {
    if (held === '') return;
    bar?.clear();
    writeResult(held);
    held = '';
    nextFlush = process.uptime() + FLUSH_EVERY;
  }

  function flushIfDue(): void {
    if (stdout.isTTY || process.uptime() >= nextFlush) flush();
  }

  const messages = channelTo(stderr, (text) => {
    if (text === '') return;
    flush();
    bar?.clear();
    writeMessage(text);
  });

  return {
    results: channelTo(stdout, (text) => {
      held += text;
      flushIfDue();
    }),
    messages,
    skippedLink: (path) => messages.writeLines([findingLine(path, SKIPPED_LINK, messages.colours)]),
    progress(done, total): void {
      flushIfDue();
      bar?.update(done, total);
    },
    flush,
    async writeFailure(): Promise<Error | undefined> {
      // A stream reports a failed write only on a later turn.
      await setImmediate();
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
