function numbersIn(text) {
  const pattern = /\d+/g;
  const found = [];
  function loop() {
    const match = pattern.exec(text);
    if (match !== null) {
      found.push(Number(match[0]));
      return loop();
    }
    return found;
  }
  return loop();
}

console.log(numbersIn("3 apples, 14 pears"));
