import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { ConfigError, createCourse } from '../../src/course/index.ts';
import { configSchema } from '../../src/course/read-config.ts';
import { starterConfig } from '../../src/course/starter-config.ts';

const fitsSchema = new Ajv({ strictTypes: false }).compile(configSchema());

const STARTER = starterConfig({ level: 'basic', allow: ['switch'], schema: 'schema.json' });

test.each([STARTER, STARTER.replace(/^# (?=\w+:$| {2})/gm, ''), 'forbid: [null]', 'allow: []'])(
  'the validator and the schema accept %j',
  (yaml) => {
    expect(createCourse(parse(yaml)).check('').error).toBeUndefined();
    expect(fitsSchema(parse(yaml))).toBe(true);
  },
);

function refusal(yaml: string) {
  try {
    createCourse(parse(yaml));
  } catch (error) {
    if (error instanceof ConfigError) return error.message;
    throw error;
  }
  return 'accepted';
}

test.each([
  ['[loop]', /keys with values/],
  ['forbidd: [loop]', /"forbidd".*"forbid"/],
  ['level: functionl', /^level: .*"functional"/],
  ['level: FUNCTIONAL', /^level: .*"functional"/],
  ['level:', /^level: .*nothing/],
  ['forbid: loop', /^forbid: Expected a list/],
  ['forbid: [var, lop]', /^forbid\[1]: .*"loop"/],
  ['forbid: [{ metod: sort }]', /^forbid\[0]: .*"method"/],
  ['forbid: [{ message: No. }]', /Say what to find/],
  ['forbid: [{ method: sort, global: eval }]', /two rules/],
  ['forbid: [{ rule: loop, severity: warn }]', /^forbid\[0].severity: .*"warning"/],
  ['forbid: [{ rule: loop, transitive: false }]', /without "in"/],
  ['forbid: [{ rule: loop, permitFresh: true }]', /^forbid\[0].permitFresh: .*mutation/],
  ['forbid: [{ rule: mutation, permitFresh: 1 }]', /permitFresh: Expected true or false/],
  ['require: [{ rule: loop, in: "" }]', /^require\[0].in: /],
  ['features: { a: { selector: Literal, weight: 0 } }', /^features.a.weight: /],
  ['features: { a: {} }', /allows nothing/],
  ['features: { classes: { selector: Literal } }', /built-in feature has this name/],
  ['features: { full: { weight: 2 } }', /level has this name/],
  ['overrides: [{ level: full }]', /^overrides\[0].files: /],
  ['overrides: [{ files: a }]', /changes nothing/],
  ['overrides: [{ files: [], level: full }]', /at least one/],
  ['{}', /checks nothing/],
  ['{ forbid: [], require: [] }', /checks nothing/],
  ['allow: [clases]', /^allow\[0]: .*"classes"/],
  ['overrides: [{ files: /week1, level: full }]', /absolute/],
  ['overrides: [{ files: "!week1", level: full }]', /cannot start/],
])('the validator and the schema refuse %j', (yaml, message) => {
  expect(refusal(yaml)).toMatch(message);
  expect(fitsSchema(parse(yaml))).toBe(false);
});

test.each([
  ['forbid: [{ selector: "[" }]', /^forbid\[0].selector: .*does not parse/],
  ['forbid: [{ selector: ThrowStatment }]', /ThrowStatment/],
  ['features: { a: { includes: [b] }, b: { includes: [a] } }', /a → b → a/],
  ['{ forbid: [loop], overrides: [{ files: a, permit: [lop] }] }', /permit\[0]: .*"loop"/],
])('the validator also refuses %j', (yaml, message) => {
  expect(refusal(yaml)).toMatch(message);
});
