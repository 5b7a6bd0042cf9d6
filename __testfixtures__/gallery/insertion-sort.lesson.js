function insertionSort(items) {
  function shiftRight(item, j) {
    if (j < 0 || items[j] <= item) return j;
    items[j + 1] = items[j];
    return shiftRight(item, j - 1);
  }

  function insertFrom(i) {
    if (i >= items.length) return items;
    const item = items[i];
    const j = shiftRight(item, i - 1);
    items[j + 1] = item;
    return insertFrom(i + 1);
  }

  return insertFrom(1);
}

console.log(insertionSort([5, 2, 8, 1]), insertionSort([]));
