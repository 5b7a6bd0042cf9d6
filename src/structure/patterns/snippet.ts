import { assertText } from '../../rules/arguments.ts';
import type { Node } from '../../syntax/nodes.ts';
import { parseSnippet, type Snippet } from '../../syntax/parse-snippet.ts';
import { fieldOf } from '../../syntax/walk.ts';
import { spellPlaceholders } from './spell-placeholders.ts';

/** `_` and `$A` are one node, `...` and `$$$A` a run of nodes, and `args[0]` a parameter. */
export type Placeholder =
  { is: 'one' | 'run'; name: string | undefined } | { is: 'parameter'; index: number };

/** @throws {TypeError} if the snippet does not parse */
export function readSnippet(text: string): Snippet {
  assertText(text, 'A snippet');
  try {
    const snippet = parseSnippet(spellPlaceholders(text));
    const statements = snippet.statements.filter(({ type }) => type !== 'EmptyStatement');
    if (statements.length === 0) throw new TypeError('It has no code.');
    return { ...snippet, statements };
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const reason = error.message.replace(/\$\$\$(?![A-Z]);?/g, '...');
    throw new TypeError(`The snippet ${quoted(text)} is wrong. ${reason}`, { cause: error });
  }
}

/** A snippet on one line, for a message. */
export function quoted(snippet: string): string {
  return `\`${snippet.trim().replace(/\s+/g, ' ')}\``;
}

/** The placeholder that a node consists of. The parser makes a statement or a property of some. */
export function placeholderIn(node: Node): Placeholder | undefined {
  switch (node.type) {
    case 'Identifier':
    case 'JSXIdentifier':
    case 'TSTypeParameter':
      return placeholderNamed(node.name);
    case 'JSXText':
      return placeholderNamed(String(fieldOf(node, 'value')).trim());
    case 'ExpressionStatement':
      return placeholderIn(node.expression);
    case 'Property':
      return node.shorthand ? placeholderIn(node.value) : undefined;
    case 'PropertyDefinition':
      return node.value || node.typeAnnotation ? undefined : placeholderIn(node.key);
    case 'TSPropertySignature':
      return node.typeAnnotation ? undefined : placeholderIn(node.key);
    case 'TSTypeReference':
      return node.typeParameters ? undefined : placeholderIn(node.typeName);
    case 'JSXAttribute':
      return node.value ? undefined : placeholderIn(node.name);
    case 'ImportSpecifier':
    case 'ExportSpecifier':
      return node.local.start === node.start && node.local.end === node.end
        ? placeholderIn(node.local)
        : undefined;
    case 'ImportDefaultSpecifier':
      return runIn(node.local);
    case 'VariableDeclarator':
      return node.init ? undefined : runIn(node.id);
    case 'SwitchCase':
      return node.test && node.consequent.length === 0 ? runIn(node.test) : undefined;
    default:
      return undefined;
  }
}

function runIn(node: Node): Placeholder | undefined {
  const placeholder = placeholderIn(node);
  return placeholder?.is === 'run' ? placeholder : undefined;
}

function placeholderNamed(name: string): Placeholder | undefined {
  if (name === '_' || name === '$_') return { is: 'one', name: undefined };
  const [, index] = /^\$\$arg(\d+)$/.exec(name) ?? [];
  if (index !== undefined) return { is: 'parameter', index: Number(index) };
  const [, run, capture] = /^\$(\$\$)?([A-Z][A-Z\d_]*)?$/.exec(name) ?? [];
  return (run ?? capture) ? { is: run ? 'run' : 'one', name: capture } : undefined;
}
