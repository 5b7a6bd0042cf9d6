import { regionOf } from '../../../analysis/region.ts';
import { termsAt, termsOf } from '../tree/program-terms.ts';
import { isDeclaration, isSubroutine, termsIn, type Term } from '../tree/terms.ts';
import { codeOf, excerptAt, excerptOf, type Excerpt } from './excerpt.ts';
import { termsReachedFrom } from './mentions.ts';
import { focusOnFunction } from './focus.ts';
import { estreeOf } from '../tree/origin.ts';
import { isJavaScript } from '../tree/written.ts';

/** `aBird.position`, and whether what that uses counts too. */
export interface Context {
  name: string;
  transitive: boolean;
}

/** Nothing, if the context is not declared. What is no function has no calls, but only mentions. */
export function narrow(outer: Excerpt, { name, transitive }: Context): Excerpt | undefined {
  const { program, region, policy } = outer;
  const focused = policy === 'calls' && !outer.roots && focusOnFunction(name, transitive, region);
  if (focused) return excerptOf(focused, policy);

  const roots = outer.roots ? declaredAmong(outer.terms, name) : definitionsOf(name, outer);
  if (roots.length === 0) return undefined;
  const starts = roots.flatMap((root) => estreeOf(codeOf(root)) ?? []);
  return excerptAt(
    transitive ? termsReachedFrom(program, roots) : roots,
    regionOf(program, region.purpose, program.files, new Set(starts)),
    policy,
    name.split('.').at(-1),
  );
}

function definitionsOf(name: string, { program, region, policy }: Excerpt): Term[] {
  const functions = (): Term[] => termsAt(program, program.functionsNamed(name, region.files));
  const declared = declaredAmong(termsOf(program), name);
  // `exports.sum = function…` and `Dog.prototype.bark = function…` declare nothing.
  if (policy === 'mulang') return declared.length > 0 ? declared : functions();
  const named = functions();
  // A function that `in` would not take for `sum` is only a namesake.
  return named.length > 0
    ? named
    : declared.filter((term) => name.includes('.') || !isSubroutine(term) || !isJavaScript(term));
}

function declaredAmong(terms: readonly Term[], dottedName: string): Term[] {
  let found: Term[] | undefined;
  for (const name of dottedName.split('.')) {
    const candidates = found?.flatMap((term) => termsIn(term)) ?? terms;
    found = candidates.filter((term) =>
      term.tag === 'PrimitiveMethod'
        ? term.spelling === name || term.operator === name
        : isDeclaration(term) && term.name === name,
    );
  }
  return found ?? [];
}
