function countValid(texts) {
  let valid = 0;
  for (let i = 0; i < texts.length; i++) {
    try {
      if (JSON.parse(texts[i]) === null) break;
    } catch {
      continue;
    }
    valid++;
  }
  return valid;
}

console.log(countValid(["1", "{", "2", "null", "3"]));
