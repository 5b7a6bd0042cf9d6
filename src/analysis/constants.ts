import type { Node } from '../syntax/nodes.ts';
import { withoutTypes } from '../syntax/shapes.ts';
import type { Scopes } from './scope.ts';

type Names = Pick<Scopes, 'bindingOf'>;

/** Whether a test always or never holds. Nothing if that depends on the run. */
export function truthOf(test: Node, names: Names): boolean | undefined {
  const node = withoutTypes(test);
  if (node.type === 'LogicalExpression' && node.operator !== '??') {
    const decisive = node.operator === '||';
    const sides = [truthOf(node.left, names), truthOf(node.right, names)];
    return sides.includes(decisive) ? decisive : sides.includes(undefined) ? undefined : !decisive;
  }
  if (node.type === 'UnaryExpression' && node.operator === '!') {
    const truth = truthOf(node.argument, names);
    return truth === undefined ? undefined : !truth;
  }
  if (node.type === 'ArrayExpression' || node.type === 'ObjectExpression') return true;
  const constant = constantOf(node, names, 0);
  return constant && !!constant.value;
}

/** A constant is followed through this many others. */
const MOST_STEPS = 8;

const OPERATIONS: Partial<Record<string, (a: number, b: number) => unknown>> = {
  ...{ '===': (a, b) => a === b, '!==': (a, b) => a !== b },
  ...{ '==': (a, b) => a == b, '!=': (a, b) => a != b },
  ...{ '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
  ...{ '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b, '%': (a, b) => a % b },
};

function constantOf(expression: Node, names: Names, steps: number): { value: unknown } | undefined {
  const node = withoutTypes(expression);
  const partOf = (part: Node): { value: unknown } | undefined =>
    steps < MOST_STEPS ? constantOf(part, names, steps + 1) : undefined;
  switch (node.type) {
    case 'Literal':
      return node.regex || node.bigint !== undefined ? undefined : node;
    case 'UnaryExpression': {
      if (node.operator === 'void') return { value: undefined };
      const operand = partOf(node.argument);
      if (operand && node.operator === '!') return { value: !operand.value };
      return operand && node.operator === '-' ? { value: -Number(operand.value) } : undefined;
    }
    case 'BinaryExpression': {
      const operate = OPERATIONS[node.operator];
      const left = operate && partOf(node.left);
      const right = left && partOf(node.right);
      // The casts are for the compiler: each operator takes any primitive.
      return right && { value: operate(left.value as number, right.value as number) };
    }
    case 'Identifier': {
      const binding = names.bindingOf(node);
      if (!binding)
        return /^(undefined|NaN)$/.test(node.name)
          ? { value: node.name === 'NaN' ? NaN : undefined }
          : undefined;
      const [only, another] = binding.declarations;
      // Another script, or `eval`, may assign a variable that is not a constant.
      const isShared = binding.scope.seenByEval || !binding.scope.parent;
      const isFixed =
        binding.kind === 'const' ||
        (!isShared &&
          binding.references.every(({ access }) => access !== 'write' && access !== 'update'));
      const declarator =
        only?.node.type === 'VariableDeclarator' && only.node.id === only.identifier
          ? only.node
          : undefined;
      const constant =
        isFixed && !another && declarator?.init ? partOf(declarator.init) : undefined;
      // A `var` is undefined until its declaration runs, which may be never.
      return binding.kind === 'var' && constant?.value ? undefined : constant;
    }
    default:
      return undefined;
  }
}
