import type { Grammar } from '../../rules/expectations/languages/language.ts';
import type { SyntaxNode } from '../../rules/expectations/languages/syntax-node.ts';
import { BYTE_ORDER_MARK, positionsIn } from '../../syntax/positions.ts';
import { SourceError } from '../../syntax/source-error.ts';
import { findPackageFile } from './packages.ts';
import type { Row } from './tree-sitter-worker.ts';
import { askTreeSitter, LIBRARY } from './tree-sitter.ts';

const NOT_CODE = /comment$|^haddock$|^line_continuation$/;

/** @throws {SourceError} at the first syntax error, or if a package is missing */
export function parseWithGrammar(text: string, grammar: Grammar, folder = '.'): SyntaxNode {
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
  const shift = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
  const answer = askTreeSitter(library, {
    grammar: wasm,
    text: text.slice(shift).replace(/\r(?!\n)/g, '\n'),
    neverEmpty: [],
  });
  if ('failed' in answer) {
    throw new SourceError('rule-failed', `Tree-sitter failed on this file: ${answer.reason}.`);
  }
  if (answer.mistake !== undefined) {
    const position = positionsIn(text)(shift + answer.mistake);
    throw new SourceError('syntax-error', 'This code does not parse.', position);
  }
  const nodes: CopiedNode[] = [];
  for (const row of answer.rows) nodes.push(new CopiedNode(row, nodes[row.parent], text, shift));
  return nodes[0] as SyntaxNode;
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

  constructor(row: Row, parent: CopiedNode | undefined, whole: string, shift: number) {
    this.type = row.type;
    this.start = row.start + shift;
    this.end = row.end + shift;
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
