// Counts the vowels.
function vowels(text) {
  let count = 0; // none so far

  // Look at each letter.
  for (let i = 0; i < text.length; i++) {
    // Spaces do not count.
    if (text[i] === ' ') continue;

    if ('aeiou'.includes(text[i])) {
      count++; // one more
    }
    // Nothing else to do.
  }

  // That is all.
  return count;
}

console.log(vowels('tail recursion'));
