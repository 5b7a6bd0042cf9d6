import { ArgumentError } from '../../syntax/argument-error.ts';
import type { Node } from '../../syntax/nodes.ts';
import type { Path } from '../../syntax/paths.ts';
import { isClass, isFunction } from '../../syntax/shapes.ts';
import { isNode, walk } from '../../syntax/walk.ts';
import {
  asArrayType,
  declaredFunctionIn,
  formOf,
  isBlockAt,
  itemsAt,
  namesVariable,
  unwrapped,
} from './normal-form.ts';
import type { Settings } from './options.ts';
import { isUnordered } from './order.ts';
import { placeholderIn, type Placeholder } from './placeholders.ts';
import { STANDARD_GLOBALS } from './standard-globals.ts';
import type { Construct, Run, Sequence, Template } from './template.ts';

const ANY_NODE: Placeholder = { is: 'one', name: undefined };
const ANY_RUN: Run = { is: 'run', name: undefined };

/** A pattern that leaves these out says nothing about them. */
const TYPE_FIELDS = [
  ...['typeAnnotation', 'returnType', 'typeParameters', 'typeArguments', 'superTypeParameters'],
  ...['implements', 'accessibility', 'readonly', 'override', 'definite'],
];
/** Nor about these, unless it is `exact`. */
const FURTHER_PARTS = ['alternate', 'handler', 'finalizer', 'superClass', 'decorators'];

