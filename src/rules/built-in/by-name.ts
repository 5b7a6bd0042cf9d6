import { usesOfGlobal } from '../../analysis/global-uses.ts';
import { ArgumentError } from '../../syntax/argument-error.ts';
import { usesOfMethods } from '../../analysis/method-uses.ts';
import { GLOBAL_OBJECTS } from '../../analysis/stand-ins.ts';
import { assertDottedName } from '../arguments.ts';
import { findingsThroughAliases } from '../findings.ts';
import { ruleOf, type Rule } from '../rule.ts';

/** Finds the uses of a method, however they are spelt. A built-in's name means the built-in. */
export function methodRule(name: string): Rule {
  assertDottedName(name, "A method's name", '`sort`');
  if (name.includes('.')) {
    throw new ArgumentError(
      `A method's name has no dots, but this is "${name}". ` +
        'Give only its last part, or use `global` for a function such as `Math.max`.',
    );
  }
  return ruleOf(
    {
      name: 'method',
      description: `the \`${name}\` method`,
      example: `xs.${name}();`,
    },
    (region) => ({
      findings: findingsThroughAliases(
        region,
        usesOfMethods(region.program, [name], region.purpose),
      ),
    }),
  );
}

/** Finds the uses of a global such as `parseInt` or `Math.max`, but not of a local namesake. */
export function globalRule(path: string): Rule {
  assertDottedName(path, "A global's name", '`parseInt` or `Math.max`');
  const [first = '', ...rest] = path.split('.');
  const names = GLOBAL_OBJECTS.includes(first) && rest.length > 0 ? rest : [first, ...rest];
  return ruleOf(
    {
      name: 'global',
      description: `\`${path}\``,
      example: `${path};`,
    },
    (region) => ({ findings: findingsThroughAliases(region, usesOfGlobal(region.program, names)) }),
  );
}
