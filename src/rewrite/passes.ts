import type { Node } from '../syntax/nodes.ts';
import { makeStackSafe } from './finish/make-stack-safe.ts';
import { shapeHelpers } from './finish/shape-helpers.ts';
import { hoistHelpers } from './lesson/hoist-helpers.ts';
import { layOutHelpers } from './lesson/lay-out.ts';
import { liftHelpers } from './lesson/lift-helpers.ts';
import { nameTerms } from './lesson/name-terms.ts';
import { bindOuterVariables } from './lesson/outer-assignments.ts';
import { polish } from './lesson/polish.ts';
import type { RewriteOptions } from './options.ts';
import { putBaseCaseFirst } from './simplify/base-case-first.ts';
import { bindAssignments } from './simplify/bind-assignments.ts';
import { unmarkInPlaceChanges } from './simplify/changed-copies.ts';
import { dropConstantParameters } from './simplify/drop-constant-parameters.ts';
import { inlineValues } from './simplify/inline-values.ts';
import { liftWrites } from './simplify/lift-writes.ts';
import { mergeBranches } from './simplify/merge-branches.ts';
import { protectVariables } from './simplify/protect-variables.ts';
import { tidy } from './simplify/tidy.ts';
import { unnestHelpers } from './simplify/unnest-helpers.ts';
import { unrollSinglePasses } from './translate/single-pass.ts';
import { translateOwner } from './translate/translate-statements.ts';
import type { Unit } from './unit.ts';

/** Takes the body of one function, static block, namespace or program. Each pass is right alone. */
type Pass = (body: Node[], unit: Unit) => Node[];

const TRANSLATE: Pass[] = [unrollSinglePasses, translateOwner];

/** From helpers that assign their parameters to helpers that pass values on. */
const EXACT: Pass[] = [
  protectVariables,
  liftWrites,
  mergeBranches,
  bindAssignments,
  inlineValues,
  unnestHelpers,
  dropConstantParameters,
  putBaseCaseFirst,
  tidy,
];

/** The same passes, with those that reshape the function around the loops between them. */
const LESSON: Pass[] = [
  protectVariables,
  hoistHelpers,
  liftWrites,
  mergeBranches,
  bindAssignments,
  inlineValues,
  bindOuterVariables,
  unmarkInPlaceChanges,
  nameTerms,
  inlineValues,
  unnestHelpers,
  dropConstantParameters,
  putBaseCaseFirst,
  liftHelpers,
  layOutHelpers,
  polish,
  tidy,
];

const FINISH: Pass[] = [writeTypes, makeStackSafe, shapeHelpers];

export function passNames(style: RewriteOptions['style']): string[] {
  return [translateOwner, ...(style === 'lesson' ? LESSON : EXACT)].map(({ name }) => name);
}

/** `last` is an index into `passNames`. Tests and `npm run passes` stop there, to see what it gives. */
export function runPasses(original: Node[], unit: Unit, last = Infinity): Node[] {
  const run = (body: Node[], pass: Pass): Node[] => pass(body, unit);
  const translated = TRANSLATE.reduce(run, original);
  if (translated.every((node, index) => node === original[index])) return original;
  const simplify = (unit.analysis.isLesson ? LESSON : EXACT).slice(0, last);
  return [...simplify, ...FINISH].reduce(run, translated);
}

function writeTypes(body: Node[], { types, owner, names }: Unit): Node[] {
  return types?.write(body, owner, (name) => names.claim([name])) ?? body;
}
