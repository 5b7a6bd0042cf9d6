import type { FunctionNode, Node, Span } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { pathsOf } from '../../analysis/path-index.ts';
import { byPlace, contains } from '../../syntax/spans.ts';
import { fieldOf } from '../../syntax/walk.ts';
import type { Captures } from './captures.ts';
import { compile } from './compile.ts';
import { Matcher } from './matcher.ts';
import { statementsIn } from './normal-form.ts';
import { settingsFrom, type PatternOptions, type Settings } from './options.ts';
import { matchInRow, matchNested } from './sequences.ts';
import { readSnippet } from './snippet.ts';
import { mentionsIn, type Sequence, type Template } from './template.ts';

export interface Match extends Span {
  /** The node that matched, or the statements that did, first and last at least. */
  nodes: Node[];
  captures: Captures;
}

export interface Where {
  within?: Span | undefined;
  /** The function that `args[i]` refers to. Without one, any function will do. */
  owner?: FunctionNode | undefined;
}

/** @throws {TypeError} if the snippet does not parse, or an option is wrong */
export function compilePattern(snippet: string, options: PatternOptions = {}): Pattern {
  return new Pattern(snippet, settingsFrom(options));
}

export class Pattern {
  readonly snippet: string;
  readonly settings: Settings;
  readonly template: Sequence;
  readonly mentions: ReadonlyMap<string, number>;

  constructor(snippet: string, settings: Settings) {
    this.snippet = snippet;
    this.settings = settings;
    this.template = compile(readSnippet(snippet).statements, settings);
    this.mentions = mentionsIn(this.template);
  }

  /** Every place that matches, in source order. Places can lie inside each other. */
  findIn(file: SourceFile, { within = file.program, owner }: Where = {}): Match[] {
    const matcher = new Matcher(file.program, this, owner);
    const { items, nested } = this.template;
    const [first, ...rest] = items;
    const isInside = (span: Span): boolean => contains(within, span);
    if (!first) return [{ start: within.start, end: within.end, nodes: [], captures: new Map() }];
    if (first.is === 'run' || (rest.length > 0 && !nested))
      return rowsIn(file, items, matcher).filter(isInside);

    return matcher.everywhere(first).all.flatMap(({ node, ways }) => {
      if (!isInside(node)) return [];
      const starts = ways.map((captures) => ({ at: node.end, captures }));
      const [end] = matchNested(rest, starts, within, matcher);
      return end ? { start: node.start, end: end.at, nodes: [node], captures: end.captures } : [];
    });
  }

  /** Whether the node itself matches. */
  matchesNode(file: SourceFile, node: Node, owner?: FunctionNode): boolean {
    return this.matchesStatements(file, [node], owner, false);
  }

  /** Whether the list matches from its first statement to its last. */
  matchesStatements(
    file: SourceFile,
    statements: readonly Node[],
    owner?: FunctionNode,
    nested = this.template.nested,
  ): boolean {
    const matcher = new Matcher(file.program, this, owner);
    return matcher.waysIn({ ...this.template, nested }, statements).length > 0;
  }
}

/** The statements next to each other that match, in any block. */
function rowsIn({ program }: SourceFile, items: Template[], matcher: Matcher): Match[] {
  const takesStart = items[0]?.is === 'run';
  const takesEnd = items.at(-1)?.is === 'run';
  const matches: Match[] = [];
  for (const holder of pathsOf(program).keys()) {
    const field = fieldOf(holder, holder.type === 'SwitchCase' ? 'consequent' : 'body');
    if (!Array.isArray(field)) continue;
    const list = statementsIn({ ...holder, type: 'BlockStatement', body: field as Node[] });
    for (let from = 0; from < (takesStart ? 1 : list.length); from++) {
      const ends = matchInRow(items, list, matcher, from).sort((a, b) => a.at - b.at);
      const end = ends.at(takesEnd ? -1 : 0);
      const nodes = list.slice(from, end?.at ?? from);
      const [head, last] = [nodes[0], nodes.at(-1)];
      if (end && head && last)
        matches.push({ start: head.start, end: last.end, nodes, captures: end.captures });
    }
  }
  return matches.sort(byPlace);
}
