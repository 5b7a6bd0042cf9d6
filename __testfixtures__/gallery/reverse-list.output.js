function reverseList(list) {
  function reverse(rest, result) {
    if (rest === null) return result;
    const { head, tail } = rest;
    return reverse(tail, { head, tail: result });
  }
  return reverse(list, null);
}

console.log(reverseList({ head: 1, tail: { head: 2, tail: null } }), reverseList(null));
