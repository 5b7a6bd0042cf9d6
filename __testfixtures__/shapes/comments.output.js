// Counts the vowels.
function vowels(text) {
  // Look at each letter.
  function countVowels(i, count) {
    if (i < text.length) {
      // Spaces do not count.
      if (text[i] === ' ') return countVowels(i + 1, count);
      return countVowels(i + 1, 'aeiou'.includes(text[i]) ? count + 1 : count); // one more
      // Nothing else to do.
    }

    // That is all.
    return count;
  }
  return countVowels(0, 0); // none so far
}

console.log(vowels('tail recursion'));
