function insertionSort(items) {
  function insertFrom(i) {
    if (i < items.length) {
      const item = items[i];
      function shiftRight(j) {
        if (j >= 0 && items[j] > item) {
          items[j + 1] = items[j];
          return shiftRight(j - 1);
        }
        return j;
      }
      const j = shiftRight(i - 1);
      items[j + 1] = item;
      return insertFrom(i + 1);
    }
    return items;
  }
  return insertFrom(1);
}

console.log(insertionSort([5, 2, 8, 1]), insertionSort([]));
