function bubbleSort(items) {
  function sortFrom(i) {
    if (i < items.length) {
      function swapItems(j) {
        if (j < items.length - i - 1) {
          if (items[j] > items[j + 1]) {
            const temp = items[j];
            items[j] = items[j + 1];
            items[j + 1] = temp;
          }
          return swapItems(j + 1);
        }
      }
      swapItems(0);
      return sortFrom(i + 1);
    }
    return items;
  }
  return sortFrom(0);
}

console.log(bubbleSort([3, 1, 2]));
