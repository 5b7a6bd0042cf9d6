interface Point {
  x: number;
  y: number;
}

export function total(point: Point): number {
  const keys = keysIn(point);
  function sumKeys(sum: number): number {
    const { done, value } = keys.next();
    if (done) return sum;
    return sumKeys(sum + point[value as keyof Point]);
  }
  return sumKeys(0);
}

export function lastKey<T extends object>(object: T): keyof T | undefined {
  const keys = keysIn(object);
  function lastKeyFrom(last: keyof T | undefined): keyof T | undefined {
    const { done, value } = keys.next();
    if (done) return last;
    return lastKeyFrom(value as keyof T);
  }
  return lastKeyFrom(undefined);
}

export function joined(object: Record<string, number>): string {
  const keys = keysIn(object);
  function buildText(text: string): string {
    const { done, value } = keys.next();
    if (done) return text;
    return buildText(text + value);
  }
  return buildText('');
}

console.log(total({ x: 1, y: 2 }), lastKey({ a: 1, b: 2 }), joined({ a: 1, b: 2 }));

// Steps through the keys of an object as for...in does: inherited ones too, deleted ones not.
function keysIn<T>(object: T & (T extends never ? never : unknown)): Iterator<string extends keyof T ? string : number extends keyof T ? `${number}` : string, undefined>;
function keysIn<T>(object: T): Iterator<Extract<keyof T, string>, undefined>;
function keysIn(object: unknown) {
  const keys: string[] = [];
  const seen: Record<string, unknown> = { __proto__: null };
  // Tries each index in turn until one passes. Halving the range keeps the stack shallow.
  function some(from: number, to: number, passes: (index: number) => boolean): boolean {
    if (to - from < 2) return from < to && passes(from);
    const middle = (from + to) >> 1;
    return some(from, middle, passes) || some(middle, to, passes);
  }
  function list(owner: object | null): void {
    if (owner === null) return;
    const own = Reflect.ownKeys(owner);
    some(0, own.length, (index) => {
      const key = own[index];
      if (typeof key !== 'string' || key in seen) return false;
      seen[key] = true;
      if (Reflect.getOwnPropertyDescriptor(owner, key)?.enumerable) keys[keys.length] = key;
      return false;
    });
    list(Reflect.getPrototypeOf(owner));
  }
  function has(owner: object | null, key: string): boolean {
    if (owner === null) return false;
    return !!Reflect.getOwnPropertyDescriptor(owner, key) || has(Reflect.getPrototypeOf(owner), key);
  }
  const target: object = Object(object);
  if (object !== null && object !== undefined) list(target);
  let at = 0;
  return {
    next(): IteratorResult<never, undefined> {
      const found = some(at, keys.length, () => has(target, keys[at++]!));
      return found ? { done: false, value: keys[at - 1] as never } : { done: true, value: undefined };
    },
  };
}
