// Counts the vowels.
function vowels(text) {
  let count = 0; // none so far

  let i = 0;
  // Look at each letter.
  function loop(i, count) {
    if (i < text.length) {
      // Spaces do not count.
      if (text[i] === ' ') {
        i++;
        return loop(i, count);
      }

      if ('aeiou'.includes(text[i])) {
        // Nothing else to do.
        count++; // one more
      }
      i++;
      return loop(i, count);
    }

    // That is all.
    return count;
  }
  return loop(i, count);
}

console.log(vowels('tail recursion'));
