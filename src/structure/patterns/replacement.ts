import type { Node } from '../../syntax/nodes.ts';
import { parseSnippet } from '../../syntax/parse-snippet.ts';
import { forEachPath, type Path } from '../../syntax/paths.ts';
import { quoted } from './snippet.ts';

/** A mention of a capture in a replacement. In a string or a comment it has no path. */
export interface Slot {
  name: string;
  start: number;
  end: number;
  path: Path | undefined;
}

export interface Replacement {
  text: string;
  /** Empty if the match is to be deleted. */
  statements: Node[];
  /** Set if the replacement is one expression, with no semicolon. */
  expression: Node | undefined;
  slots: Slot[];
}

const MENTION = /(?<!\$)\$(?:\$\$)?([A-Z][A-Z\d_]*)/g;

/** @throws {TypeError} if the text does not parse, or uses a name that the pattern does not capture */
export function readReplacement(written: string, captured: ReadonlySet<string>): Replacement {
  const text = written.trim().replaceAll('\r\n', '\n');
  const { statements, offset } = parsed(text);
  const paths = new Map<number, Path>();
  for (const statement of statements) {
    forEachPath(statement, (path) => {
      if (path.node.type === 'Identifier') paths.set(path.node.start - offset, path);
    });
  }

  const slots = [...text.matchAll(MENTION)].flatMap(({ 0: mention, 1: name = '', index }) => {
    const found = paths.get(index);
    const isWhole = found?.node.type === 'Identifier' && found.node.name === mention;
    const path = isWhole ? found : undefined;
    if (captured.has(name)) return { name, start: index, end: index + mention.length, path };
    if (!path) return [];
    throw new TypeError(`The replacement uses ${mention}, which the pattern does not capture.`);
  });
  return { text, statements, slots, expression: expressionOf(statements, text) };
}

function parsed(text: string): { statements: Node[]; offset: number } {
  try {
    const snippet = parseSnippet(text);
    return { statements: snippet.statements, offset: snippet.text.indexOf(text) };
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    throw new TypeError(`The replacement ${quoted(text)} is wrong. ${reason}`, { cause: error });
  }
}

function expressionOf([only, second]: Node[], text: string): Node | undefined {
  if (!only || second || text.endsWith(';')) return undefined;
  if (only.type === 'ExpressionStatement') return only.expression;
  return only.type.endsWith('Expression') ? only : undefined;
}
