import type { CallOutcome, CallTrace } from '../../../src/index.ts';
import type { RewriteStyle } from '../../../src/rewrite/options.ts';
import { element } from '../../common/element.ts';
import { prose } from '../../common/prose.ts';
import { callTables, type CallTable } from '../call-tables.ts';
import { count } from '../wording.ts';
import { message } from './messages.ts';
import { recursionView } from './recursion-view.ts';
import { valueCell } from './value-view.ts';

const VERBS = { returned: 'gives', threw: 'throws', stopped: 'was stopped' };

export function agreementOf(
  { agree, original, rewritten }: CallTrace,
  style: RewriteStyle,
): HTMLElement {
  const overflows = rewritten.status === 'stopped' && rewritten.text.includes('out of stack');
  if (overflows && original.status !== 'stopped') {
    return message('warn', 'Too deep to compare. Tick “Stack-safe”, or try a smaller call.');
  }
  if (agree === undefined) return message('warn', 'No comparison, since a run did not finish.');
  if (!agree) {
    const advice = ' This call may break what the lesson style assumes. Try the exact style.';
    return message('fail', 'The two versions differ.', style === 'lesson' && advice);
  }
  return original.status === 'threw'
    ? message('warn', 'Both versions throw the same error.')
    : message('pass', 'Both versions agree.');
}

/** The news of a run in which there is nothing to compare. */
export function endingOf({ original }: CallTrace): HTMLElement {
  if (original.status === 'returned') return message('info', 'Your code ran to its end.');
  const fate = original.status === 'threw' ? 'threw an error' : 'did not finish';
  return message('warn', `Your code ${fate}.`);
}

export function ownTraceView({ original, recursion }: CallTrace): HTMLElement[] {
  const outcome = element('div', { class: 'outcomes alone' }, outcomeView('Your code', original));
  return recursion ? [outcome, recursionView(recursion)] : [outcome];
}

export function traceView(trace: CallTrace): HTMLElement[] {
  return [
    element(
      'div',
      { class: 'outcomes' },
      outcomeView('Your code', trace.original),
      outcomeView('The recursive version', trace.rewritten),
    ),
    element('div', { class: 'calls' }, callTables(trace.helperCalls).map(tableView), legend(trace)),
    ...(trace.recursion ? [recursionView(trace.recursion)] : []),
  ];
}

function outcomeView(who: string, { status, text, output }: CallOutcome): HTMLElement {
  return element(
    'div',
    { class: `outcome ${status}` },
    element('h3', {}, `${who} ${VERBS[status]}`),
    status === 'stopped'
      ? element('p', {}, prose(text))
      : element('pre', { class: 'value', tabindex: 0 }, text),
    output.length > 0 && [
      element('h4', {}, 'and prints'),
      element('pre', { class: 'output', tabindex: 0 }, output.join('\n')),
    ],
  );
}

function tableView({ helper, parameters, rows }: CallTable): HTMLElement {
  const headings = parameters.map((name) =>
    element('th', { scope: 'col' }, element('code', {}, name)),
  );
  const body = rows.map(({ number, cells }) =>
    element('tr', {}, element('th', { scope: 'row' }, String(number)), cells.map(valueCell)),
  );
  const signature = element('code', {}, `${helper}(${parameters.join(', ')})`);
  return element(
    'div',
    { class: 'call-table', tabindex: 0 },
    element(
      'table',
      {},
      element('caption', {}, 'Calls of ', signature),
      element('thead', {}, element('tr', {}, element('th', { scope: 'col' }, 'Call'), headings)),
      element('tbody', {}, body),
    ),
  );
}

function legend({ helperCalls, helperCallCount: all, rewritten }: CallTrace): HTMLElement {
  const shown = helperCalls.length;
  const none =
    rewritten.status === 'stopped'
      ? 'No calls were recorded.'
      : 'There are no helper calls to show.';
  const isCut = all > shown || (rewritten.status === 'stopped' && shown > 0);
  const total = rewritten.status === 'stopped' ? 'the calls' : count(all, 'call');
  const text = [
    all === 0 && none,
    shown > 1 && '→ marks a value that has changed. ',
    isCut && `These are the first ${shown} of ${total}.`,
  ];
  return element('p', { class: 'hint' }, text);
}
