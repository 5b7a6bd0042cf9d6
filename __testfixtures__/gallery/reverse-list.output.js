function reverseList(list) {
  function loop(rest, result) {
    if (rest !== null) {
      const { head, tail } = rest;
      return loop(tail, { head, tail: result });
    }
    return result;
  }
  return loop(list, null);
}

console.log(reverseList({ head: 1, tail: { head: 2, tail: null } }), reverseList(null));
