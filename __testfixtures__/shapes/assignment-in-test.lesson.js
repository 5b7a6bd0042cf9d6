function numbersIn(text) {
  const pattern = /\d+/g;
  function collectFound(found) {
    const match = pattern.exec(text);
    if (match === null) return found;
    return collectFound([...found, Number(match[0])]);
  }
  return collectFound([]);
}

console.log(numbersIn("3 apples, 14 pears"));
