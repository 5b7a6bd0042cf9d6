function reverseList(list) {
  let rest = list;
  let result = null;
  function loop(rest, result) {
    if (rest !== null) {
      const { head, tail } = rest;
      result = { head, tail: result };
      rest = tail;
      return loop(rest, result);
    }
    return result;
  }
  return loop(rest, result);
}

console.log(reverseList({ head: 1, tail: { head: 2, tail: null } }), reverseList(null));
