import { counted, expectation, quoted, wrongValue, type Expectation } from './expectation.ts';
import { operatorsOver } from './operators.ts';
import type { ParamFacts } from './param-facts.ts';
import { compileKeys, isMapping, OWN_CHECK, readHook } from './read-schema.ts';
import { flag, oneOf, text, type } from './topics.ts';
import { valueMatcher } from './value-matchers.ts';

type Params = readonly ParamFacts[];

export function compileParams(spec: unknown, path: string): Expectation<Params> {
  if (Array.isArray(spec)) return compileList(spec, path);
  if (isMapping(spec)) return compileKeys(spec, path, operatorsOver(compileParams));
  if (typeof spec !== 'function') throw wrongValue(path, 'a list of parameters', spec);
  const wanted = `take parameters that pass ${OWN_CHECK}`;
  return expectation(path, { wanted, found, holds: readHook(spec, path) });
}

function found(params: Params): string {
  const list = params.map((param) => param.text).join(', ');
  return `it takes ${params.length === 0 ? 'none' : `${params.length}: ${quoted(list)}`}`;
}

function compileList(specs: readonly unknown[], path: string): Expectation<Params> {
  const isOpen = specs.at(-1) === '...';
  const items = (isOpen ? specs.slice(0, -1) : specs).map((spec, index) =>
    spec === '_' ? undefined : compileParam(spec, `${path}[${index}]`),
  );
  const length = expectation<Params>(path, {
    wanted: `take ${isOpen ? 'at least ' : ''}${counted(items.length, 'parameter')}`,
    found,
    holds: (params) => (isOpen ? params.length >= items.length : params.length === items.length),
    expected: items.length,
    actual: (params) => params.length,
  });
  const details = items.flatMap((item, index) =>
    item ? [`parameter ${index + 1} should ${item.wanted}`] : [],
  );
  return {
    wanted: details.length > 0 ? `${length.wanted} (${details.join('; ')})` : length.wanted,
    found,
    missesIn: (params) => [
      ...length.missesIn(params),
      ...params.flatMap((param, index) =>
        (items[index]?.missesIn(param) ?? []).map((miss) => ({ ...miss, parameter: index + 1 })),
      ),
    ],
  };
}

function compileParam(spec: unknown, path: string): Expectation<ParamFacts> {
  const name = valueMatcher((param: ParamFacts) => param.name, text('a name', 'named'));
  if (typeof spec === 'string' && /^[\p{ID_Continue}$]+$/u.test(spec)) return name(spec, path);
  if (typeof spec === 'function') {
    return expectation(path, {
      wanted: `pass ${OWN_CHECK}`,
      found: (param: ParamFacts) => `it is ${quoted(param.text)}`,
      holds: readHook(spec, path),
    });
  }
  if (!isMapping(spec)) throw wrongValue(path, 'a name, or keys such as `name` and `type`', spec);
  return compileKeys<ParamFacts>(spec, path, {
    name,
    type: valueMatcher((param) => param.type, type('type')),
    hasDefault: valueMatcher((param) => param.hasDefault, flag('given a default value')),
    isOptional: valueMatcher((param) => param.isOptional, flag('marked optional with `?`')),
    isRest: valueMatcher((param) => param.isRest, flag('a rest parameter')),
    isDestructured: valueMatcher((param) => param.isDestructured, flag('destructured')),
    pattern: valueMatcher(
      (param) => param.pattern,
      oneOf<ParamFacts['pattern']>('a pattern', [
        ['object', 'destructured as an object'],
        ['array', 'destructured as an array'],
        [null, 'a plain name'],
      ]),
    ),
    text: valueMatcher((param): string | null => param.text, text('text', 'written as')),
    ...operatorsOver(compileParam),
  });
}
