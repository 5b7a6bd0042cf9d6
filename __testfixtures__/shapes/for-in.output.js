function totalStock(stock) {
  const keys = keysIn(stock);
  function loop(total) {
    const { done, value: item } = keys.next();
    if (!done) return loop(total + stock[item]);
    return total;
  }
  return loop(0);
}

console.log(totalStock(Object.assign(Object.create({ pears: 2 }), { apples: 3 })), totalStock(null));

// Steps through the keys of an object as for...in does: inherited ones too, deleted ones not.
function keysIn(object) {
  function list(owner) {
    if (owner === null) return [];
    const inherited = list(Object.getPrototypeOf(owner));
    return Object.keys(owner).concat(inherited.filter((key) => !Object.getOwnPropertyDescriptor(owner, key)));
  }
  function has(owner, key) {
    if (owner === null) return false;
    return !!Object.getOwnPropertyDescriptor(owner, key) || has(Object.getPrototypeOf(owner), key);
  }
  const target = Object(object);
  const keys = object === null || object === undefined ? [] : list(target);
  let at = 0;
  return {
    next() {
      // `some` only serves to pass over deleted keys without growing the stack.
      const found = keys.some(() => at < keys.length && has(target, keys[at++]));
      return found ? { done: false, value: keys[at - 1] } : { done: true, value: undefined };
    },
  };
}
