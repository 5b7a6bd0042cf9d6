// Counts the vowels.
function vowels(text) {
  // Look at each letter.
  function countVowels(i, count) {
    if (i >= text.length) return count;
    // Spaces do not count.
    if (text[i] === ' ') return countVowels(i + 1, count);

    if ('aeiou'.includes(text[i])) {
      return countVowels(i + 1, count + 1); // one more
      // Nothing else to do.
    }
    return countVowels(i + 1, count);
  }

  // That is all.
  // none so far
  return countVowels(0, 0);
}

console.log(vowels('tail recursion'));
