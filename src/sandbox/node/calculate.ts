/** The standard leaves the last digits of these to the engine. */
export const APPROXIMATE_MATH = [
  'acos',
  'acosh',
  'asin',
  'asinh',
  'atan',
  'atan2',
  'atanh',
  'cbrt',
  'cos',
  'cosh',
  'exp',
  'expm1',
  'hypot',
  'log',
  'log10',
  'log1p',
  'log2',
  'pow',
  'sin',
  'sinh',
  'tan',
  'tanh',
] as const;

/** Does for the sandbox, as text, the arithmetic whose result depends on the engine. */
export function calculate(operation: string, operands: readonly string[]): string {
  const [first = '', second = ''] = operands;
  if (operation === 'toString') return Number(first).toString(Number(second));
  if (operation === 'parseInt') return textOf(parseInt(first, Number(second)));
  const name = APPROXIMATE_MATH.find((known) => known === operation);
  if (!name) throw new Error(`There is no operation ${operation}.`);
  const math: Record<typeof name, (...numbers: number[]) => number> = Math;
  return textOf(math[name](...operands.map(Number)));
}

function textOf(number: number): string {
  return Object.is(number, -0) ? '-0' : String(number);
}
