import { ArgumentError } from '../syntax/argument-error.ts';
import { SCRIPT_EXTENSIONS } from '../syntax/languages.ts';
import { mistypedName } from '../syntax/mistyped-names.ts';
import { assertDottedName, assertKeys, describeValue, isOfKind } from './arguments.ts';
import { focusOnFunction } from './expectations/inspections/focus.ts';
import type { Search } from './findings.ts';
import { frameOf, suggesting } from './frame.ts';
import { releasedMembersOf } from './released-members.ts';
import { ruleOf, searchOf, type Rule } from './rule.ts';

/**
 * Limits a rule to a function, the functions inside it and, if `transitive`, those it reaches.
 * Where the function is absent the rule finds nothing, and says so as its obstacle.
 */
export function ruleIn(
  rule: Rule,
  functionName: string,
  options: { transitive?: boolean | undefined } = {},
): Rule {
  if (!isOfKind(rule, 'rule')) {
    throw new ArgumentError(`ruleIn takes a rule, but was given ${describeValue(rule)}.`);
  }
  assertDottedName(functionName, "A function's name", '`sum` or `Tree.size`');
  assertKeys(options, ['transitive'], "ruleIn's options");
  const { extensions, wants, labels } = rule;
  if (extensions?.some((extension) => !SCRIPT_EXTENSIONS.includes(extension))) {
    throw new ArgumentError(
      'Only a rule for JavaScript or TypeScript can be limited to a function. ' +
        'Name the function in the rule itself.',
    );
  }
  const { transitive = true } = options;
  const frame = frameOf(rule);
  const search: Search = (outer) => {
    const region = focusOnFunction(functionName, transitive, outer);
    if (region) return { ...searchOf(rule)(region), home: region };
    const near = mistypedName(
      functionName,
      outer.files,
      (name) => !!focusOnFunction(name, false, outer),
    );
    const lack = frame.lacksFunction(functionName, outer.files.length);
    return { findings: [], obstacle: suggesting(lack, near, frame) };
  };

  const { name, message, hint } = rule;
  const description = frame.inFunction(rule.description, functionName);
  const limit = frame.appliesTo(functionName, transitive);
  return ruleOf({ name, description, message: `${message} ${limit}`, hint, frame }, search, {
    ...releasedMembersOf(search),
    extensions,
    wants,
    labels,
  });
}
