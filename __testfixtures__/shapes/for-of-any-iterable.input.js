function firstLong(words) {
  for (const word of words) {
    if (word.length > 3) return word;
  }
  return null;
}

function* speech() {
  try {
    yield* ["so", "many", "words"];
  } finally {
    console.log("closed");
  }
}

console.log(firstLong(speech()), firstLong(new Set(["a"])));