/** Turns the statements of a snippet into a template. */
export function compile(statements: readonly Node[], settings: Settings): Sequence {
  const skipsUsed = new Set<unknown>();

  function templateAt(path: Path): Template {
    const node = settings.functionForms ? unwrapped(path.node) : asArrayType(unwrapped(path.node));
    if (node.type === 'TSAnyKeyword' && settings.ignoresExtras)
      return { is: 'one', name: undefined, optional: true, annotation: undefined };
    const placeholder = placeholderIn(node) ?? (isAnyCondition(path) ? ANY_NODE : undefined);
    if (placeholder) return standIn(placeholder, { ...path, node });
    const declared = settings.functionForms ? undefined : declaredFunctionIn(node);
    if (!declared) return constructAt({ ...path, node });
    const construct = constructAt({ ...path, node: declared.init });
    construct.ignored.delete('id');
    construct.parts.set(
      'id',
      templateAt({ node: declared.id, parent: { ...path, node }, key: 'id' }),
    );
    return construct;
  }

  /** Nobody who writes `while (x)` means a loop on a lone variable. */
  function isAnyCondition({ node, key, parent }: Path): boolean {
    if (!settings.ignoresNames || key !== 'test' || parent?.node.type === 'SwitchCase')
      return false;
    return (
      node.type === 'Identifier' && !node.name.startsWith('__') && !STANDARD_GLOBALS.has(node.name)
    );
  }

  function standIn(placeholder: Placeholder, path: Path): Template {
    if (placeholder.is === 'run')
      return { is: 'run', name: placeholder.name, required: isAskedFor(path) };
    const type = path.node.type === 'Identifier' ? path.node.typeAnnotation : undefined;
    const annotation = type ? templateAt({ node: type, parent: path, key: 'type' }) : undefined;
    if (placeholder.is === 'parameter') return { ...placeholder, annotation };
    const { name } = placeholder;
    return { is: 'one', name, annotation, optional: name === undefined && mayBeLeftOut(path) };
  }

  function constructAt(path: Path): Construct {
    const { node } = path;
    const form = formOf(node, settings);
    const skips = settings.skipped.filter(({ type, field }) => type === node.type && field in node);
    for (const skip of skips) skipsUsed.add(skip);
    const ignored = new Set([
      ...skips.map(({ field }) => field),
      ...unsaidIn(node).filter((key) => !form.parts.has(key) && !form.traits.has(key)),
    ]);

    const parts: Construct['parts'] = new Map();
    for (const [key, part] of form.parts) {
      if (ignored.has(key)) continue;
      const isWholeBody = isNode(part) && (!isBlockAt(node, key) || placeholderIn(part));
      const items = (isWholeBody ? [part] : itemsAt(node, key, form)).map((item) =>
        templateAt({ node: item, parent: path, key }),
      );
      parts.set(key, isWholeBody && items[0] ? items[0] : sequenceAt(node, key, items));
    }
    // A callback further in is not what `args` means: `xs.map((x) => x + args[0])`.
    const ownsParameters = isFunction(node) && !path.parent && mentionsParameter(node);
    const { kind, traits } = form;
    const returns =
      kind === 'ReturnStatement' || (kind !== 'Function' && [...parts.values()].some(holdsReturn));
    return withNaming(
      { is: 'construct', kind, traits, parts, ignored, ownsParameters, returns },
      path,
    );
  }

  function unsaidIn(node: Node): string[] {
    return [
      ...(settings.ignoresExtras ? TYPE_FIELDS : []),
      ...(settings.ignoresExtras && node.type === 'Identifier' ? ['optional'] : []),
      ...(settings.exact ? [] : FURTHER_PARTS),
      ...(settings.exact || node.type !== 'ClassBody' ? [] : ['body']),
      ...(settings.exact || node.type !== 'SwitchStatement' ? [] : ['cases']),
      ...(isFunction(node) && !settings.functionForms ? ['id'] : []),
    ];
  }

  function sequenceAt(node: Node, key: string, items: Template[]): Sequence {
    if (isBlockAt(node, key)) return block(items);
    const isOpen =
      !settings.exact && (node.type === 'ClassBody' || /^(cases|declarations)$/.test(key));
    const allowsOthers = isOpen && !items.some(isCapturedRun);
    return {
      is: 'sequence',
      nested: false,
      unordered: !settings.functionForms && isUnordered(node, items),
      items: allowsOthers ? [...items.flatMap((item) => [ANY_RUN, item]), ANY_RUN] : items,
    };
  }

  /** A capture of statements has to know where they begin and end. */
  function block(items: Template[]): Sequence {
    const nested = !settings.exact && !items.some((item) => 'name' in item && item.name);
    return {
      is: 'sequence',
      nested,
      items: nested ? items.filter(({ is }) => is !== 'run') : items,
    };
  }

  function withNaming(construct: Construct, path: Path): Construct {
    const { node } = path;
    if (node.type !== 'Identifier' || STANDARD_GLOBALS.has(node.name)) return construct;
    const exact = /^__(.+)/.exec(node.name)?.[1];
    if (!settings.ignoresNames || !namesVariable(path)) return { ...construct, alias: exact };
    if (exact) construct.traits.set('name', exact);
    else construct.ignored.add('name');
    return construct;
  }

  const sequence = block(
    statements.map((node) => templateAt({ node, parent: undefined, key: undefined })),
  );
  const idle = settings.skipped.find((skip) => !skipsUsed.has(skip));
  if (idle) throw new ArgumentError(`The pattern has no \`${idle.type}.${idle.field}\` to skip.`);
  return sequence;
}

function holdsReturn(part: Template | Sequence): boolean {
  if (part.is === 'sequence') return part.items.some(holdsReturn);
  return part.is === 'construct' && part.returns;
}

/** `else ...` and `let x = ...` spell out the `else` and the `=`, where `for (...)` does not. */
function isAskedFor({ parent, key }: Path): boolean {
  if (key === 'init') return parent?.node.type === 'VariableDeclarator';
  return key === 'alternate' || key === 'superClass' || key === 'value';
}

function isCapturedRun(item: Template): boolean {
  return item.is === 'run' && item.name !== undefined;
}

/** The name of a function or class, and the parameter of a `catch`. */
function mayBeLeftOut({ parent, key }: Path): boolean {
  if (!parent || (key !== 'id' && key !== 'param')) return false;
  return isFunction(parent.node) || isClass(parent.node) || parent.node.type === 'CatchClause';
}

function mentionsParameter(root: Node): boolean {
  let mentions = false;
  walk(root, (node) => {
    mentions ||= placeholderIn(node)?.is === 'parameter';
  });
  return mentions;
}
