import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { expect, test } from 'vitest';
import { project } from './project.ts';
import { startPlayground } from './start-playground.ts';

test('it serves the page on loopback, with all that the page refers to', async () => {
  const { url } = await startPlayground();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const page = await (await fetch(`${url}?from=class`)).text();
  const types: Record<string, string | undefined> = {};
  for (const [, name = ''] of page.matchAll(/(?:href|src)="(?!data:)([^"]*)"/g)) {
    const response = await fetch(url + name, { method: 'HEAD' });
    expect(response.status).toBe(200);
    types[name] = response.headers.get('content-type')?.split(';')[0];
  }
  expect(types).toEqual({
    'licences.txt': 'text/plain',
    'main.js': 'text/javascript',
    'style.css': 'text/css',
  });
  const licences = await (await fetch(`${url}licences.txt`)).text();
  for (const name of ['@codemirror/view', '@babel/parser', 'quickjs', 'recast', 'yaml'])
    expect(licences).toContain(name);
});

test('it serves nothing else', async () => {
  const { url } = await startPlayground();
  for (const path of ['/missing.js', '/../../package.json', '/%2e%2e/%2e%2e/package.json', '/%']) {
    // Not `fetch`, which would tidy the path.
    const [response] = (await once(get(url, { path }), 'response')) as [IncomingMessage];
    expect(response.resume().statusCode).toBe(404);
  }
  expect((await fetch(url, { method: 'POST' })).status).toBe(405);
});

test('Ctrl+C ends it cleanly, though a connection is open', async () => {
  const { url, interrupt } = await startPlayground();
  await fetch(`${url}main.js`);
  expect(await interrupt()).toEqual([0, null]);
});

test('a second playground finds a port of its own', async () => {
  const first = await startPlayground([]);
  const second = await startPlayground([]);
  expect(second.url).not.toBe(first.url);
  expect((await fetch(second.url)).status).toBe(200);
});

test('a port that was asked for and is busy is an error', async () => {
  const { port } = new URL((await startPlayground()).url);
  const { status, stdout, stderr } = project().alacarte(['playground', '--port', port]);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(`Cannot listen on port ${port}: address already in use.`);
});

test.each(['http', '65536', '-1', '80.5', ''])('--port=%s is an error', (port) => {
  const { status, stderr } = project().alacarte(['playground', `--port=${port}`]);
  expect(status).toBe(2);
  expect(stderr).toContain('--port takes a whole number from 0 to 65535');
});
