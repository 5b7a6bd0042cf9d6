import { expect, test } from 'vitest';
import {
  combineFeatures,
  defineFeature,
  features,
  featuresOf,
  whitelist,
  type FeatureDefinition,
} from '../../src/features/index.ts';
import { rules } from '../../src/rules/index.ts';

test.each<[Omit<FeatureDefinition, 'name'>, string, string]>([
  [{ allows: ['VariableDeclaration'] }, 'var a; let b;', 'var a = 1;'],
  [{ allows: ['VariableDeclaration:let'] }, 'let a;', 'var a;'],
  [{ allows: ['FunctionDeclaration'] }, 'function f() {}', 'async function f() {}'],
  [{ allows: [(node) => node.type === 'Literal' && node.value === 0] }, '0;', '1;'],
  [{ selector: 'Literal[raw=/^[0-9]$/]' }, '9;', '10;'],
  [{ selector: ':function[async=true]' }, 'async () => a;', 'async () => 1;'],
  [{ includes: [features.arrays], selector: 'ArrayExpression > Literal' }, '[1];', '1;'],
])('%j accepts %s and rejects %s', (definition, accepted, rejected) => {
  const { check } = whitelist([defineFeature({ name: 'own', ...definition })]);
  expect([check(accepted).status, check(rejected).status]).toEqual(['valid', 'invalid']);
});

test('a combination allows what its parts do, to any depth', () => {
  const zero = defineFeature({ name: 'zero', selector: 'Literal[value=0]' });
  const inner = combineFeatures('inner', [zero, features.arrays]);
  const { check } = whitelist([combineFeatures('outer', [inner, features.constants])]);
  expect(check('const a = [0];').status).toBe('valid');
  expect(check('const a = [1];').violations).toMatchObject([{ rule: 'literals' }]);
});

test('featuresOf takes each feature once, and nothing else', () => {
  const { calls, arrays } = features;
  const module = { calls, alias: calls, arrays, rule: rules.var, other: null };
  expect(featuresOf(module)).toEqual([calls, arrays]);
});

test.each<[() => unknown, RegExp]>([
  [() => defineFeature(undefined as never), /Expected keys with values, but found nothing/],
  [() => defineFeature({ allows: ['Literal'] } as never), /name: Expected text/],
  [() => defineFeature({ name: 'a' }), /Feature "a" is empty/],
  [() => defineFeature({ name: 'a', allow: [] } as never), /no key "allow"/],
  [() => defineFeature({ name: 'a', allows: ['While' as never] }), /"While" is not an ESTree/],
  [() => defineFeature({ name: 'a', allows: ['Literal:date'] }), /"Literal:date" is not/],
  [() => defineFeature({ name: 'a', allows: 'Literal' as never }), /`allows`: Expected a list/],
  [
    () => defineFeature({ name: 'a', selector: '*', weight: 0 }),
    /`weight`: Expected a number above 0/,
  ],
  [() => featuresOf(Promise.resolve({})), /await it first/],
  [() => featuresOf(null as never), /was given null/],
  [() => whitelist(features as never), /Expected a list, but found an object/],
  [() => whitelist([rules.var as never]), /\[0]: .*found a rule/],
  [() => whitelist([features.calls, undefined as never]), /\[1]: .*found nothing/],
  [() => whitelist([]).check(undefined as never), /source text, but was given undefined/],
])('names the cause of a wrong argument (%#)', (call, message) => {
  expect(call).toThrow(message);
});
