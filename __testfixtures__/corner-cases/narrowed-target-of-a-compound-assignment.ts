// `w` keeps its narrowed type by an `as`, which needs parentheses on the left of `-=`.
function main(p: number) {
  let w: string | number;
  w = p;
  const peek = () => w;
  for (let i = 0; i < 3; i++, w = w -= p) console.log(peek());
  return w;
}
console.log(main(2));
