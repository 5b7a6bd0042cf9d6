import { expect, test } from 'vitest';
import { readFileBytes } from '../../../src/hosts/files/read-bytes.ts';
import { workspace } from '../../workspace.ts';

test('files of any size are read whole, and a later one leaves the earlier ones as they were', () => {
  const sizes = [0, 1, 250_000, 10_001, 4096, 700_000, 3];
  const texts = sizes.map((size, index) => ''.padEnd(size, `file ${index}, `));
  const { path } = workspace(Object.fromEntries(texts.entries()));
  const read = texts.map((_, index) => readFileBytes(path(String(index))));
  expect(read.map(String)).toEqual(texts);
});
