import { GLOBAL_OBJECTS, usesOfGlobal } from '../../analysis/global-uses.ts';
import { usesOfMethods } from '../../analysis/method-uses.ts';
import { assertDottedName } from '../arguments.ts';
import { defineRule, type Rule } from '../rule.ts';

/** Finds the uses of a method, on any object and however they are spelt. */
export function methodRule(name: string): Rule {
  assertDottedName(name, "A method's name", '`sort`');
  if (name.includes('.')) {
    throw new TypeError(
      `A method's name has no dots, but this is "${name}". ` +
        'Give only its last part, or use `global` for a function such as `Math.max`.',
    );
  }
  return defineRule({
    name: 'method',
    description: `the \`${name}\` method`,
    example: `xs.${name}();`,
    find: ({ program }) => usesOfMethods(program, new Set([name])),
  });
}

/** Finds the uses of a global such as `parseInt` or `Math.max`, but not of a local namesake. */
export function globalRule(path: string): Rule {
  assertDottedName(path, "A global's name", '`parseInt` or `Math.max`');
  const [first = '', ...rest] = path.split('.');
  const names = GLOBAL_OBJECTS.includes(first) && rest.length > 0 ? rest : [first, ...rest];
  return defineRule({
    name: 'global',
    description: `\`${path}\``,
    example: `${path};`,
    find: ({ program }) => usesOfGlobal(program, names),
  });
}
