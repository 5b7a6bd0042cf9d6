import { coloursFor, type Colours } from '../output/colours.ts';
import { printableJson } from '../output/printable.ts';
import { progressBar, type ProgressBar } from './progress-bar.ts';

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

export function openTerminal(): Terminal {
  const { stdout, stderr, env } = process;
  const bar =
    stderr.isTTY && env.TERM !== 'dumb' ? progressBar((text) => stderr.write(text)) : undefined;
  return {
    results: channelTo(stdout, bar),
    messages: channelTo(stderr, bar),
    progress: (done, total) => bar?.update(done, total),
  };
}

function channelTo(stream: NodeJS.WriteStream, bar: ProgressBar | undefined): Channel {
  // `| head` closes the pipe early. The run goes on, so its writes and exit status still hold.
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  const colours = coloursFor(stream, process.env);
  const write = (text: string): void => {
    if (text === '') return;
    bar?.clear();
    stream.write(text);
  };
  return {
    colours,
    isDisplay: stream.isTTY || colours.isColorSupported,
    write,
    writeLines: (lines) => write(lines.map((line) => `${line}\n`).join('')),
    writeJson: (value) => write(printableJson(value)),
  };
}
