import { freeNamesOf } from '../../analysis/global-uses.ts';
import type { MemberUse } from '../../analysis/member-uses.ts';
import type { Program } from '../../analysis/program.ts';
import { GLOBAL_OBJECTS } from '../../analysis/stand-ins.ts';
import { assignmentIn, keyOf } from '../../analysis/value-flow.ts';
import type { Node } from '../../syntax/nodes.ts';
import { isTypeWrapper } from '../../syntax/shapes.ts';
import { STANDARD_GLOBALS } from '../patterns/standard-globals.ts';

/** A use of a global, with the members that are taken from it on the spot. */
export interface GlobalNeed {
  /** `Math`, and then `floor`. Each has the node that ends with it. */
  steps: { name: string; node: Node }[];
}

/** These are words of the language, or of its modules, and not its library. */
const NO_LIBRARY = new Set([
  'undefined',
  'NaN',
  'Infinity',
  'arguments',
  'require',
  'module',
  'exports',
  '__dirname',
  '__filename',
]);

/** Every object has these, and they lead to other built-ins. */
const LEADS_ELSEWHERE = /^(constructor|prototype|__proto__|call|apply|bind)$/;

export function globalNeedsIn(program: Program): GlobalNeed[] {
  return [...freeNamesOf(program), ...disguisedIn(program)].flatMap(([name, nodes]) =>
    NO_LIBRARY.has(name) || isOwn(name, program)
      ? []
      : nodes
          .flatMap((node) => chainsFrom([{ name, node }], node, program))
          .map(withoutWindow)
          .filter(
            ({ steps: [first] }) =>
              first && !NO_LIBRARY.has(first.name) && !isOwn(first.name, program),
          ),
  );
}

/** In a sloppy script, `this.Math` is `Math`, and `var Math;` leaves it as it was. */
function disguisedIn(program: Program): [name: string, nodes: Node[]][] {
  const redeclared = program.references.flatMap(({ binding, identifier }): [string, Node[]][] =>
    binding?.kind === 'var' &&
    binding.scope.node.type === 'Program' &&
    STANDARD_GLOBALS.has(binding.name) &&
    binding.references.every(({ access }) => access === 'read')
      ? [[binding.name, [identifier]]]
      : [],
  );
  const isOnThis = (use: MemberUse): boolean =>
    use.type === 'MemberExpression' &&
    /^(This|Call)Expression$/.test(use.object.type) &&
    !isOwnObject(use.object);
  const isOwnObject = (node: Node): boolean =>
    program.values
      .of(node)
      .some((value) => value.type === 'ClassBody' || value.type === 'ObjectExpression');
  const taken = [...STANDARD_GLOBALS]
    .filter((name) => /^([A-Z]|eval$|parse)/.test(name) && !program.definitions.members.has(name))
    .map((name): [string, Node[]] => [name, (program.memberUses.get(name) ?? []).filter(isOnThis)]);
  return [...redeclared, ...taken];
}

/** Another script declares it, or the program makes it by assigning. */
function isOwn(name: string, program: Program): boolean {
  if (STANDARD_GLOBALS.has(name) || GLOBAL_OBJECTS.includes(name)) return false;
  return (
    program.modules.globalsNamed(name).length > 0 ||
    program.definitions.undeclared.has(name) ||
    program.values.assignedGlobal(name).length > 0
  );
}

function chainsFrom(steps: GlobalNeed['steps'], node: Node, program: Program): GlobalNeed[] {
  const parent = program.parentOf(node);
  if (!parent) return [{ steps }];
  if (isTypeWrapper(parent) || parent.type === 'ChainExpression')
    return chainsFrom(steps, parent, program);
  if (parent.type === 'MemberExpression' && parent.object === node) {
    const name = keyOf(parent, program);
    if (name === undefined || LEADS_ELSEWHERE.test(name)) return [{ steps }];
    return chainsFrom([...steps, { name, node: parent }], parent, program);
  }
  // `const { floor, max } = Math;`
  const { target, value } = assignmentIn(parent) ?? {};
  const isPassedOn =
    parent.type === 'AssignmentExpression' &&
    program.parentOf(parent)?.type !== 'ExpressionStatement';
  if (isPassedOn || value !== node || target?.type !== 'ObjectPattern') return [{ steps }];
  return target.properties.map((item) => {
    const name = item.type === 'Property' ? keyOf(item, program) : undefined;
    const isTaken = name !== undefined && !LEADS_ELSEWHERE.test(name);
    return { steps: isTaken ? [...steps, { name, node: item }] : steps };
  });
}

/** `window.Math` is `Math`. */
function withoutWindow({ steps }: GlobalNeed): GlobalNeed {
  const start = steps.findIndex(({ name }) => !GLOBAL_OBJECTS.includes(name));
  return { steps: start < 0 ? steps.slice(-1) : steps.slice(start) };
}
