import type { OwnCall, OwnRecursion } from '../../../src/sandbox/trace/own-recursion.ts';
import { element } from '../../common/element.ts';
import { count } from '../wording.ts';
import { valueCell, valueView } from './value-view.ts';

/** In characters. A wider tree is drawn as an outline, which grows downwards. */
const WIDEST_DIAGRAM = 72;

/** The calls of a student's own recursion: a table, or a tree if some call makes two. */
export function recursionView(recursion: OwnRecursion): HTMLElement {
  const { calls, totals } = recursion;
  const callers = calls.flatMap(({ caller }) => caller ?? []);
  const branches = new Set(callers).size < callers.length;
  const isCut = !totals || totals.calls > calls.length;
  const all = totals ? count(totals.calls, 'call') : 'the calls';
  return element(
    'div',
    { class: 'recursion' },
    element('h3', {}, 'Your recursion'),
    stackView(recursion),
    branches ? treeView(calls) : tableView(calls),
    isCut && element('p', { class: 'hint' }, `These are the first ${calls.length} of ${all}.`),
  );
}

function stackView({ grows, totals }: OwnRecursion): HTMLElement {
  const size = totals && ` ${count(totals.calls, 'call')} in all, ${totals.depth} deep.`;
  const [verdict, reason] = grows
    ? [
        'The stack grows:',
        'a call must wait for the next, since it does not just return its result.',
      ]
    : [
        `Each call ${totals ? '' : 'so far '}is a tail call:`,
        'no work is left after it, so the stack need not grow, though in most engines it does.',
      ];
  return element('p', { class: 'stack' }, element('strong', {}, verdict), ` ${reason}`, size);
}

function tableView(calls: readonly OwnCall[]): HTMLElement {
  const signatureOf = ({ name, arguments: given }: OwnCall): string =>
    `${name}(${given.map((each) => each.name).join()})`;
  const isOneFunction = new Set(calls.map(signatureOf)).size === 1;
  const columns = isOneFunction ? (calls[0]?.arguments ?? []).map(({ name }) => name) : [];
  const waiting: number[] = [];
  const rows = calls.map((call, index) => {
    const { caller, isTail } = call;
    const callers = caller === undefined ? 0 : (waiting[caller] ?? 0) + (isTail ? 0 : 1);
    waiting.push(callers);
    const before = caller === undefined ? undefined : calls[caller]?.arguments;
    const cells = isOneFunction
      ? call.arguments.map(({ value }, column) =>
          valueCell({ value, changed: before !== undefined && before[column]?.value !== value }),
        )
      : [element('td', {}, valueView(textOf(call)))];
    return element(
      'tr',
      {},
      element('th', { scope: 'row' }, String(index + 1)),
      cells,
      element('td', {}, resultView(call)),
      element('td', { class: 'waiting' }, waitingView(callers), isTail && tailMark()),
    );
  });
  const headings = [
    'Call',
    ...(isOneFunction ? columns.map((name) => element('code', {}, name)) : ['Function']),
    'Gives',
    'Calls waiting',
  ].map((heading) => element('th', { scope: 'col' }, heading));
  const names = [...new Set(calls.map(({ name }) => name))].join(', ');
  return element(
    'div',
    { class: 'call-table', tabindex: 0 },
    element(
      'table',
      {},
      element('caption', {}, 'Calls of ', element('code', {}, names)),
      element('thead', {}, element('tr', {}, headings)),
      element('tbody', {}, rows),
    ),
  );
}

function waitingView(callers: number): HTMLElement {
  return element('span', { class: 'pile', style: `--calls: ${callers}` }, String(callers));
}

function treeView(calls: readonly OwnCall[]): HTMLElement {
  const madeBy = (index: number | undefined): HTMLElement | false => {
    const items = [...calls.entries()]
      .filter(([, { caller }]) => caller === index)
      .map(([own, call]) => element('li', {}, nodeView(call), madeBy(own)));
    return items.length > 0 && element('ul', {}, items);
  };
  const leaves = calls.filter((_, index) => !calls.some(({ caller }) => caller === index));
  const widest = Math.max(
    ...calls.map((call) => Math.max(textOf(call).length, (call.result?.text.length ?? 10) + 2)),
  );
  const fits = leaves.length * (widest + 2) <= WIDEST_DIAGRAM;
  return element(
    'div',
    {
      class: `call-tree${fits ? ' diagram' : ''}`,
      tabindex: 0,
      role: 'group',
      'aria-label': 'Tree of calls',
    },
    madeBy(undefined),
  );
}

function nodeView(call: OwnCall): HTMLElement {
  const parts = [valueView(textOf(call)), ' ', resultView(call), call.isTail && tailMark()];
  return element('span', { class: 'node' }, parts);
}

function resultView({ result }: OwnCall): HTMLElement {
  if (!result) return element('span', { class: 'hint' }, 'unfinished');
  const verb = result.status === 'threw' && 'throws ';
  return element('span', { class: `result ${result.status}` }, verb, valueView(result.text));
}

function tailMark(): HTMLElement {
  return element('span', { class: 'tail' }, ' tail call');
}

function textOf({ name, arguments: given }: OwnCall): string {
  const self = given.find((each) => each.name === 'this');
  const values = given.filter((each) => each !== self).map(({ value }) => value);
  const call = `${name}(${values.join(', ')})`;
  return self ? `${call} on ${self.value}` : call;
}
