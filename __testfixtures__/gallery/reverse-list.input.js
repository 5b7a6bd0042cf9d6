function reverseList(list) {
  let rest = list;
  let result = null;
  while (rest !== null) {
    const { head, tail } = rest;
    result = { head, tail: result };
    rest = tail;
  }
  return result;
}

console.log(reverseList({ head: 1, tail: { head: 2, tail: null } }), reverseList(null));
