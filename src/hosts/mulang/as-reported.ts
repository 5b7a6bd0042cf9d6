import { OPERATOR_NAMES } from '../../rules/expectations/inspections/catalogue/operators.ts';
import type { Expectation } from '../../rules/expectations/inspections/expectation.ts';

/** Mulang leaves these as they are written. It also misnames `===`, so that stays too. */
const NOT_RENAMED = ['*', '**', '==', '===', '??', '>>>', 'in', '[]', '[]='];

const OPERATORS = new Map(
  [...OPERATOR_NAMES]
    .filter(([, spelling]) => !NOT_RENAMED.includes(spelling))
    .map(([operator, spelling]) => [spelling, operator]),
);

/** Mulang's answer to `Uses:+` names it `UsesPlus`, and platforms word their feedback from that. */
export function asReported({ binding, inspection }: Expectation): Expectation {
  const [, verb = '', name = ''] = /^((?:Not:)?(?:Uses|Declares)):=?(.+)$/.exec(inspection) ?? [];
  const operator = OPERATORS.get(name);
  return {
    binding,
    inspection: operator && binding !== '<<custom>>' ? verb + operator : inspection,
  };
}
