#!/usr/bin/env node
import { main } from './main.ts';

// Not `process.exit`, which would cut off output that is still on its way to a pipe.
void main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
