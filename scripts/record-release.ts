import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { answerOf, exportsOf, flagsOf, type Recording } from '../test/compatibility/observe.ts';
import { COMMANDS, FILES, WORKS } from '../test/compatibility/scenarios.ts';
import type * as Link from '../web/playground/link.ts';

const [checkout] = process.argv.slice(2);
if (checkout === undefined) throw new Error('Name a built checkout of the release.');
const root = resolve(checkout);
const read = (name: string): string => readFileSync(join(root, name), 'utf8');

const unused = keysIn(JSON.parse(read('schema.json'))).filter(
  (key) =>
    !Object.values(FILES).some((text) => text.includes(`"${key}":`) || text.includes(` ${key}:`)),
);
if (unused.length > 0) throw new Error(`No config uses: ${[...new Set(unused)].join(', ')}.`);

const linkModule = pathToFileURL(join(root, 'web/playground/link.ts')).href;
const { fragmentFor } = (await import(linkModule)) as typeof Link;
const recording: Recording = {
  exports: exportsOf(root),
  flags: flagsOf(root),
  files: FILES,
  commands: COMMANDS.map((command) => ({ ...command, ...answerOf(root, FILES, command) })),
  links: await Promise.all(
    WORKS.map(async (work) => ({ fragment: await fragmentFor(work), work })),
  ),
};

const { version } = JSON.parse(read('package.json')) as { version: string };
const path = join(import.meta.dirname, `../test/compatibility/releases/${version}.json`);
// A promise that has been recorded is never replaced.
writeFileSync(path, asLines(recording), { flag: 'wx' });

/** Every key that a JSON Schema names. */
function keysIn(schema: unknown): string[] {
  if (typeof schema !== 'object' || schema === null) return [];
  const own = 'properties' in schema ? Object.keys(schema.properties as object) : [];
  return [...own, ...Object.values(schema).flatMap(keysIn)];
}

/** JSON with one promise on each line. */
function asLines(parts: Recording): string {
  const lines = Object.entries(parts).map(([key, part]) => {
    if (!Array.isArray(part)) return `"${key}": ${JSON.stringify(part, null, 2)}`;
    return `"${key}": [\n${part.map((item) => `  ${JSON.stringify(item)}`).join(',\n')}\n]`;
  });
  return `{\n${lines.join(',\n')}\n}\n`;
}
