function bubbleSort(items) {
  function swapItems(i, j) {
    if (j >= items.length - i - 1) return;
    if (items[j] > items[j + 1]) {
      const temp = items[j];
      items[j] = items[j + 1];
      items[j + 1] = temp;
    }
    return swapItems(i, j + 1);
  }

  function sortFrom(i) {
    if (i >= items.length) return items;
    swapItems(i, 0);
    return sortFrom(i + 1);
  }

  return sortFrom(0);
}

console.log(bubbleSort([3, 1, 2]));
