import { fstatSync, writeFileSync } from 'node:fs';

type Stream = NodeJS.WriteStream & { fd?: number };

/** Returns a function that writes all of a text, or has `onFailure` told why it could not. */
export function writerTo(
  stream: Stream,
  onFailure: (error: Error) => void,
): (text: string) => void {
  // `| head` closes the pipe early. The run goes on, so its writes and exit status still hold.
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') onFailure(error);
  });
  const { fd } = stream;
  if (fd === undefined || !fstatSync(fd).isFile()) {
    waitWhenFull(stream);
    return (text) => stream.write(text);
  }
  // The stream does not notice when a file takes only part of a text.
  return (text) => {
    try {
      writeFileSync(fd, Buffer.from(text));
    } catch (error) {
      onFailure(error as Error);
    }
  };
}

/**
 * Node queues what a full pipe does not take, and after `2>&1` a message would then overtake it, in
 * the middle of a line. There is no public way to ask for blocking writes.
 */
function waitWhenFull(stream: Stream): void {
  const { _handle: handle } = stream as { _handle?: { setBlocking?: (blocks: boolean) => void } };
  handle?.setBlocking?.(true);
}
