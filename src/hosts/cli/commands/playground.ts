import { dirname, join } from 'node:path';
import { serveFolder, type Site } from '../../files/serve-folder.ts';
import { describeSystemError } from '../../files/system-error.ts';
import { EXIT_STATUS, type ExitStatus } from '../exit-status.ts';
import { printLink, type LinkFlags } from '../print-link.ts';
import type { Terminal } from '../terminal.ts';
import { UsageError } from '../usage-error.ts';

/** A fixed port keeps links working from one day to the next. */
const DEFAULT_PORT = 4747;
const ANY_PORT = 0;
const HIGHEST_PORT = 65_535;

export interface PlaygroundFlags extends LinkFlags {
  port?: string;
  link?: boolean;
}

export async function run(
  { port, link, ...flags }: PlaygroundFlags,
  terminal: Terminal,
): Promise<ExitStatus> {
  const [forLink] = Object.keys(flags);
  if (link) await printLink(flags, `http://127.0.0.1:${DEFAULT_PORT}/`, terminal);
  else if (forLink) throw new UsageError(`--${forLink} is for making a link. Add --link.`);
  else await serve(port, terminal);
  return EXIT_STATUS.fine;
}

async function serve(port: string | undefined, terminal: Terminal): Promise<void> {
  const site = await (port === undefined
    ? serveOn(DEFAULT_PORT).catch(() => serveOn(ANY_PORT))
    : serveOn(readPort(port)));
  const stopped = new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop));
  terminal.results.writeLines([site.url]);
  terminal.messages.writeLines(['Open this address in a browser. Press Ctrl+C to stop.']);
  await stopped;
  site.close();
}

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new UsageError(`--port takes a whole number from 0 to ${HIGHEST_PORT}, but got "${text}".`);
}

async function serveOn(port: number): Promise<Site> {
  try {
    // This runs as part of the bundle, dist/src/hosts/cli/main.js.
    return await serveFolder(join(dirname(__filename), '../../../web/playground'), port);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall !== 'listen') throw error;
    throw new UsageError(
      `Cannot listen on port ${port}: ${describeSystemError(error)}. ` +
        'Choose another, or leave out --port to get a free one.',
    );
  }
}
