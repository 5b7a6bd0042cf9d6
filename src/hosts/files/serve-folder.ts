import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

const LOOPBACK = '127.0.0.1';

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
};

export interface Site {
  url: string;
  close: () => void;
}

/**
 * Serves the text files of a flat folder to this machine only. They are read beforehand, so no
 * request ever names a path on the disk. Rejects with the system's error if it cannot listen.
 */
export async function serveFolder(folder: string, port: number): Promise<Site> {
  const files = new Map(
    readdirSync(folder).map((name) => [`/${name}`, readFileSync(join(folder, name))]),
  );
  const server = createServer(({ method, url = '/' }, response) => {
    const path = url.replace(/\?.*/, '').replace(/^\/$/, '/index.html');
    const body = files.get(path);
    if (method !== 'GET' && method !== 'HEAD') {
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    } else if (body) {
      response.writeHead(200, headersFor(path, body)).end(body);
    } else {
      response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found.\n');
    }
  });
  await once(server.listen(port, LOOPBACK), 'listening');
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    // A browser keeps its connections open, which would keep the process alive.
    close: () => server.close().closeAllConnections(),
  };
}

function headersFor(path: string, body: Buffer): Record<string, string | number> {
  return {
    'Content-Type': `${CONTENT_TYPES[extname(path)] ?? 'text/plain'}; charset=utf-8`,
    'Content-Length': body.length,
    'Cache-Control': 'no-cache',
    'X-Content-Type-Options': 'nosniff',
  };
}
