import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };

const CHECKOUT = join(import.meta.dirname, '../..');
const installed = (path: string): string => join(CHECKOUT, 'node_modules', path);

export const ALACARTE = join(CHECKOUT, manifest.bin.alacarte);

/** Arguments for `node`, to be run in the folder of the files. */
export interface Peers {
  eslint: string[];
  jscodeshift: string[];
}

/** The tools that we are measured against, with their scripts written to `scratch`. */
export function peersIn(scratch: string): Peers {
  const write = (name: string, text: string): string => {
    writeFileSync(join(scratch, name), text);
    return join(scratch, name);
  };
  const config = write('eslint.config.cjs', `module.exports = [{ rules: { 'no-var': 'error' } }];`);
  const transform = write(
    'nothing.cjs',
    'module.exports = (file, { j }) => j(file.source).toSource();',
  );
  return {
    eslint: [installed('eslint/bin/eslint.js'), '--config', config, '.'],
    jscodeshift: [
      installed('jscodeshift/bin/jscodeshift.js'),
      '--dry',
      '--silent',
      '-t',
      transform,
      '.',
    ],
  };
}
