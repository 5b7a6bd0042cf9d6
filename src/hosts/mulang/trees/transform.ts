import { Program } from '../../../analysis/program.ts';
import { regionOf } from '../../../analysis/region.ts';
import { asConfigError } from '../../../course/config-error.ts';
import { excerptAt, excerptOf } from '../../../rules/expectations/inspections/excerpt.ts';
import {
  compileExpectation,
  readExpectation,
} from '../../../rules/expectations/inspections/expectation.ts';
import { MATCHERS } from '../../../rules/expectations/inspections/matchers.ts';
import { none, operatorOrReference } from '../../../rules/expectations/languages/builders.ts';
import { toMulangJson } from '../../../rules/expectations/tree/json.ts';
import { OPERATOR_TAGS } from '../../../rules/expectations/tree/operator-tags.ts';
import { isDeclaration, type Term } from '../../../rules/expectations/tree/terms.ts';
import type { TranslatedFile } from '../../../rules/expectations/tree/translated-file.ts';
import { listOf, MAPPING } from '../../../validation/collections.ts';
import { TEXT } from '../../../validation/scalars.ts';
import { nodeOf, NOTHING, tuple } from './nodes.ts';
import { NORMALIZATION, normalized } from './normalize.ts';
import { OPERATOR } from './read-parts.ts';
import { TREE } from './read-tree.ts';
import { withVariablesRenamed } from './rename.ts';
import { rewritten } from './rewrite.ts';

export type Transformation = (file: TranslatedFile) => Term;

/** Which terms of a program an inspection picks out. */
type Picker = (program: Program) => (term: Term) => boolean;

const PICKER = TEXT.map((inspection, key) => asConfigError(() => pickerFor(inspection), key));

const STEP = nodeOf<Transformation>('transformation', {
  Normalize: NORMALIZATION.map((options) => (file) => normalized(file.tree, options)),
  RenameVariables: NOTHING.map(
    () => (file) => TREE.read(withVariablesRenamed(toMulangJson(file.tree)), 'tree'),
  ),
  Replace: tuple(PICKER, TREE).map(
    ([picker, tree]) =>
      (file) =>
        replaced(file, picker, () => tree),
  ),
  Crop: PICKER.map((picker) => (file) => {
    const cropped = replaced(file, picker, ({ node }) => none(node));
    return normalized(cropped, { trimSequences: true, compactSequences: true });
  }),
  Alias: MAPPING.map((aliases, key) => {
    const operators = Object.fromEntries(
      Object.entries(aliases).map(([name, one]) => [name, OPERATOR.read(one, `${key}.${name}`)]),
    );
    return (file) =>
      rewritten(file.tree, {
        leaving: (term) =>
          term.tag === 'Reference' ? operatorOrReference(term.node, term.name, operators) : term,
      });
  }),
});

/** Steps that are taken one after another. */
export const TRANSFORMATION = listOf(STEP).map(
  (steps): Transformation =>
    (file) =>
      steps.reduce((tree, step) => step({ ...file, tree }), file.tree),
);

function replaced(file: TranslatedFile, picker: Picker, substitute: (term: Term) => Term): Term {
  const isPicked = picker(new Program([file]));
  const picked = new Map<unknown, Term>();
  return rewritten(file.tree, {
    entering(term): Term {
      if (!isPicked(term)) return term;
      // Set aside until leaving, so that nothing is replaced inside the substitute.
      const mark = { ...term.node };
      picked.set(mark, substitute(term));
      return none(mark);
    },
    leaving: (term) => picked.get(term.node) ?? term,
  });
}

/** `IsFunction:f` picks that function. `UsesIf` picks the outermost term that has an `if` in it. */
function pickerFor(inspection: string): Picker {
  const [, kind, rest = ''] = /^Is([A-Z]\w*)(.*)$/s.exec(inspection) ?? [];
  if (kind === undefined) {
    const question = readExpectation({ binding: '*', inspection });
    return (program) => (term) =>
      question.ask(excerptAt([term], regionOf(program, 'forbid'), 'mulang')).holds;
  }
  const matcher = MATCHERS.get(kind.toLowerCase());
  if (matcher && rest === '') {
    return (program) => {
      const whole = excerptOf(regionOf(program, 'forbid'), 'mulang');
      return (term) => matcher.test(term, whole);
    };
  }
  if (OPERATOR_TAGS.some((operator) => operator === kind) && rest === '') {
    return () => (term) => term.tag === 'Primitive' && term.operator === kind;
  }
  const declares = `Declares${kind === 'Declaration' ? '' : kind}${rest}`;
  const { placesIn } = compileExpectation({ binding: '*', inspection: declares });
  return (program) => {
    const names = new Set(placesIn(program));
    return (term) => isDeclaration(term) && names.has(term.nameNode);
  };
}
