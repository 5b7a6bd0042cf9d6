function numbersIn(text) {
  const pattern = /\d+/g;
  const found = [];
  let match;
  while ((match = pattern.exec(text)) !== null) {
    found.push(Number(match[0]));
  }
  return found;
}

console.log(numbersIn("3 apples, 14 pears"));
