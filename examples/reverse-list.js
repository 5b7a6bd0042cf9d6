export function reverseList(list) {
  let rest = list;
  let result = null;
  while (rest !== null) {
    const { head, tail } = rest;
    result = { head, tail: result };
    rest = tail;
  }
  return result;
}
