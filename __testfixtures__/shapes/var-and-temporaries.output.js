function bubbleSort(items) {
  function iLoop(i) {
    if (i < items.length) {
      function jLoop(j) {
        if (j < items.length - i - 1) {
          if (items[j] > items[j + 1]) {
            const temp = items[j];
            items[j] = items[j + 1];
            items[j + 1] = temp;
          }
          return jLoop(j + 1);
        }
      }
      jLoop(0);
      return iLoop(i + 1);
    }
    return items;
  }
  return iLoop(0);
}

console.log(bubbleSort([3, 1, 2]));
