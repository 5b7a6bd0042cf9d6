function firstLong(words) {
  const iterator = iterate(words);
  function findWord() {
    const { done, value: word } = iterator.next();
    if (done) return null;
    if (word.length > 3) return word;
    return findWord();
  }
  return iterator.closeAfter(() => findWord());

  // Steps through an iterable as for...of does, and closes it if the walk stops early.
  function iterate(iterable) {
    const iterator = iterable[Symbol.iterator]();
    const { next } = iterator;
    let open = false;
    function checked(step) {
      if (Object(step) === step) return step;
      throw new TypeError("An iterator result must be an object");
    }
    function close() {
      if (!open) return;
      open = false;
      const stop = iterator.return;
      if (stop !== null && stop !== undefined) checked(Reflect.apply(stop, iterator, []));
    }
    return {
      next() {
        open = false;
        const step = checked(Reflect.apply(next, iterator, []));
        if (step.done) return { done: true, value: undefined };
        const { value } = step;
        open = true;
        return { done: false, value };
      },
      closeAfter(walk) {
        try {
          return walk();
        } catch (error) {
          try {
            close();
          } catch {
            // The walk's own error comes first.
          }
          throw error;
        } finally {
          close();
        }
      },
    };
  }
}

function* speech() {
  try {
    yield* ["so", "many", "words"];
  } finally {
    console.log("closed");
  }
}

console.log(firstLong(speech()), firstLong(new Set(["a"])));
