function totalStock(stock) {
  const keys = keysIn(stock);
  function sumKeys(total) {
    const { done, value: item } = keys.next();
    if (done) return total;
    return sumKeys(total + stock[item]);
  }
  return sumKeys(0);

  // Steps through the keys of an object as for...in does: inherited ones too, deleted ones not.
  function keysIn(object) {
    const keys = [];
    const seen = { __proto__: null };
    // Tries each index in turn until one passes. Halving the range keeps the stack shallow.
    function some(from, to, passes) {
      if (to - from < 2) return from < to && passes(from);
      const middle = (from + to) >> 1;
      return some(from, middle, passes) || some(middle, to, passes);
    }
    function list(owner) {
      if (owner === null) return;
      const own = Reflect.ownKeys(owner);
      some(0, own.length, (index) => {
        const key = own[index];
        if (typeof key !== "string" || key in seen) return false;
        seen[key] = true;
        if (Reflect.getOwnPropertyDescriptor(owner, key)?.enumerable) keys[keys.length] = key;
        return false;
      });
      list(Reflect.getPrototypeOf(owner));
    }
    function has(owner, key) {
      if (owner === null) return false;
      return !!Reflect.getOwnPropertyDescriptor(owner, key) || has(Reflect.getPrototypeOf(owner), key);
    }
    const target = Object(object);
    if (object !== null && object !== undefined) list(target);
    let at = 0;
    return {
      next() {
        const found = some(at, keys.length, () => has(target, keys[at++]));
        return found ? { done: false, value: keys[at - 1] } : { done: true, value: undefined };
      },
    };
  }
}

console.log(totalStock(Object.assign(Object.create({ pears: 2 }), { apples: 3 })), totalStock(null));
