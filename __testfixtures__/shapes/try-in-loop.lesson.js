function countValid(texts) {
  function countValids(i, valid) {
    if (i >= texts.length) return valid;
    try {
      if (JSON.parse(texts[i]) === null) return valid;
    } catch {
      return countValids(i + 1, valid);
    }
    return countValids(i + 1, valid + 1);
  }
  return countValids(0, 0);
}

console.log(countValid(["1", "{", "2", "null", "3"]));
