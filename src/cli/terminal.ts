import { coloursFor, type Colours } from '../output/colours.ts';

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
}

export function openTerminal(): Terminal {
  return { results: channelTo(process.stdout), messages: channelTo(process.stderr) };
}

function channelTo(stream: NodeJS.WriteStream): Channel {
  // `| head` closes the pipe early. The run goes on, so its writes and exit status still hold.
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  const colours = coloursFor(stream, process.env);
  const write = (text: string): void => {
    if (text !== '') stream.write(text);
  };
  return {
    colours,
    isDisplay: stream.isTTY || colours.isColorSupported,
    write,
    writeLines: (lines) => write(lines.map((line) => `${line}\n`).join('')),
    writeJson: (value) => write(`${JSON.stringify(value, null, 2)}\n`),
  };
}
