function insertionSort(items) {
  function iLoop(i) {
    if (i < items.length) {
      const item = items[i];
      function jLoop(j) {
        if (j >= 0 && items[j] > item) {
          items[j + 1] = items[j];
          return jLoop(j - 1);
        }
        return j;
      }
      const j = jLoop(i - 1);
      items[j + 1] = item;
      return iLoop(i + 1);
    }
    return items;
  }
  return iLoop(1);
}

console.log(insertionSort([5, 2, 8, 1]), insertionSort([]));
