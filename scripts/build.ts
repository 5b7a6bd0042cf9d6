import { existsSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../package.json' with { type: 'json' };
import { buildPackage, CHECKOUT } from './build-package.ts';

// In a checkout, each `npx alacarte` runs `prepare`. Rebuilding then would be slow, and would pull
// dist/ from under another run of the command.
const isNpxRerun =
  process.env.npm_command === 'exec' && existsSync(join(CHECKOUT, manifest.bin.alacarte));

if (!isNpxRerun) buildPackage(CHECKOUT);
