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

/** In characters. A write to a pipe for each file of a class is slow. */
const BATCH = 2 ** 16;

/** Results that no person is watching are held back until `flush`, or until there is a message. */
export function openTerminal(): Terminal & { flush: () => void } {
  const { stdout, stderr, env } = process;
  const bar =
    stderr.isTTY && env.TERM !== 'dumb' ? progressBar((text) => stderr.write(text)) : undefined;
  let held = '';

  function flush(): void {
    if (held === '') return;
    bar?.clear();
    stdout.write(held);
    held = '';
  }

  return {
    results: channelTo(stdout, (text) => {
      held += text;
      if (stdout.isTTY || held.length >= BATCH) flush();
    }),
    messages: channelTo(stderr, (text) => {
      if (text === '') return;
      flush();
      bar?.clear();
      stderr.write(text);
    }),
    progress: (done, total) => bar?.update(done, total),
    flush,
  };
}

function channelTo(stream: NodeJS.WriteStream, write: Channel['write']): Channel {
  // `| head` closes the pipe early. The run goes on, so its writes and exit status still hold.
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  const colours = coloursFor(stream, process.env);
  return {
    colours,
    isDisplay: stream.isTTY || colours.isColorSupported,
    write,
    writeLines: (lines) => write(lines.length > 0 ? `${lines.join('\n')}\n` : ''),
    writeJson: (value) => write(printableJson(value)),
  };
}
