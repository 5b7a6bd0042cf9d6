function countValid(texts) {
  function loop(i, valid) {
    if (i < texts.length) {
      try {
        if (JSON.parse(texts[i]) === null) return valid;
      } catch {
        return loop(i + 1, valid);
      }
      return loop(i + 1, valid + 1);
    }
    return valid;
  }
  return loop(0, 0);
}

console.log(countValid(["1", "{", "2", "null", "3"]));
