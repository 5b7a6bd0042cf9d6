import { ConfigError, wrong } from '../../course/config-error.ts';
import type { QueryDefinition } from '../../course/kinds/engines.ts';
import type { QueryNode } from '../../course/query-node.ts';
import { defineRule, type Place, type Rule } from '../../rules/index.ts';
import { extensionOf } from '../../syntax/languages.ts';
import { SourceError } from '../../syntax/source-error.ts';
import { findGrammar, type Grammar } from './grammars.ts';
import { findPackageFile, missingPackage } from './packages.ts';
import { piecesOf, unreadable, type TextFile } from './pieces.ts';
import { nodesFrom } from './query-nodes.ts';
import type { Answer, Failure } from './tree-sitter-worker.ts';
import { askTreeSitter, LIBRARY } from './tree-sitter.ts';

const FOR_TYPESCRIPT =
  ' For TypeScript the query must also fit tree-sitter-typescript, and that must be installed: ' +
  'npm install --save-dev tree-sitter-typescript';

type Captures = { name: string; node: QueryNode }[];

/** @throws {ConfigError} if the query or its grammar is wrong, or a package is missing */
export function queryRule(definition: QueryDefinition, key: string, folder: string): Rule {
  const library = findPackageFile(LIBRARY, folder);
  if (library === undefined) throw missingPackage(LIBRARY, key);
  // Only a capture tells where a match is.
  const hasCapture = definition.query.replace(/"(?:\\.|[^"\\])*"|;.*/g, '').includes('@');
  const query = hasCapture ? definition.query : `${definition.query}\n@match`;
  const ask = ({ wasm, neverEmpty }: Grammar, text: string): Answer | Failure =>
    askTreeSitter(library, { grammar: wasm, query, text, neverEmpty });

  const own = findGrammar(definition, key, folder);
  const problem = problemIn(ask(own, ''), own);
  if (problem !== undefined) throw wrong(key, problem);

  /** A rule for scripts reads TypeScript with the file's own grammar, where it can. */
  function grammarFor(language: string | undefined): Grammar {
    if (!language || definition.grammar !== undefined || !own.extensions.includes('ts')) return own;
    try {
      const typed = findGrammar({ language }, key, folder);
      return problemIn(ask(typed, ''), typed) === undefined ? typed : own;
    } catch (error) {
      if (error instanceof ConfigError) return own;
      throw error;
    }
  }

  function matchesIn(file: TextFile): Captures[] {
    const dialect = typedDialectOf(file);
    const grammar = grammarFor(dialect);
    return piecesOf(file, own.extensions).flatMap(({ start, text }) => {
      const answer = ask(grammar, text);
      if ('failed' in answer) {
        throw new SourceError('rule-failed', `Tree-sitter failed on this file: ${answer.reason}.`);
      }
      if (answer.mistake !== undefined) {
        const advice = dialect && grammar.name === 'javascript' ? FOR_TYPESCRIPT : '';
        throw unreadable(file, start + answer.mistake, grammar.name, advice);
      }
      const nodes = nodesFrom(answer.rows, file.text, start);
      return answer.matches.map((captures) =>
        captures.map(({ name, row }) => ({ name, node: nodes[row] as QueryNode })),
      );
    });
  }

  return {
    ...defineRule({
      name: 'query',
      description: `code that matches \`${definition.query.replace(/\s+/g, ' ')}\``,
      find: (file) => placesOf(matchesIn(file), definition),
    }),
    extensions: own.extensions,
  };
}

function typedDialectOf({ filename }: TextFile): string | undefined {
  const extension = extensionOf(filename);
  if (extension === 'tsx') return 'tsx';
  return /^[cm]?ts$/.test(extension) ? 'typescript' : undefined;
}

function problemIn(reply: Answer | Failure, { name, wasm }: Grammar): string | undefined {
  if ('failed' in reply) {
    // The capture that was added is not the teacher's.
    const reason = reply.reason.replace(/: '@match'|\.+$/g, '');
    if (reply.failed === 'query') return `The query does not fit the ${name} grammar: ${reason}.`;
    return `Cannot load ${reply.failed === 'library' ? LIBRARY : `the grammar ${wasm}`}: ${reason}.`;
  }
  const [unknown] = reply.unknownPredicates;
  if (unknown !== undefined) {
    return `There is no predicate #${unknown}. Use #eq?, #match?, #any-of? or their #not- forms.`;
  }
  if (reply.capturing.length > 0 && reply.capturing.every(Boolean)) return undefined;
  return (
    'Each pattern of a query needs a capture, and a predicate must share a pair of parentheses ' +
    'with its pattern: ((identifier) @name (#eq? @name "x")).'
  );
}

/** A match is marked at the first of its captured nodes that the regex and the filter accept. */
function placesOf(matches: Captures[], definition: QueryDefinition): Place[] {
  const marked = matches.flatMap((captures) => {
    const shown = captures.filter(({ name }) => !name.startsWith('_'));
    const candidates = shown.length > 0 ? shown : captures;
    return candidates.find(({ node }) => accepts(definition, node, captures))?.node ?? [];
  });
  return [...new Set(marked)].map((node) => ({ start: node.startIndex, end: node.endIndex }));
}

function accepts({ regex, filter }: QueryDefinition, node: QueryNode, all: Captures): boolean {
  if (regex && !regex.test(node.text)) return false;
  if (!filter) return true;
  try {
    const kept: unknown = filter(node, Object.fromEntries(all.map((one) => [one.name, one.node])));
    if (kept instanceof Promise) throw new TypeError('It must not be async.');
    return Boolean(kept);
  } catch (error) {
    throw new SourceError('rule-failed', `The filter of a query rule failed. ${String(error)}`);
  }
}
