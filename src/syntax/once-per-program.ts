import type { Root } from './nodes.ts';

/**
 * Works a fact out once for each tree. The answer is hidden on the tree itself: in a WeakMap it
 * would keep each file's tree alive until a full garbage collection.
 */
export function oncePerProgram<Fact extends object, Tree extends object = Root>(
  workOut: (program: Tree) => Fact,
): (program: Tree) => Fact {
  const key = Symbol();
  return (program) => {
    const known = Reflect.get(program, key) as Fact | undefined;
    if (known) return known;
    const fact = workOut(program);
    // Not enumerable, so that a changed copy of the tree does not take it along.
    Reflect.defineProperty(program, key, { value: fact });
    return fact;
  };
}
