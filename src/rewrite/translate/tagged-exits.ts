import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { joinWords } from '../naming/words.ts';
import {
  anchorOf,
  assign,
  binary,
  declare,
  literal,
  make,
  member,
  name,
  read,
  record,
  returns,
  when,
} from '../tree/build.ts';
import { copyOf } from '../tree/copy.ts';
import { isNew, transform } from '../tree/edit.ts';
import { isAnonymousFunction } from '../tree/evaluation.ts';
import type { Flavour, Label } from '../tree/loop-site.ts';
import { endsStatementSearch } from '../tree/search.ts';
import { asBody } from '../tree/statements.ts';
import { createVariable, type Variable } from '../tree/variable.ts';
import type { Unit } from '../unit.ts';
import type { ResultEnding } from './ending.ts';
import { entriesOf, keyOf, type Exits } from './exits.ts';

/**
 * The last resort: the helper returns `{ exit: "break outer", total }` and its caller does the rest.
 * With one unusual way out and nothing to hand back otherwise, `null` stands for the usual one.
 */
export class TaggedExits implements Exits {
  readonly done: Node[];
  readonly jumps: Map<Label, Node[]>;
  private readonly ending: ResultEnding;
  private readonly flavour: Flavour;
  private readonly unit: Unit;
  private readonly translateJump: (jump: Node) => Node[];
  private readonly needsTags: boolean;
  private readonly tagKey: string;
  private readonly tags: string[];

  constructor(
    ending: ResultEnding,
    flavour: Flavour,
    unit: Unit,
    translateJump: (jump: Node) => Node[],
  ) {
    this.ending = ending;
    this.flavour = flavour;
    this.unit = unit;
    this.translateJump = translateJump;
    const { results = [], jumps } = ending;
    this.needsTags = results.length > 0 || jumps.length + Math.min(ending.returns.length, 1) > 1;
    const keys = [...results, ...jumps.flatMap((each) => each.results)].map(keyOf);
    this.tagKey = unusedKey('exit', keys);
    this.tags = jumps.reduce<string[]>(
      (tags, { target }) => [...tags, unusedKey(target.wording, tags)],
      [],
    );
    this.done = [
      returns(this.needsTags ? this.outcome('done', entriesOf(results, 'read')) : literal(null)),
    ];
    this.jumps = new Map(
      jumps.map(({ target, results: own }, index) => [
        target,
        [returns(this.outcome(this.tags[index] ?? '', entriesOf(own, 'read')))],
      ]),
    );
  }

  readonly returnsIn = (body: Node[]): Node[] => {
    const replace = (node: Node): Node | undefined => {
      if (node.type !== 'ReturnStatement') return endsStatementSearch(node) ? node : undefined;
      const value = this.returnedValue(node);
      return returns(this.outcome('return', value ? [['value', value]] : []), anchorOf(node));
    };
    return body.map((node) => transform(node, replace));
  };

  receive(call: Node): Node[] {
    const outcome = createVariable(this.needsTags ? 'synthetic' : 'temporary', [
      'outcome',
      'loopOutcome',
      'ending',
    ]);
    const unpack = (results: Variable[]): Node[] =>
      results.map((each) => assign(each, member(read(outcome), keyOf(each))));
    const { results, jumps } = this.ending;
    const ways = jumps.map(({ jump, results: own }, index) => ({
      tag: this.tags[index] ?? '',
      code: [...unpack(own), ...copyOf([jump]).flatMap(this.translateJump)],
    }));
    if (this.ending.returns.length > 0) {
      ways.unshift({
        tag: 'return',
        code: [returns(this.returnsValue() ? member(read(outcome), 'value') : undefined)],
      });
    }
    const test = (tag: string): Node =>
      this.needsTags
        ? binary(member(read(outcome), this.tagKey), '===', literal(tag))
        : read(outcome);
    // A loop that never ends by itself has to have taken the last way, if not one of the others.
    const certain = results ? undefined : ways.pop();
    return [
      declare('const', outcome, call),
      ...ways.map(({ tag, code }) => when(test(tag), asBody(code))),
      ...(certain?.code ?? unpack(results ?? [])),
    ];
  }

  private returnsValue(): boolean {
    return this.ending.returns.some(({ argument }) => argument);
  }

  private returnedValue(node: NodeOf<'ReturnStatement'>): Node | undefined {
    const { argument } = node;
    if (!argument) return this.returnsValue() ? this.unit.runtime.undefined() : undefined;
    // As the value of a property, an unnamed function would be named after it.
    if (isAnonymousFunction(argument)) {
      return make('SequenceExpression', {
        expressions: [
          make('UnaryExpression', { operator: 'void', argument: literal(0) }),
          argument,
        ],
      });
    }
    const { owner } = this.unit;
    // An async generator awaits what the student returns. An outer helper's record needs no waiting.
    const awaits = 'async' in owner && owner.async && owner.generator && !isNew(node);
    return awaits ? make('AwaitExpression', { argument }) : argument;
  }

  private outcome(tag: string, entries: [string, Node][]): Node {
    if (!this.needsTags && entries.length > 0) return record(entries);
    const asConst = make('TSTypeReference', { typeName: name('const') });
    const word = this.unit.analysis.source.typescript
      ? make('TSAsExpression', { expression: literal(tag), typeAnnotation: asConst })
      : literal(tag);
    return record([[this.tagKey, word], ...entries]);
  }
}

function unusedKey(key: string, taken: string[]): string {
  return taken.includes(key) ? unusedKey(joinWords(key, 'again'), taken) : key;
}
