import type { Grammar, StandIns } from '../../rules/expectations/languages/language.ts';
import type { SyntaxNode } from '../../rules/expectations/languages/syntax-node.ts';
import { BYTE_ORDER_MARK, positionsIn } from '../../syntax/positions.ts';
import { SourceError } from '../../syntax/source-error.ts';
import { findPackageFile } from './packages.ts';
import type { Row } from './tree-sitter-worker.ts';
import { askTreeSitter, LIBRARY } from './tree-sitter.ts';

const NOT_CODE = /comment$|^haddock$|^line_continuation$/;

/** @throws {SourceError} at the first syntax error, or if a package is missing */
export function parseWithGrammar(
  text: string,
  grammar: Grammar,
  folder = '.',
  standIns: StandIns = new Map(),
): SyntaxNode {
  const library = findPackageFile(LIBRARY, folder);
  const wasm = findPackageFile(`${grammar.package}/${grammar.file}`, folder);
  if (library === undefined || wasm === undefined) {
    const missing = [...(library ? [] : [LIBRARY]), ...(wasm ? [] : [grammar.package])];
    throw new SourceError(
      'missing-package',
      `Reading this language needs ${missing.join(' and ')}. ` +
        `Install with: npm install --save-dev ${missing.join(' ')}`,
    );
  }
  const { shown, offsetOf } = showing(text, standIns);
  const answer = askTreeSitter(library, {
    grammar: wasm,
    // C's `#include` needs its line end.
    text: shown.replace(/\r(?!\n)/g, '\n').replace(/(?<=(?:^|\n)#include.*)$/, '\n'),
    neverEmpty: [],
  });
  if ('failed' in answer) {
    throw new SourceError('rule-failed', `Tree-sitter failed on this file: ${answer.reason}.`);
  }
  if (answer.mistake !== undefined) {
    const position = positionsIn(text)(offsetOf(narrowed(answer.mistake, answer.rows)));
    throw new SourceError('syntax-error', 'There is a mistake here, or soon after.', position);
  }
  const nodes: CopiedNode[] = [];
  for (const row of answer.rows) nodes.push(new CopiedNode(row, nodes[row.parent], text, offsetOf));
  return nodes[0] as SyntaxNode;
}

/** From an offset in what the grammar is shown to one in the file. */
type OffsetOf = (offset: number) => number;

function showing(text: string, standIns: StandIns): { shown: string; offsetOf: OffsetOf } {
  const shift = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
  const code = text.slice(shift);
  if (standIns.size === 0)
    return { shown: code, offsetOf: (offset) => Math.min(offset + shift, text.length) };
  const pieces = code.split('').map((character, index) => standIns.get(index + shift) ?? character);
  const offsets = pieces.flatMap(({ length }, index) => Array<number>(length).fill(index + shift));
  return { shown: pieces.join(''), offsetOf: (offset) => offsets[offset] ?? text.length };
}

/** An error may take in a whole class, and one inside it is then nearer to the mistake. */
function narrowed(mistake: number, rows: readonly Row[]): number {
  const [outer, next] = rows.filter(({ type }) => type === 'ERROR');
  return outer?.start === mistake && next && next.end <= outer.end ? next.start : mistake;
}

class CopiedNode implements SyntaxNode {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly parent: CopiedNode | undefined;
  readonly children: CopiedNode[] = [];
  readonly namedChildren: CopiedNode[] = [];
  readonly #field: string | null;
  readonly #whole: string;

  constructor(row: Row, parent: CopiedNode | undefined, whole: string, offsetOf: OffsetOf) {
    this.type = row.type;
    this.start = offsetOf(row.start);
    this.end = offsetOf(row.end);
    this.parent = parent;
    this.#field = row.field;
    this.#whole = whole;
    if (row.isNamed && NOT_CODE.test(row.type)) return;
    parent?.children.push(this);
    if (row.isNamed) parent?.namedChildren.push(this);
  }

  get text(): string {
    return this.#whole.slice(this.start, this.end);
  }

  field(name: string): CopiedNode | undefined {
    return this.children.find((child) => child.#field === name);
  }

  fields(name: string): CopiedNode[] {
    return this.children.filter((child) => child.#field === name);
  }
}
