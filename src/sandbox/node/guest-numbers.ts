import { APPROXIMATE_MATH } from './calculate.ts';

/** Runs inside the sandbox. Defines `power`. What engines round differently is left to the host. */
export const GUEST_NUMBERS = String.raw`
const { isSafeInteger } = Number;

function calculate(operation, operands) {
  const question = [operation];
  for (let index = 0; index < operands.length; index++) {
    const number = +operands[index];
    question[index + 1] = is(number, -0) ? '-0' : '' + number;
  }
  return apply(askHost, undefined, question);
}

for (const name of ${JSON.stringify(APPROXIMATE_MATH)}) {
  intercept(Math, name, (formula, self, args) => +calculate(name, args));
}

function power(base, exponent) {
  // Negating twice makes a number of anything but a BigInt.
  base = -(-base);
  exponent = -(-exponent);
  const result = base ** exponent;
  const isExact = typeof result === 'bigint' || (isSafeInteger(base) && isSafeInteger(exponent) && exponent >= 0 && isSafeInteger(result));
  return isExact ? result : +calculate('pow', [base, exponent]);
}

intercept(Number.prototype, 'toString', (toString, number, args) => {
  const text = apply(toString, number, args);
  return args[0] === undefined || isSafeInteger(number) ? text : calculate('toString', [number, args[0]]);
});

intercept(globalThis, 'parseInt', (parse, self, args) => {
  const number = apply(parse, self, args);
  return number !== number || isSafeInteger(number) ? number : +askHost('parseInt', String(args[0]), '' + +args[1]);
});
Number.parseInt = parseInt;

// QuickJS gives a negative result for some widths.
intercept(BigInt, 'asUintN', (asUintN, self, args) => {
  const result = apply(asUintN, self, args);
  return result < 0n ? result + (1n << BigInt(args[0] | 0)) : result;
});
`;
