import type { Origin } from '../../tree/origin.ts';
import type { SyntaxNode } from '../syntax-node.ts';
import { bareName } from './names.ts';

interface Fixity {
  precedence: number;
  isRight: boolean;
}

/** Those of the Prelude and of the usual modules. Any other is `infixl 9`. */
const STANDARD: [keyword: string, precedence: number, operators: string][] = [
  ['infixr', 9, '.'],
  ['infixr', 8, '^ ^^ **'],
  ['infixl', 7, '* / div mod rem quot % .&.'],
  ['infixl', 6, '+ -'],
  ['infixr', 6, '<>'],
  ['infixr', 5, ': ++ :|'],
  ['infix', 5, '\\\\ .|.'],
  ['infix', 4, '== /= < <= > >= elem notElem'],
  ['infixl', 4, '<$> <$ $> <*> <* *>'],
  ['infixr', 3, '&& *** &&&'],
  ['infixl', 3, '<|>'],
  ['infixr', 2, '||'],
  ['infixl', 1, '>> >>= & <&>'],
  ['infixr', 1, '=<< >=> <=< >>> <<<'],
  ['infixr', 0, '$ $! seq'],
  ['infixl', 0, 'on'],
];

const fixitiesByModule = new WeakMap<SyntaxNode, Map<string, Fixity>>();

/** The grammar knows no fixity, and reads `a * b + c` as `a * (b + c)`. This groups it anew. */
export function byFixity<Value>(
  node: SyntaxNode,
  operand: (node: SyntaxNode) => Value,
  combine: (origin: Origin, operator: SyntaxNode, left: Value, right: Value) => Value,
): Value {
  const fixities = fixitiesAround(node);
  const chain = flatten(node);
  let index = 0;

  const climb = (lowest: number): Value => {
    const first = chain[index] ?? node;
    let left = operand(first);
    for (let operator = chain[index + 1]; operator; operator = chain[index + 1]) {
      const { precedence = 9, isRight = false } = fixities.get(bareName(operator).text) ?? {};
      if (precedence < lowest) break;
      index += 2;
      const right = climb(isRight ? precedence : precedence + 1);
      const origin = { type: node.type, start: first.start, end: (chain[index] ?? node).end };
      left = combine(origin, operator, left, right);
    }
    return left;
  };
  return climb(0);
}

/** Operands and operators, in turn. */
function flatten(node: SyntaxNode): SyntaxNode[] {
  if (node.type !== 'infix') return [node];
  return ['left_operand', 'operator', 'right_operand'].flatMap((field) =>
    node.fields(field).slice(-1).flatMap(flatten),
  );
}

function fixitiesAround(node: SyntaxNode): Map<string, Fixity> {
  if (node.parent) return fixitiesAround(node.parent);
  const fixities = fixitiesByModule.get(node) ?? fixitiesOf(node);
  fixitiesByModule.set(node, fixities);
  return fixities;
}

function fixitiesOf(module: SyntaxNode): Map<string, Fixity> {
  const declared = (module.field('declarations')?.namedChildren ?? [])
    .filter(({ type }) => type === 'fixity')
    .map((node): (typeof STANDARD)[number] => [
      node.children[0]?.text ?? '',
      Number(node.field('precedence')?.text ?? 9),
      node
        .fields('operator')
        .map((operator) => bareName(operator).text)
        .join(' '),
    ]);
  return new Map(
    [...STANDARD, ...declared].flatMap(([keyword, precedence, operators]) =>
      operators.split(' ').map((name) => [name, { precedence, isRight: keyword === 'infixr' }]),
    ),
  );
}
