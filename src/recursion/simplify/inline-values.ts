import type { Node } from '../../syntax/nodes.ts';
import type { Unit } from '../translate/place.ts';
import { anchorOf, statement } from '../tree/build.ts';
import { isNew, transform } from '../tree/edit.ts';
import {
  headOf,
  isAnonymousFunction,
  isInert,
  locate,
  takesPlainValue,
} from '../tree/evaluation.ts';
import { contains, findAll, runsOnItsOwn } from '../tree/search.ts';
import { hides, isClosed, mapAllLists, splitDeclaration } from '../tree/statements.ts';
import type { Variable } from '../tree/variable.ts';
import { Usage } from './usage.ts';
import { widthOf } from './width.ts';

/** `const variable = value`, where the rewrite may do away with the variable. */
interface Definition {
  variable: Variable;
  value: Node;
}

/** In characters. A longer value, or line, is easier to read with a name for the value. */
const WIDEST_VALUE = 64;
const WIDEST_LINE = 80;

/** Puts values where they are used, and drops the declarations that nothing needs any more. */
export function inlineValues(body: Node[], unit: Unit): Node[] {
  const inliner = new Inliner(new Usage(body), unit);
  return mapAllLists(body, (list) => inliner.inlineList(list));
}

class Inliner {
  private readonly usage: Usage;
  private readonly unit: Unit;

  constructor(usage: Usage, unit: Unit) {
    this.usage = usage;
    this.unit = unit;
  }

  /** Goes backwards, so that values with effects fill a call's arguments in their own order. */
  inlineList(list: Node[]): Node[] {
    /** What follows the statement at hand, with the nearest last. */
    const later: Node[] = [];
    for (const node of list.flatMap((each) => this.oneByOne(each)).reverse()) {
      const definition = this.definitionIn(node);
      if (definition && this.usage.of(definition.variable).reads === 0)
        later.push(...this.withoutUnused(node, definition));
      else if (!definition || !this.inline(definition, later)) later.push(node);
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
    if (!variable || variable.pinned || variable.keepsAssignments || variable.lendsType)
      return false;
    const { writes, declarations } = this.usage.of(variable);
    return (
      writes === 0 &&
      declarations === 1 &&
      (variable.relieved || variable.role === 'temporary' || variable.role === 'version')
    );
  }

  private definitionIn(node: Node): Definition | undefined {
    if (node.type !== 'VariableDeclaration' || node.kind.endsWith('using')) return undefined;
    const [only, another] = node.declarations;
    const variable = only?.id.variable;
    if (!only || another || !this.isExpendable(variable) || isAnonymousFunction(only.init))
      return undefined;
    return { variable, value: only.init ?? this.unit.runtime.undefined() };
  }

  private withoutUnused(node: Node, { variable, value }: Definition): Node[] {
    if (!this.isInert(value))
      return [variable.role === 'source' ? node : statement(value, anchorOf(node))];
    this.usage.add(value, -1);
    return [];
  }

  private inline(definition: Definition, later: Node[]): boolean {
    const { variable, value } = definition;
    const { reads } = this.usage.of(variable);
    const isAlias = value.type === 'Identifier' && this.isInert(value);
    if (reads > 1 && !isAlias && !isSmallConstant(value)) return false;

    // Only a variable of the rewrite's own can go anywhere, because its name is still open.
    const stopAt =
      isAlias && value.variable?.role !== 'source' && !value.variable?.pinned
        ? undefined
        : isSealed;
    const users = this.usersOf(definition, later, stopAt);
    if (!users) return false;
    const isWelcome = (user: Node): boolean =>
      (isAlias && variable.role !== 'source') || readsBetterIn(user, definition);
    if (!users.every((index) => later[index] && isWelcome(later[index]))) return false;

    for (const index of users) {
      const user = later[index];
      if (user)
        later[index] = transform(user, (node) => (node.variable === variable ? value : undefined));
    }
    this.usage.add(value, reads - 1);
    return true;
  }

  /** The statements that hold all the reads, if the value would be the same in each of them. */
  private usersOf(
    { variable, value }: Definition,
    later: Node[],
    stopAt?: (node: Node) => boolean,
  ): number[] | undefined {
    const isMention = (node: Node): boolean => node.variable === variable;
    const canWait = this.isInert(value);
    const users = [];
    let missing = this.usage.of(variable).reads;

    for (let index = later.length - 1; missing > 0; index--) {
      const node = later[index];
      if (!node) return undefined;
      const found = findAll(node, isMention, stopAt).length;
      if (found > 0) users.push(index);
      missing -= found;
      if (!canWait && !(found > 0 ? this.isFirstEffect(node, isMention) : this.doesNothing(node)))
        return undefined;
    }
    return users;
  }

  private isFirstEffect(node: Node, isMention: (node: Node) => boolean): boolean {
    const head = headOf(node);
    const found = head && locate(head, isMention);
    return !!found && takesPlainValue(found) && found.earlier.every((part) => this.isInert(part));
  }

  private doesNothing(node: Node): boolean {
    if (node.type !== 'VariableDeclaration') return node.type === 'FunctionDeclaration';
    return (
      !node.kind.endsWith('using') &&
      node.declarations.every(
        ({ id, init }) =>
          id.access === 'declare' && !isSeenEarly(id.variable) && (!init || this.isInert(init)),
      )
    );
  }

  private isInert(node: Node): boolean {
    return isInert(node, this.usage.holdsStill);
  }
}

/** Whether a call could tell if it comes before or after the variable's declaration. */
function isSeenEarly(variable: Variable | undefined): boolean {
  return !!variable && (variable.usedEarly || variable.captured || !!variable.exposure);
}

function isSmallConstant(value: Node): boolean {
  return value.type === 'Literal' && !value.regex && value.raw.length <= 'false'.length;
}

/** Code that may run later, twice, or with other meanings for some names. */
function isSealed(node: Node): boolean {
  if (node.type === 'BlockStatement') return isClosed(node.body);
  if (node.type === 'SwitchStatement')
    return node.cases.some(({ consequent }) => isClosed(consequent));
  if (node.type === 'CatchClause') return hides(node.param);
  if (node.type === 'UnaryExpression')
    return node.operator === 'delete' && node.argument.type === 'Identifier';
  return (
    node.site !== undefined || node.type === 'ClassBody' || (runsOnItsOwn(node) && !node.runsAtOnce)
  );
}

/**
 * The student's statements keep the names that they use. A value goes into the rewrite's own: the
 * arguments of a helper, its results, and the next value of the same variable.
 */
function readsBetterIn(root: Node, { variable, value }: Definition): boolean {
  const isMention = (node: Node): boolean => node.variable === variable;
  const growth = widthOf(value) - variable.name.length;
  const users = findAll(root, (node) => {
    const head = headOf(node);
    return head !== undefined && contains(head, isMention);
  });
  return (
    users.length > 0 &&
    users.every((user) => {
      const head = headOf(user) ?? user;
      const fits =
        growth <= 4 || (widthOf(value) <= WIDEST_VALUE && widthOf(head) + growth <= WIDEST_LINE);
      if (!fits) return false;
      if (contains(head, (node) => node.call !== undefined && contains(node, isMention)))
        return true;
      if (variable.role === 'source') return false;
      if (
        variable.role === 'temporary' ||
        (user.type === 'ReturnStatement' && (isNew(head) || isMention(head)))
      )
        return true;
      const declared =
        user.type === 'VariableDeclaration' ? user.declarations[0]?.id.variable : undefined;
      return declared?.role === 'version' && declared.binding === variable.binding;
    })
  );
}
