#!/usr/bin/env node
import { loadBundle } from './load-bundle.ts';

// Not `process.exit`, which would cut off output that is still on its way to a pipe.
void loadBundle(__dirname)
  .main(process.argv.slice(2))
  .then((status) => {
    process.exitCode = status;
  });
