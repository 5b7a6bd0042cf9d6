import { readFileSync } from 'node:fs';

/** One way to run a test. Most tests ask for two: strict and sloppy. */
export interface Scenario {
  path: string;
  mode: 'sloppy' | 'strict' | 'module';
  source: string;
  /** The harness files to run first. */
  includes: string[];
  async: boolean;
  /** The name of the error that the test must end with. */
  expectedError: string | undefined;
}

const FRONT_MATTER = /\/\*---[^]*?---\*\//;

/** None for a file that cannot hold a loop, which spares parsing most of the suite. */
export function readScenarios(path: string): Scenario[] {
  const source = readFileSync(path, 'utf8');
  if (!/\b(for|while)\b/.test(source.replace(FRONT_MATTER, ''))) return [];

  const header = FRONT_MATTER.exec(source)?.[0] ?? '';
  const flags = listIn(header, 'flags');
  const async = flags.includes('async');
  const harness = ['assert.js', 'sta.js', ...(async ? ['doneprintHandle.js'] : [])];
  return modesFor(flags).map((mode) => ({
    path,
    mode,
    source: mode === 'strict' ? `"use strict";\n${source}` : source,
    includes: flags.includes('raw') ? [] : [...harness, ...listIn(header, 'includes')],
    async,
    expectedError: /^negative:[^]*?^\s+type: *(\w+)/m.exec(header)?.[1],
  }));
}

function modesFor(flags: string[]): Scenario['mode'][] {
  if (flags.includes('module')) return ['module'];
  if (flags.includes('onlyStrict')) return ['strict'];
  return flags.includes('noStrict') || flags.includes('raw') ? ['sloppy'] : ['sloppy', 'strict'];
}

/** Reads a YAML list, in brackets or with one dash to a line. */
function listIn(header: string, key: string): string[] {
  const list = new RegExp(`^${key}:(\\s*\\[[^\\]]*|(?:\\s+- .*)+)`, 'm').exec(header)?.[1];
  return list?.match(/\w[\w./-]*/g) ?? [];
}
