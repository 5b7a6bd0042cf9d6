import type { FunctionNode, Node } from '../../syntax/nodes.ts';
import { boundIdentifiers, withoutTypes } from '../../syntax/shapes.ts';
import { MUTATING_METHODS } from '../../analysis/built-in-methods.ts';
import { memberName } from '../../analysis/definitions.ts';
import { isChanged } from '../analyse/built-ins.ts';
import type { FileAnalysis } from '../analyse/file-analysis.ts';
import { lastNameOf } from '../naming/words.ts';
import { completesNormally, escapingJumps, isBrokenOutOf } from '../tree/flow.ts';
import { globalName, kindsOf } from '../tree/kinds-of.ts';
import { ARRAY, ITERATOR, NONE, NULLISH, OTHER } from '../tree/kinds.ts';
import type { ElementLoop, LoopSite, Walk } from '../tree/loop-site.ts';
import { contains, findAll, isFunctionBoundary, isInside } from '../tree/search.ts';
import type { Types } from '../tree/types.ts';
import type { Calls } from './calls.ts';
import type { Evidence } from './evidence.ts';
import { GENERATOR, INHERITS, INSTANCE, USED_AS_ARRAY } from './observed-kinds.ts';

interface Context {
  analysis: FileAnalysis;
  evidence: Evidence;
  types: Types | undefined;
}

/** How a `for…of` or `for…in` can walk an index. Nothing if the file shows that it must not. */
export function walkOf(site: LoopSite, context: Context): Walk | undefined {
  const { loop } = site;
  if (loop.type === 'ForInStatement') return hasPlainKeys(loop, site, context) ? 'keys' : undefined;
  if (loop.type !== 'ForOfStatement' || loop.await) return undefined;
  const { analysis, evidence, types } = context;
  const observed = evidence.observedKindsOf(loop.right) & ~NULLISH;
  const changes = changesTo(collectionOf(loop.right), loop, context);
  const canIndex = !types && analysis.trusts('Array.prototype.values');

  const usedAs =
    observed | (loop.right.type === 'Identifier' && changes.some(isIndexed) ? USED_AS_ARRAY : NONE);
  const isArray =
    observed === ARRAY ||
    isTestedAsArray(loop, analysis) ||
    (usedAs & ~(ARRAY | OTHER)) === USED_AS_ARRAY;
  if (canIndex && isArray) return 'index';
  if (changes.length > 0) return undefined;
  const isLazy =
    observed & (GENERATOR | INSTANCE) || (observed & ITERATOR && !('callee' in loop.right));
  return isLazy && !canRunAhead(loop, context) ? undefined : 'copy';
}

/** `if (Array.isArray(items)) for (const item of items) …` */
function isTestedAsArray(loop: ElementLoop, { ancestorsOf }: FileAnalysis): boolean {
  const { variable } = loop.right;
  const asksIfArray = (test: Node): boolean =>
    test.type === 'BinaryExpression'
      ? test.operator === 'instanceof' &&
        test.left.variable === variable &&
        globalName(test.right) === 'Array'
      : test.type === 'CallExpression' &&
        lastNameOf(test.callee) === 'isArray' &&
        test.arguments[0]?.variable === variable;
  return (
    !!variable &&
    !variable.mutable &&
    ancestorsOf(loop).some(
      (node) =>
        node.type === 'IfStatement' && isInside(loop, node.consequent) && asksIfArray(node.test),
    )
  );
}

/** `table` for `table.entries()`. */
function collectionOf(iterable: Node): Node {
  const node = withoutTypes(iterable);
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return node;
  return node.arguments.length === 0 &&
    /^(keys|values|entries)$/.test(memberName(node.callee) ?? '')
    ? node.callee.object
    : node;
}

/** `xs[i] = …`, on the very value that is walked. */
function isIndexed(change: Node): boolean {
  return (
    change.type === 'MemberExpression' && change.computed && change.object.type === 'Identifier'
  );
}

