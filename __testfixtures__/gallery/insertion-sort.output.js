function insertionSort(items) {
  let i = 1;
  function iLoop(i) {
    if (i < items.length) {
      const item = items[i];
      let j = i - 1;
      function jLoop(j) {
        if (j >= 0 && items[j] > item) {
          items[j + 1] = items[j];
          j--;
          return jLoop(j);
        }
        return j;
      }
      j = jLoop(j);
      items[j + 1] = item;
      i++;
      return iLoop(i);
    }
    return items;
  }
  return iLoop(i);
}

console.log(insertionSort([5, 2, 8, 1]), insertionSort([]));
