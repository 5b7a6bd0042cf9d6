import type * as Threads from 'node:worker_threads';
import type * as TreeSitter from 'web-tree-sitter';

export interface Request {
  grammar: string;
  /** Without one, the answer is just the tree. */
  query?: string;
  text: string;
  neverEmpty: readonly string[];
}

/** A node of the tree. Rows come in source order, and refer to each other by index. */
export interface Row {
  type: string;
  isNamed: boolean;
  start: number;
  end: number;
  field: string | null;
  parent: number;
}

export interface Answer {
  rows: Row[];
  matches: { name: string; row: number }[][];
  /** The offset of the first syntax error. */
  mistake: number | undefined;
  /** The predicates that web-tree-sitter leaves to its caller. */
  unknownPredicates: string[];
  /** For each pattern of the query, whether it captures a node. */
  capturing: boolean[];
}

export interface Failure {
  failed: 'library' | 'grammar' | 'query' | 'text';
  reason: string;
}

export interface WorkerData {
  library: string;
  port: Threads.MessagePort;
  answered: Int32Array;
}

/** The whole of the worker thread. It is sent there as text, so it can name nothing outside it. */
export function serve(load: (name: string) => unknown): void {
  const threads = load('node:worker_threads') as typeof Threads;
  const { library, port, answered } = threads.workerData as WorkerData;
  const parsers = new Map<string, TreeSitter.Parser>();
  const queries = new Map<string, TreeSitter.Query>();

  port.on('message', ({ grammar, query: source = '', text, neverEmpty }: Request) => {
    let stage: Failure['failed'] = 'library';
    void (async (): Promise<Answer> => {
      const { Parser, Language, Query } = load(library) as typeof TreeSitter;
      if (parsers.size === 0) await Parser.init();

      stage = 'grammar';
      const parser = parsers.get(grammar) ?? new Parser().setLanguage(await Language.load(grammar));
      parsers.set(grammar, parser);

      stage = 'query';
      const key = `${grammar}\n${source}`;
      const query = queries.get(key) ?? new Query(parser.language as TreeSitter.Language, source);
      queries.set(key, query);

      stage = 'text';
      const tree = parser.parse(text);
      if (!tree) throw new Error('The parser gave up');
      const rows: Row[] = [];
      const rowById = new Map<number, number>();
      const parents: number[] = [];
      const cursor = tree.walk();
      let mistake: number | undefined;
      do {
        const { nodeType: type, nodeIsNamed: isNamed, startIndex: start, endIndex: end } = cursor;
        const isGap = cursor.nodeIsMissing || (start === end && neverEmpty.includes(type));
        if (type === 'ERROR' || isGap) mistake ??= start;
        rowById.set(cursor.nodeId, rows.length);
        const field = cursor.currentFieldName;
        rows.push({ type, isNamed, start, end, field, parent: parents.at(-1) ?? -1 });
        if (cursor.gotoFirstChild()) parents.push(rows.length - 1);
        else while (!cursor.gotoNextSibling() && cursor.gotoParent()) parents.pop();
      } while (parents.length > 0);
      // A missing token that the grammar hides has no row.
      if (tree.rootNode.hasError) mistake ??= 0;

      const matches = (source === '' ? [] : query.matches(tree.rootNode)).map(({ captures }) =>
        captures.map(({ name, node }) => ({ name, row: rowById.get(node.id) ?? -1 })),
      );
      cursor.delete();
      tree.delete();
      if (query.didExceedMatchLimit()) throw new Error('There are too many partial matches');

      const unknownPredicates = [
        ...query.predicates.flat().map(({ operator }) => operator),
        ...query.assertedProperties.filter(Boolean).map(() => 'is?'),
        ...query.refutedProperties.filter(Boolean).map(() => 'is-not?'),
      ];
      const capturing = query.captureQuantifiers.map((counts) => counts.some(Boolean));
      return { rows, matches, mistake, unknownPredicates, capturing };
    })()
      .catch((error: unknown): Failure => ({ failed: stage, reason: (error as Error).message }))
      .then((reply) => {
        port.postMessage(reply);
        Atomics.store(answered, 0, 1);
        Atomics.notify(answered, 0);
      });
  });
}
