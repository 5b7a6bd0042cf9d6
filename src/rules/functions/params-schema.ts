import { listOf } from '../../validation/collections.ts';
import { mistake } from '../../validation/mistakes.ts';
import { exactly, matching } from '../../validation/scalars.ts';
import { either, named } from '../../validation/shape.ts';
import { counted, expectation, quoted, type Compile, type Expectation } from './expectation.ts';
import { operatorsOver } from './operators.ts';
import type { ParamFacts } from './param-facts.ts';
import { allKeys, HOOK, OWN_CHECK } from './read-schema.ts';
import { flag, oneOf, text, type } from './topics.ts';
import { valueMatcher } from './value-matchers.ts';

type Params = readonly ParamFacts[];

export const PARAMS: Compile<Params> = named('params', () =>
  either(
    'a list of parameters',
    listOf(either('a parameter', exactly('_', '...'), PARAM)).map(inOrder),
    allKeys(operatorsOver(PARAMS)),
    HOOK.map((holds, path) =>
      expectation(path, { wanted: `take parameters that pass ${OWN_CHECK}`, found, holds }),
    ),
  ),
);

function found(params: Params): string {
  const list = params.map((param) => param.text).join(', ');
  return `it takes ${params.length === 0 ? 'none' : `${params.length}: ${quoted(list)}`}`;
}

function inOrder(
  specs: (Expectation<ParamFacts> | '_' | '...')[],
  path: string,
): Expectation<Params> {
  const isOpen = specs.at(-1) === '...';
  const items = (isOpen ? specs.slice(0, -1) : specs).map((spec, index) => {
    if (spec === '...') throw mistake(`${path}[${index}]`, 'Only the last item can be "...".');
    return spec === '_' ? undefined : spec;
  });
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

const NAME = valueMatcher((param: ParamFacts) => param.name, text('a name', 'named'));

const PARAM: Compile<ParamFacts> = named('param', () =>
  either(
    'a name, or keys such as `name` and `type`',
    matching('a name', String.raw`^[\p{ID_Continue}$]+$`).map((name, path) =>
      NAME.read(name, path),
    ),
    HOOK.map((holds, path) =>
      expectation<ParamFacts>(path, {
        wanted: `pass ${OWN_CHECK}`,
        found: (param) => `it is ${quoted(param.text)}`,
        holds,
      }),
    ),
    allKeys<ParamFacts>({
      name: NAME,
      type: valueMatcher((param) => param.type, type('type')),
      hasDefault: valueMatcher((param) => param.hasDefault, flag('given a default value')),
      isOptional: valueMatcher((param) => param.isOptional, flag('marked optional with `?`')),
      isRest: valueMatcher((param) => param.isRest, flag('a rest parameter')),
      isDestructured: valueMatcher((param) => param.isDestructured, flag('destructured')),
      pattern: valueMatcher(
        (param) => param.pattern,
        oneOf<ParamFacts['pattern']>('pattern', [
          ['object', 'destructured as an object'],
          ['array', 'destructured as an array'],
          [null, 'a plain name'],
        ]),
      ),
      text: valueMatcher((param): string | null => param.text, text('text', 'written as')),
      ...operatorsOver(PARAM),
    }),
  ),
);
