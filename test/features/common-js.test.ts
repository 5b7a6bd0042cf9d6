import { parse as parseWithBabel } from '@babel/parser';
import { expect, test } from 'vitest';
import {
  features,
  levels,
  minimalFeatureSet,
  minimalFeaturesToResolve,
  whitelist,
} from '../../src/features/index.ts';
import { countFeatures } from '../../src/grading/count-features.ts';
import { parse } from '../../src/syntax/parse.ts';

test.each([
  ['module.exports = { sum, mean: average };', 'export default sum;'],
  ['module.exports = sum;', 'export default sum;'],
  ['exports = module.exports = { sum };', 'export default sum;'],
  ['module.exports.size = (xs) => xs.length;', 'export default (xs) => xs.length;'],
  ['exports.size = (xs) => xs.length;', 'export default (xs) => xs.length;'],
  ['exports.origin = { x };', 'export default { x };'],
  ["const { sum, mean: average } = require('./a.js');", "import { sum } from './a.js';"],
  ["const a = require('./a.js'), b = require('./b.js').b;", "import a from './a.js';"],
  ["require('./a.js');", "import './a.js';"],
  ["const { a } = require('a'); const b = a(1);", "import { a } from 'a'; const b = a(1);"],
  ["module.exports = { ...require('./a.js'), b: require('./b.js') };", "export * from './a.js';"],
])('%s needs what %s does', (commonJs, module) => {
  const needed = minimalFeatureSet(module).features;
  expect(minimalFeatureSet(commonJs).features).toEqual(needed);
  expect(minimalFeatureSet(parseWithBabel(commonJs)).features).toEqual(needed);
  expect(minimalFeaturesToResolve(whitelist([]).check(commonJs).violations).features).toEqual(
    needed,
  );

  const others = Object.values(features).filter((feature) => feature !== features.modules);
  expect(whitelist(others).check(commonJs).status).toBe('valid');
});

test.each([
  ["if (typeof module !== 'undefined') { module.exports = { sum }; }", 'valid'],
  ['exports.add = (x) => { exports.total = x; };', 'invalid'],
  ['exports.total += 1;', 'invalid'],
  ['exports.table.first = 1;', 'invalid'],
  ['exports.total = table.first = 1;', 'invalid'],
  ['module.id = 1;', 'invalid'],
  ['const exports = {}; exports.total = 1;', 'invalid'],
  ["var a = require('./a.js');", 'invalid'],
])('at the functional level, %s is %s', (source, status) => {
  expect(whitelist([levels.functional]).check(source).status).toBe(status);
});

test('a report counts CommonJS as modules', () => {
  const { program } = parse("const { a } = require('a'); module.exports = { a };");
  expect(Object.keys(countFeatures(program, []))).toEqual(['modules']);
});
