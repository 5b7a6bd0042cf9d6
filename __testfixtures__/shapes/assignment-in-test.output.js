function numbersIn(text) {
  const pattern = /\d+/g;
  const found = [];
  function collectFound() {
    const match = pattern.exec(text);
    if (match === null) return found;
    found.push(Number(match[0]));
    return collectFound();
  }
  return collectFound();
}

console.log(numbersIn("3 apples, 14 pears"));