/** The members through which the loop, or a function of the file that it calls, changes a collection. */
function changesTo(collection: Node, loop: ElementLoop, { analysis, evidence }: Context): Node[] {
  const names = new Set(aliasesOf(collection));
  const changes: Node[] = [];
  const code = new Set<Node>([loop.body]);
  for (const part of code) {
    for (const node of findAll(part, ({ type }) => type.endsWith('Expression'))) {
      if (node.type === 'MemberExpression' && names.has(identityOf(node.object))) {
        const use = analysis.parentOf(node);
        const mutates =
          use?.type === 'CallExpression' && MUTATING_METHODS.has(memberName(node) ?? '');
        if (mutates || isChanged(node, analysis.parentOf) || use?.type === 'UpdateExpression')
          changes.push(node);
      }
      if (node.type !== 'CallExpression') continue;
      for (const called of evidence.calls.functionsCalledBy(node)) {
        code.add(called);
        for (const [index, argument] of node.arguments.entries())
          if (names.has(identityOf(argument)))
            names.add(called.params[index]?.variable ?? argument);
      }
    }
  }
  return changes;
}

/** The same for all mentions of a variable, and for all fields of one name. */
function identityOf(value: Node): unknown {
  const node = withoutTypes(value);
  if (node.type !== 'MemberExpression')
    return node.variable ?? (node.type === 'ThisExpression' ? 'this' : node);
  return node.computed ? identityOf(node.object) : `.${memberName(node) ?? ''}`;
}

/** The collection and its aliases: `const queue = pending` makes each an alias of the other. */
function aliasesOf(collection: Node): unknown[] {
  const uses = collection.variable?.binding?.references ?? [];
  const givers = uses.flatMap(({ writer }) =>
    writer?.type === 'VariableDeclarator' && writer.init && writer.id.variable ? writer.init : [],
  );
  const takers = [...(collection.variable?.binding?.scope.bindings.values() ?? [])].flatMap(
    ({ declarations: [first] }) =>
      first?.node.type === 'VariableDeclarator' && first.node.init?.variable === collection.variable
        ? first.identifier
        : [],
  );
  return [collection, ...givers, ...takers].map(identityOf);
}

/** Whether a generator can make all its values before the loop has seen the first. */
function canRunAhead(loop: ElementLoop, { evidence }: Context): boolean {
  const leavesEarly =
    isBrokenOutOf(loop) ||
    escapingJumps([loop]).size > 0 ||
    !completesNormally([loop.body]) ||
    contains(
      loop.body,
      ({ type }) => /^(Return|Throw)Statement$|^Yield/.test(type),
      isFunctionBoundary,
    );
  const source = withoutTypes(loop.right);
  const generators =
    source.type === 'CallExpression' ? evidence.calls.functionsCalledBy(source) : [];
  return (
    !leavesEarly &&
    generators.length > 0 &&
    generators.every((each) => each.generator && isPureGenerator(each, evidence.calls))
  );
}

/** Whether a generator does nothing but work out its values from its parameters. */
function isPureGenerator(generator: FunctionNode, calls: Calls): boolean {
  return !contains(generator, (node) => {
    const home = node.variable?.binding?.scope.owner.node;
    if (node.variable?.mutable && home !== generator) return true;
    if (node.type === 'MemberExpression') return globalName(node.object) !== 'Math';
    if (node.type !== 'CallExpression') return /^(Throw|Try)Statement$/.test(node.type);
    return (
      node.callee.type !== 'MemberExpression' && !calls.functionsCalledBy(node).includes(generator)
    );
  });
}

function hasPlainKeys(loop: ElementLoop, site: LoopSite, context: Context): boolean {
  const { analysis, evidence, types } = context;
  const [key] = boundIdentifiers(loop.left);
  // Deleting the key at hand changes nothing about those to come.
  const deletesAnother = (change: Node): boolean =>
    analysis.parentOf(change)?.type === 'UnaryExpression' &&
    !(change.type === 'MemberExpression' && key && change.property.variable === key.variable);
  const shrinks = (change: Node): boolean =>
    change.type === 'MemberExpression' &&
    /^(pop|shift|splice|length)$/.test(memberName(change) ?? '');
  return (
    ['Object.keys', 'Object.prototype.*', 'Array.prototype.*'].every(analysis.trusts) &&
    !(evidence.observedKindsOf(loop.right) & (INHERITS | NULLISH)) &&
    kindsOf(loop.right) !== NULLISH &&
    !changesTo(withoutTypes(loop.right), loop, context).some(
      (each) => deletesAnother(each) || shrinks(each),
    ) &&
    (types?.hasStringKeys(site) ?? true)
  );
}
