/** A walk over a parser's tree that is driven by a table of rules. */
import type { Term } from '../tree/terms.ts';
import { operation, other, sequence } from './builders.ts';
import type { Operators } from './language.ts';
import type { SyntaxNode } from './syntax-node.ts';

export type Rule = (node: SyntaxNode, read: Reader) => Term | Term[];
/** By the type of node. A type that is not listed becomes an `Other`. */
export type Rules = Readonly<Record<string, Rule>>;

export class Reader {
  readonly #rules: ReadonlyMap<string, Rule>;
  readonly operators: Operators;
  /** The variables in scope, where it is the first assignment that declares one. */
  readonly locals: Set<string>;

  constructor(rules: ReadonlyMap<string, Rule>, operators: Operators, locals = new Set<string>()) {
    this.#rules = rules;
    this.operators = operators;
    this.locals = locals;
  }

  static of(operators: Operators, ...tables: Rules[]): Reader {
    return new Reader(new Map(tables.flatMap((table) => Object.entries(table))), operators);
  }

  /** A reader for an inner scope, which sees only `locals`. */
  within(locals: Iterable<string>, rules: Rules = {}): Reader {
    const added = Object.entries(rules);
    const all = added.length > 0 ? new Map([...this.#rules, ...added]) : this.#rules;
    return new Reader(all, this.operators, new Set(locals));
  }

  all(nodes: readonly SyntaxNode[]): Term[] {
    return nodes.flatMap((node) => (this.#rules.get(node.type) ?? opaque)(node, this));
  }

  term(node: SyntaxNode): Term {
    return this.block(node, [node]);
  }

  block(node: SyntaxNode, statements = node.namedChildren): Term {
    return sequence(node, this.all(statements));
  }

  /** `None` if the node has no such field. */
  field(node: SyntaxNode, name: string): Term {
    return this.block(node, node.fields(name).filter(isCode));
  }

  arguments(call: SyntaxNode): Term[] {
    return this.all(call.field('arguments')?.namedChildren ?? []);
  }

  operation(node: SyntaxNode, spelling: string, operands: Term[]): Term {
    return operation(node, spelling, operands, this.operators);
  }
}

/** A field may take in the punctuation around its value. */
function isCode({ type }: SyntaxNode): boolean {
  return /^\w/.test(type);
}

/** A field that the grammar always fills. */
export function field(node: SyntaxNode, name: string): SyntaxNode {
  const child = node.field(name);
  if (!child) throw new Error(`The grammar gave a ${node.type} without its ${name}.`);
  return child;
}

export function forTypes(types: string, rule: Rule): Rules {
  return Object.fromEntries(types.split(' ').map((type) => [type, rule]));
}

export function childrenOfType(node: SyntaxNode, ...types: string[]): SyntaxNode[] {
  return node.namedChildren.filter(({ type }) => types.includes(type));
}

export const opaque: Rule = (node, read) => other(node, read.all(node.namedChildren));
