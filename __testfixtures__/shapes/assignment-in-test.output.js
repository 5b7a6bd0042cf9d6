function numbersIn(text) {
  const pattern = /\d+/g;
  const found = [];
  let match;
  function loop() {
    let match;
    if ((match = pattern.exec(text)) !== null) {
      found.push(Number(match[0]));
      return loop();
    }
    return found;
  }
  return loop();
}

console.log(numbersIn("3 apples, 14 pears"));
