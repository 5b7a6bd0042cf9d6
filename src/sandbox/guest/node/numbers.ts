// What engines round differently is left to the host.
import { APPROXIMATE_MATH } from '../../node/calculate.ts';
import { apply, is, isSafeInteger } from '../built-ins.ts';
import { toNumber, toText } from '../coercions.ts';
import { askHost } from '../host.ts';
import { intercept } from '../intercept.ts';

function calculate(operation: string, operands: unknown[]): string {
  const question = [operation];
  for (let index = 0; index < operands.length; index++) {
    const number = toNumber(operands[index]);
    question[index + 1] = is(number, -0) ? '-0' : toText(number);
  }
  return apply(askHost as NonNullable<typeof askHost>, undefined, question);
}

for (const name of APPROXIMATE_MATH)
  intercept(Math, name, (_formula, _self, args) => +calculate(name, args));

/** Stands for `**`, so its operands may be any values. */
export function power(base: number, exponent: number): unknown {
  // Negating twice makes a number of anything but a BigInt.
  base = -(-base);
  exponent = -(-exponent);
  const result: unknown = base ** exponent;
  const isExact =
    typeof result === 'bigint' ||
    (isSafeInteger(base) && isSafeInteger(exponent) && exponent >= 0 && isSafeInteger(result));
  return isExact ? result : +calculate('pow', [base, exponent]);
}

intercept(Number.prototype, 'toString', (toString, number, args) => {
  const text = apply(toString, number, args);
  return args[0] === undefined || isSafeInteger(number)
    ? text
    : calculate('toString', [number, args[0]]);
});

intercept(globalThis, 'parseInt', (parse, self, args) => {
  const number = apply(parse, self, args);
  if (number !== number || isSafeInteger(number)) return number;
  return toNumber(askHost?.('parseInt', String(args[0]), toText(toNumber(args[1]))));
});
Number.parseInt = parseInt;

// QuickJS gives a negative result for some widths.
intercept(BigInt, 'asUintN', (asUintN, self, args) => {
  const result = apply(asUintN, self, args) as bigint;
  return result < 0n ? result + (1n << BigInt((args[0] as number) | 0)) : result;
});
