import type { Node } from '../../syntax/nodes.ts';
import { assume } from '../outcomes.ts';
import { anchorOf, statement } from '../tree/build.ts';
import { isNew, transform } from '../tree/edit.ts';
import { isAnonymousFunction, isPure } from '../tree/evaluation.ts';
import { siteAround } from '../tree/loop-site.ts';
import { isEmptyCollection, isStableArithmetic, onlyReads } from '../tree/purity.ts';
import { findAll } from '../tree/search.ts';
import { mapAllLists, splitDeclaration } from '../tree/statements.ts';
import type { Variable } from '../tree/variable.ts';
import type { Unit } from '../unit.ts';
import { blocksInlining, doesNothing, isFirstEffect } from './moving-values.ts';
import {
  isScratchName,
  isSmallConstant,
  isSmallStep,
  onlyNamesOperands,
  readsBetterIn,
  type Definition,
} from './reading-values.ts';
import { Usage } from './usage.ts';

/** `i + 1` is shorter than any name for it. */
const MOST_COPIES = 4;

/** Puts values where they are used, and drops the declarations that nothing needs any more. */
export function inlineValues(body: Node[], unit: Unit): Node[] {
  const inliner = new Inliner(new Usage(body), unit);
  return mapAllLists(body, (list) => inliner.inlineList(list));
}

class Inliner {
  private readonly usage: Usage;
  private readonly unit: Unit;
  /** Whether the move that was last tried takes a value past another that reads a property. */
  private hasReordered = false;

  constructor(usage: Usage, unit: Unit) {
    this.usage = usage;
    this.unit = unit;
  }

  /** Goes backwards, so that values with effects fill a call's arguments in their own order. */
  inlineList(list: Node[]): Node[] {
    /** What follows the statement at hand, with the nearest last. */
    const later: Node[] = [];
    const nodes = list.flatMap((each) => this.oneByOne(each));
    // Two choices in one call are hard to tell apart, and to name only one would look arbitrary.
    const choices = this.unit.analysis.isLesson ? nodes.filter(declaresChoice) : [];
    for (const node of nodes.reverse()) {
      const definition = this.definitionIn(node);
      const staysNamed = choices.length > 1 && choices.includes(node);
      if (definition && this.usage.of(definition.variable).reads === 0)
        later.push(...this.withoutUnused(node, definition));
      else if (!definition || staysNamed || !this.inline(definition, later)) later.push(node);
    }
    return later.reverse();
  }

  private oneByOne(node: Node): Node[] {
    const isMixed =
      node.type === 'VariableDeclaration' &&
      node.declarations.some(({ id }) => this.isExpendable(id.variable));
    return isMixed ? splitDeclaration(node) : [node];
  }

  private isExpendable(variable: Variable | undefined): variable is Variable {
    if (!variable || variable.hasFixedName || variable.keepsAssignments || variable.usedInTypeof)
      return false;
    const { writes, declarations } = this.usage.of(variable);
    return (
      writes === 0 &&
      declarations === 1 &&
      (variable.isRewritten ||
        variable.role === 'temporary' ||
        variable.role === 'version' ||
        this.isScratch(variable))
    );
  }

  /** The `temp` of a swap, which passing both values at once makes needless. */
  private isScratch({
    name,
    binding,
    escapes,
    captured,
    usedBeforeDeclaration,
  }: Variable): boolean {
    const isPlain =
      this.unit.analysis.isLesson &&
      !this.unit.types &&
      !escapes &&
      !captured &&
      !usedBeforeDeclaration;
    return isPlain && binding?.references.length === 2 && isScratchName(name);
  }

  private definitionIn(node: Node): Definition | undefined {
    if (node.type !== 'VariableDeclaration' || node.kind.endsWith('using')) return undefined;
    const [only, another] = node.declarations;
    const variable = only?.id.variable;
    if (!only || another || !this.isExpendable(variable) || isAnonymousFunction(only.init))
      return undefined;
    // `var q;` leaves a parameter `q` with the value that it was passed.
    if (!only.init && variable.role === 'source' && variable.binding?.kind === 'parameter')
      return undefined;
    return { variable, value: only.init ?? this.unit.runtime.undefined() };
  }

