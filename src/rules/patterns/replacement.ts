import { ArgumentError } from '../../syntax/argument-error.ts';
import type { Node } from '../../syntax/nodes.ts';
import { parseSnippet, type Snippet } from '../../syntax/parse-snippet.ts';
import { pathsIn, type Path } from '../../syntax/paths.ts';
import { fieldOf } from '../../syntax/walk.ts';
import type { Pattern } from './pattern.ts';
import { quoted } from './snippet.ts';
import { MODULE } from './spell-placeholders.ts';
import { OWNER } from './template.ts';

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
  /** Whether it would comment out the rest of its line. */
  endsInComment: boolean;
}

const MENTION = /(?<!\$)\$(?:\$\$)?([A-Z][A-Z\d_]*)/g;

/**
 * @throws {TypeError} if the text does not parse, or uses what the pattern does not capture
 */
export function readReplacement(written: string, pattern: Pattern): Replacement {
  const text = written.trim().replaceAll('\r\n', '\n');
  const { statements, comments, offset } = parsed(text);
  const paths = new Map<number, Path>();
  for (const statement of statements) {
    for (const path of pathsIn(statement)) {
      if (isStrayWildcard(path, pattern))
        throw strayWildcard(text.slice(path.node.start - offset, path.node.end - offset));
      if (path.node.type === 'Identifier') paths.set(path.node.start - offset, path);
    }
  }

  const slots = [...text.matchAll(MENTION)].flatMap(({ 0: mention, 1: name = '', index }) => {
    const found = paths.get(index);
    const isWhole = found?.node.type === 'Identifier' && found.node.name === mention;
    const path = isWhole ? placeOf(found) : undefined;
    if (pattern.mentions.has(name))
      return { name, start: index, end: index + mention.length, path };
    if (!path) return [];
    throw new ArgumentError(`The replacement uses ${mention}, which the pattern does not capture.`);
  });
  const lastComment = comments.at(-1);
  const endsInComment =
    lastComment?.end === text.length + offset && text.startsWith('//', lastComment.start - offset);
  return { text, statements, slots, endsInComment, expression: expressionOf(statements, text) };
}

/** The name of a type stands for the whole type. */
function placeOf(path: Path): Path {
  const { parent } = path;
  return parent?.node.type === 'TSTypeReference' && !parent.node.typeParameters ? parent : path;
}

/** A wildcard without a name would be written out as it is, and the code that it matched lost. */
function isStrayWildcard({ node, key }: Path, { snippet, mentions }: Pattern): boolean {
  if (node.type === 'MemberExpression')
    return mentions.has(OWNER) && node.computed && fieldOf(node.object, 'name') === 'args';
  if (node.type !== 'Identifier') return false;
  // `_.map(…)` and `(_, i) => …` are ordinary code.
  const isValue = key !== 'object' && key !== 'params';
  return (
    node.name === '$$$' || (node.name === '_' && isValue && /(?<![\w$])_(?![\w$])/.test(snippet))
  );
}

function strayWildcard(wildcard: string): ArgumentError {
  return new ArgumentError(
    `The replacement uses \`${wildcard}\`, which captures nothing. ` +
      'Name it on both sides: $A for one node, or $$$A for several.',
  );
}

function parsed(text: string): Snippet {
  try {
    // Only a string parses after `from`.
    return parseSnippet(text.replace(new RegExp(MODULE, 'gu'), (name) => `"${name.slice(2)}"`));
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    if (/\.{3}\s*[,;)\]}]/.test(text)) throw strayWildcard('...');
    throw new ArgumentError(`The replacement ${quoted(text)} is wrong. ${error.message}`, {
      cause: error,
    });
  }
}

function expressionOf([only, second]: Node[], text: string): Node | undefined {
  if (!only || second || text.endsWith(';')) return undefined;
  if (only.type === 'ExpressionStatement') return only.expression;
  return only.type.endsWith('Expression') ? only : undefined;
}
