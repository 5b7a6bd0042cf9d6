function countValid(texts) {
  let valid = 0;
  let i = 0;
  function loop(i, valid) {
    if (i < texts.length) {
      try {
        if (JSON.parse(texts[i]) === null) return valid;
      } catch {
        i++;
        return loop(i, valid);
      }
      valid++;
      i++;
      return loop(i, valid);
    }
    return valid;
  }
  return loop(i, valid);
}

console.log(countValid(["1", "{", "2", "null", "3"]));
