import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';
import { BIN } from './project.ts';

/** Runs `alacarte playground` until the current test ends, and gives the address it prints. */
export async function startPlayground(args = ['--port', '0']) {
  const child = spawn(process.execPath, [BIN, 'playground', ...args]);
  const exit = once(child, 'exit');
  onTestFinished(() => void child.kill());
  const [url] = (await once(createInterface(child.stdout), 'line')) as [string];
  const interrupt = () => {
    child.kill('SIGINT');
    return exit;
  };
  return { url, interrupt };
}
