import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import manifest from '../package.json' with { type: 'json' };
import { bundleCommand } from './bundle-command.ts';
import { bundlePlayground } from './bundle-playground.ts';
import { BROWSER_RECAST, bundleRecastForBrowsers } from './bundle-recast.ts';
import { bundleReport } from './bundle-report.ts';
import { bundleGuestScripts } from './guest-scripts.ts';
import { SUITE_SCRIPT } from './suite-script.ts';

export const CHECKOUT = join(import.meta.dirname, '..');
const GUEST_SCRIPTS_FILE = './src/sandbox/guest-scripts.json';
const SUITE_SCRIPT_FILE = './src/sandbox/suite-script.json';
const TRANSLATORS = {
  node: './src/hosts/engines/translators.js',
  default: './src/hosts/mulang/no-translators.js',
};

/** Writes dist/ and transforms/*.js under `root`. Tests pass a folder of their own. */
export function buildPackage(root: string): void {
  const dist = join(root, 'dist');
  rmSync(dist, { recursive: true, force: true });
  compile(dist);
  // Marks the output as CommonJS, and is where `--version` and bundlers look.
  const marker = {
    type: 'commonjs',
    version: manifest.version,
    browser: { recast: BROWSER_RECAST },
    imports: {
      '#guest-scripts': GUEST_SCRIPTS_FILE,
      '#suite-script': SUITE_SCRIPT_FILE,
      '#translators': TRANSLATORS,
    },
  };
  writeFileSync(join(dist, 'package.json'), `${JSON.stringify(marker)}\n`);
  const guestScripts = { GUEST_SCRIPTS: bundleGuestScripts() };
  writeFileSync(join(dist, GUEST_SCRIPTS_FILE), JSON.stringify(guestScripts));
  writeFileSync(join(dist, SUITE_SCRIPT_FILE), JSON.stringify({ SUITE_SCRIPT }));
  bundleRecastForBrowsers(CHECKOUT, dist);
  bundleCommand(CHECKOUT, join(dist, 'src/hosts/cli'));
  bundleReport(CHECKOUT, dist);
  bundlePlayground(CHECKOUT, dist);
  chmodSync(join(root, manifest.bin.alacarte), 0o755);
  writeReleasedBin(dist);
  writeDefaultEntry(join(dist, 'src/hosts/eslint'), 'index');
  writeDefaultEntry(join(dist, 'src/hosts/jscodeshift/plugin'), 'index');

  mkdirSync(join(root, 'transforms'), { recursive: true });
  for (const file of readdirSync(join(CHECKOUT, 'transforms'))) {
    if (file.endsWith('.ts')) writeTransformEntries(root, basename(file, '.ts'));
  }
}

function compile(outDir: string): void {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const project = join(CHECKOUT, 'tsconfig.build.json');
  execFileSync(process.execPath, [tsc, '-p', project, '--outDir', outDir], { stdio: 'inherit' });
}

/** A course's scripts may name the command by the path that it was released under. */
function writeReleasedBin(dist: string): void {
  mkdirSync(join(dist, 'src/cli'));
  writeFileSync(
    join(dist, 'src/cli/bin.js'),
    "#!/usr/bin/env node\nrequire('../hosts/cli/bin.js');\n",
    { mode: 0o755 },
  );
}

function writeTransformEntries(root: string, name: string): void {
  writeDefaultEntry(join(root, 'dist/transforms'), name);
  // `jscodeshift -t` takes a path on disk and knows nothing of a package's exports.
  writeFileSync(
    join(root, `transforms/${name}.js`),
    `export { default } from '../dist/transforms/${name}.cjs';\n`,
  );
}

/** The default export itself is the module, or `import thing from` would get `{ default }`. */
function writeDefaultEntry(folder: string, name: string): void {
  const entries = {
    [`${name}.cjs`]: `module.exports = require('./${name}.js').default;
module.exports.default = module.exports;\n`,
    [`${name}.d.cts`]: `import entry from './${name}.js';
export = entry;\n`,
  };
  for (const [file, text] of Object.entries(entries)) writeFileSync(join(folder, file), text);
}
