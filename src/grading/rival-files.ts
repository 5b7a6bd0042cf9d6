import { scopesOf } from '../analysis/analyse-scopes.ts';
import { Program } from '../analysis/program.ts';
import { regionOf } from '../analysis/region.ts';
import { focusOnFunction } from '../rules/expectations/inspections/focus.ts';
import { isScript } from '../analysis/modules.ts';
import { mistypedName, wordsIn } from '../syntax/mistyped-names.ts';
import type { SourceFile } from '../syntax/parse.ts';
import type { Exercise } from './exercise.ts';
import type { HandedFile, HandIn } from './hand-in.ts';
import { nameOf } from './intake/file-kinds.ts';
import { pathsImportedBy } from './libraries-in-use.ts';

/* Two files may define a required function: a stub and its solution, or a solution and its old copy. */

export interface Settled extends Pick<HandIn, 'files' | 'leftOut'> {
  /** Present if only the teacher can tell which one is meant. */
  doubt?: string | undefined;
}

interface Candidate {
  file: HandedFile;
  tree: SourceFile;
  /** The required functions that it defines. */
  offers: string[];
}

/** Leaves out the files that others replace. No test runs those, so nothing can hide in them. */
export function settleRivals(files: readonly HandedFile[], exercise: Exercise): Settled {
  const code = files.filter(({ role }) => role === 'own' || role === 'starter');
  if (code.length < 2) return { files: [...files], leftOut: [] };
  const all = code.flatMap((file) =>
    exercise.treesOf(file).map((tree) => ({ file, tree, offers: offeredBy(tree, exercise) })),
  );
  const own = all.filter(({ file }) => file.role === 'own');
  const imported = new Set(own.flatMap(({ tree }) => pathsImportedBy(tree)));
  const free = all.filter(({ file, offers }) => offers.length > 0 && !imported.has(file.path));
  const rivalsOf = (one: Candidate): Candidate[] =>
    own.filter(
      (other) =>
        other !== one &&
        other.offers.some((name) => one.offers.includes(name)) &&
        !pathsImportedBy(one.tree).includes(other.file.path),
    );
  const isExpected = ({ file, offers }: Candidate): boolean =>
    exercise.expectedPaths.includes(file.path) || offers.includes(file.path.replace(/\.\w+$/, ''));

  const isReplaced = (one: Candidate): boolean =>
    one.file.role === 'starter'
      ? (rivalsOf(one).length > 0 && !sharesGlobals(one, exercise)) ||
        hidesMistypedName(one, own, exercise)
      : !isExpected(one) &&
        !mayBeSentAgain(one.file.path) &&
        one.offers.every((name) =>
          rivalsOf(one).some((other) => isExpected(other) && other.offers.includes(name)),
        );
  const replaced = free.filter(isReplaced);
  const left = free.filter((one) => one.file.role === 'own' && !replaced.includes(one));
  const [doubt] = left.flatMap((one) =>
    rivalsOf(one)
      .filter((other) => left.includes(other) && other.file.text !== one.file.text)
      .map((other) => doubtBetween(one, other)),
  );
  return {
    files: files.filter((file) => !replaced.some((one) => one.file === file)),
    leftOut: replaced
      .filter(({ file }) => file.role === 'own')
      .map(({ file }) => ({ path: file.path, reason: 'is a second version of another file' })),
    doubt,
  };
}

function offeredBy(tree: SourceFile, { requiredFunctions }: Exercise): string[] {
  const { bindings } = scopesOf(tree.program).root;
  const alone = new Program([tree]);
  if (tree.program.body.length === 0)
    return requiredFunctions.filter((name) =>
      focusOnFunction(name, false, regionOf(alone, 'forbid')),
    );
  return requiredFunctions.filter((name) => {
    const isOutermost =
      bindings.has(name.replace(/\..*/, '')) ||
      alone.values.modules.exportedBy(tree, name).length > 0;
    return isOutermost && alone.functionsNamed(name).length > 0;
  });
}

/** Such a script may hold helpers too, and the student's own function hides its stub. */
function sharesGlobals({ file, tree }: Candidate, { tested }: Exercise): boolean {
  return isScript(tree) && !/\bexports\b/.test(file.text) && !tested.includes(file.path);
}

/** Beside the student's `sumdigits`, a stub of `sumDigits` would be judged as their work. */
function hidesMistypedName(
  { file, tree, offers }: Candidate,
  own: readonly Candidate[],
  { tested }: Exercise,
): boolean {
  const files = own.map((one) => one.file);
  const isDefined = (name: string): boolean =>
    own.some((one) => scopesOf(one.tree.program).root.bindings.has(name));
  const isMistyped = (name: string): boolean =>
    !wordsIn(files).has(name) && mistypedName(name, files, isDefined) !== undefined;
  return (
    !tested.includes(file.path) &&
    offers.some(isMistyped) &&
    [...scopesOf(tree.program).root.bindings.keys()].every(
      (name) => offers.includes(name) && (isDefined(name) || isMistyped(name)),
    )
  );
}

/** `sum-1.js` and `sum (2).js` are as likely to be the newer file as the older. */
function mayBeSentAgain(path: string): boolean {
  return /\d\)?\.\w+$|final|new|fixed/i.test(nameOf(path));
}

function doubtBetween(one: Candidate, other: Candidate): string {
  const name = one.offers.find((each) => other.offers.includes(each)) ?? '';
  return `Both ${one.file.path} and ${other.file.path} define \`${name}\`, and it is not clear which one counts.`;
}