  private withoutUnused(node: Node, { variable, value }: Definition): Node[] {
    if (!this.isPure(value))
      return [variable.role === 'source' ? node : statement(value, anchorOf(node))];
    this.usage.add(value, -1);
    return [];
  }

  private inline(definition: Definition, later: Node[]): boolean {
    const { variable, value } = definition;
    const { reads } = this.usage.of(variable);
    const isAlias = value.type === 'Identifier' && this.isPure(value);
    const isStep = variable.role === 'version' && isSmallStep(value) && this.isPure(value);
    if (reads > (isStep ? MOST_COPIES : 1) && !isAlias && !isSmallConstant(value)) return false;

    // Only a variable of the rewrite's own can go anywhere, because its name is still open.
    const stopAt =
      isAlias && value.variable?.role !== 'source' && !value.variable?.hasFixedName
        ? undefined
        : blocksInlining;
    const users = this.usersOf(definition, later, stopAt);
    if (!users) return false;
    const acceptsValue = (user: Node): boolean =>
      (isAlias && variable.role !== 'source') ||
      (isStep && onlyNamesOperands(user, variable)) ||
      readsBetterIn(user, definition, this.unit.analysis.isLesson);
    if (!users.every((index) => later[index] && acceptsValue(later[index]))) return false;

    for (const index of users) {
      const user = later[index];
      if (user)
        later[index] = transform(user, (node) => (node.variable === variable ? value : undefined));
    }
    this.usage.add(value, reads - 1);
    const site = this.hasReordered ? siteAround(firstParsed(value), this.unit.sites) : undefined;
    if (site) assume(site, 'plain-reads', firstParsed(value));
    return true;
  }

  /** The statements that hold all the reads, if the value would be the same in each of them. */
  private usersOf(
    { variable, value }: Definition,
    later: Node[],
    stopAt?: (node: Node) => boolean,
  ): number[] | undefined {
    const isMention = (node: Node): boolean => node.variable === variable;
    const { hasPlainReads } = this.unit.analysis;
    const isStable = (part: Node): boolean =>
      hasPlainReads && isStableArithmetic(part, this.usage.isInvariant);
    const isPureItself = this.isPure(value);
    const canWait = isPureItself || isStable(value) || (hasPlainReads && isEmptyCollection(value));
    const commutes = hasPlainReads && onlyReads(value);
    const mayPass = (part: Node): boolean =>
      this.isPure(part) ||
      (((commutes && onlyReads(part)) || isStable(part)) && (this.hasReordered = true));
    const passesExactly = (node: Node, isUser: boolean): boolean =>
      isUser
        ? isFirstEffect(node, isMention, (part) => this.isPure(part))
        : doesNothing(node, (part) => this.isPure(part));
    this.hasReordered = false;
    const users = [];
    let missing = this.usage.of(variable).reads;

    for (let index = later.length - 1; missing > 0; index--) {
      const node = later[index];
      if (!node) return undefined;
      const found = findAll(node, isMention, stopAt).length;
      if (found > 0) users.push(index);
      missing -= found;
      if (isPureItself || passesExactly(node, found > 0)) continue;
      if (canWait) this.hasReordered = true;
      else if (!(found > 0 ? isFirstEffect(node, isMention, mayPass) : doesNothing(node, mayPass)))
        return undefined;
    }
    return users;
  }

  private isPure(node: Node): boolean {
    return isPure(node, this.usage.isInvariant);
  }
}

function declaresChoice(node: Node): boolean {
  const [first] = node.type === 'VariableDeclaration' ? node.declarations : [];
  return (
    first?.init?.type === 'ConditionalExpression' &&
    first.id.variable?.lineage?.first.role === 'parameter'
  );
}

function firstParsed(value: Node): Node {
  return findAll(value, (node) => !isNew(node))[0] ?? value;
}
