import type { EditorView } from '@codemirror/view';
import type { LoopReport } from '../../../src/index.ts';
import { tallyAssumptions } from '../../../src/output/assumptions.ts';
import { element } from '../../common/element.ts';
import { prose } from '../../common/prose.ts';
import { forThePage } from '../wording.ts';
import type { Analysis, Described, Problem } from '../worker/analyse.ts';
import { setCode } from './code-view.ts';
import type { Editor } from './editor.ts';
import { message, placeItem, textButton } from './messages.ts';
import { parts } from './parts.ts';
import { showVerdict } from './show-verdict.ts';

export function showAnalysis(analysis: Analysis, editor: Editor, recursive: EditorView): void {
  parts.recursive.hidden = analysis.problem !== undefined;
  showAssumptions(analysis.problem ? [] : analysis.loops);
  if (analysis.problem) {
    setCode(recursive, '');
    showProblem(analysis.problem, editor);
    return;
  }
  const { loops, featuresBefore: before, featuresAfter: after } = analysis;
  setCode(recursive, analysis.recursive);
  parts.remarks.replaceChildren(remarksOn(loops, editor));
  parts.featuresBefore.replaceChildren(...featureList(before, after, 'gone'));
  parts.featuresAfter.replaceChildren(...featureList(after, before, 'new'));
  showVerdict(analysis.verdict, editor);
}

/** Nothing of the last analysis stays, since it would look current. */
function showProblem({ message: text, line, column = 1 }: Problem, editor: Editor): void {
  const place = line === undefined ? undefined : { line, column };
  const link = place && [
    textButton(`Line ${place.line}`, () => editor.goTo(place)),
    ' of your code does not parse: ',
  ];
  parts.remarks.replaceChildren(message('fail', link, prose(text)));
  parts.featuresBefore.replaceChildren();
  parts.featuresAfter.replaceChildren();
  showVerdict({ status: 'unchecked', message: 'Not checked: the code could not be read.' }, editor);
  if (place) {
    const end = { endLine: place.line, endColumn: column + 1 };
    editor.mark([{ ...place, ...end, severity: 'error', message: text }]);
  }
}

function showAssumptions(loops: readonly LoopReport[]): void {
  const items = tallyAssumptions(loops).map(({ code, message: text }) =>
    element('li', { title: code }, prose(text)),
  );
  parts.assumed.hidden = items.length === 0;
  parts.assumptions.replaceChildren(...items);
}

function remarksOn(loops: readonly LoopReport[], editor: Editor): HTMLElement {
  if (loops.length === 0) return message('info', 'There is no loop to rewrite.');
  const items = loops.flatMap((loop) => {
    const [label, remarks] =
      loop.outcome === 'skipped'
        ? [`The ${loop.kind} loop on line ${loop.line} is left alone. `, [loop.reason]]
        : ['Note. ', loop.notes];
    return remarks.map((remark) =>
      placeItem(
        remark,
        (place) => editor.goTo(place),
        element('strong', {}, label),
        prose(forThePage(remark.message)),
      ),
    );
  });
  return element('ul', { class: 'places' }, items);
}

/** Those that the other version does without come first, and are marked. */
function featureList(
  features: Described[] | null,
  others: Described[] | null,
  difference: 'gone' | 'new',
): HTMLElement[] {
  if (!features) return [element('li', {}, 'syntax that no feature covers')];
  if (features.length === 0) return [element('li', {}, 'no features')];
  const [sign, meaning] =
    difference === 'gone' ? ['− ', 'gone after the rewrite'] : ['+ ', 'new with the rewrite'];
  const isShared = ({ name }: Described): boolean =>
    others?.some((other) => other.name === name) ?? true;
  const ordered = features.toSorted((a, b) => Number(isShared(a)) - Number(isShared(b)));
  return ordered.map((feature) => {
    const { name, description } = feature;
    const title = description.replaceAll('`', '');
    if (isShared(feature)) return element('li', { title }, name);
    return element(
      'li',
      { class: difference, title: `${title} (${meaning})` },
      element('span', { 'aria-hidden': 'true' }, sign),
      name,
      element('span', { class: 'visually-hidden' }, ` (${meaning})`),
    );
  });
}
