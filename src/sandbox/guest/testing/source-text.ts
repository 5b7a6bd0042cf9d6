import { apply, sourceText } from '../built-ins.ts';
import { intercept } from '../intercept.ts';
import { trusted } from './protect.ts';

let secret = '';

export function keepSecret(given: string): void {
  secret = given;
}

export function isTeachers(fn: unknown): boolean {
  return (
    typeof fn === 'function' &&
    trusted(() => apply(sourceText, fn, []).includes(secret + 'teacher'))
  );
}

// A student's function shows its text without the probes. A test's function shows none.
intercept(Function.prototype, 'toString', (toString, self) =>
  trusted(() => {
    if (isTeachers(self)) return 'function () { [hidden] }';
    const [first = '', ...pieces] = (apply(toString, self, []) as string).split(
      '/*<' + secret + '*/',
    );
    const text =
      first + pieces.map((piece) => piece.split('/*' + secret + '>*/')[1] ?? '').join('');
    return text.replaceAll(secret, '');
  }),
);
