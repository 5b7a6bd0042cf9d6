#!/usr/bin/env node
import { loadBundle } from './load-bundle.ts';

const { main, exitWith } = loadBundle(__dirname);
void main(process.argv.slice(2)).then(exitWith);
