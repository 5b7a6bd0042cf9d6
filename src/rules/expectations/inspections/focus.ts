import type { Program } from '../../../analysis/program.ts';
import { focusOn, regionOf, type Region } from '../../../analysis/region.ts';
import type { Span } from '../../../syntax/nodes.ts';
import { fileAt, termsAround, translatedTermsOf } from '../tree/program-terms.ts';
import { statementsOf } from '../tree/shapes.ts';
import { isDeclaration, termsIn, type Term } from '../tree/terms.ts';
import type { TranslatedFocus } from './excerpt.ts';
import { runsAtConstruction, termsReachedFrom } from './mentions.ts';
import { namesakesOf } from './namesakes.ts';

/** What `in` covers, in any language. Nothing if the function is absent. */
export function focusOnFunction(
  name: string,
  transitive: boolean,
  outer: Region,
): Region | undefined {
  return focusOn(name, transitive, outer) ?? focusOnTranslated(name, transitive, outer);
}

function focusOnTranslated(name: string, transitive: boolean, outer: Region): Region | undefined {
  const { program, purpose } = outer;
  const roots = translatedTermsOf(program).filter(
    (term) =>
      isFunctionNamed(name, term, program) && outer.files.includes(fileAt(program, term.node)),
  );
  if (roots.length === 0) return undefined;
  const covered = (transitive ? termsReachedFrom(program, roots, codeCalledBy) : roots).map(
    (term) => ({ file: fileAt(program, term.node), ...extentOf(term) }),
  );
  const whole = regionOf(program, purpose);
  const focus: TranslatedFocus = { name, transitive, roots, starts: new Set(), reached: new Set() };
  return {
    ...whole,
    files: [...new Set(covered.map(({ file }) => file))],
    focus,
    includes: (file, place) =>
      covered.some(
        (one) => one.file === file && one.start <= place.start && place.end <= one.end,
      ) && whole.includes(file, place),
    opposite: () => focusOnTranslated(name, transitive, outer.opposite()) ?? outer.opposite(),
  };
}

function isFunctionNamed(dottedName: string, term: Term, program: Program): boolean {
  const [name, ...owners] = dottedName.split('.').reverse();
  if (ownNameOf(term) !== name || !isCallable(term, program)) return false;
  const around = termsAround(program, term).flatMap((outer) => ownNameOf(outer) ?? []);
  return owners.every((owner, index) => around[index] === owner);
}

function ownNameOf(term: Term): string | undefined {
  if (term.tag === 'PrimitiveMethod') return term.spelling;
  return isDeclaration(term) ? term.name : undefined;
}

/** A variable at the top may be a function, as Haskell's `total = sum . map price` is. */
function isCallable(term: Term, program: Program): boolean {
  if ('parameters' in term || term.tag === 'EntryPoint') return true;
  const isVariable = term.tag === 'Variable' || term.tag === 'Constant';
  return isVariable && termsAround(program, term).every(({ tag }) => tag === 'Sequence');
}

/** To name a class is not to run all of its methods. */
function codeCalledBy(program: Program, term: Term): Term[] {
  return namesakesOf(program, term).flatMap((meaning) => {
    if (meaning.tag === 'Class') return statementsOf(meaning.body).filter(runsAtConstruction);
    return isCallable(meaning, program) ? meaning : [];
  });
}

/** The equations of one function need have no node in common. */
function extentOf(root: Term): Span {
  const extent = { start: root.node.start, end: root.node.end };
  for (const { tag, node } of termsIn(root)) {
    if (tag === 'None') continue;
    extent.start = Math.min(extent.start, node.start);
    extent.end = Math.max(extent.end, node.end);
  }
  return extent;
}
