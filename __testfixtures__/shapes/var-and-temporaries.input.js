function bubbleSort(items) {
  var i, j, temp;
  for (i = 0; i < items.length; i++) {
    for (j = 0; j < items.length - i - 1; j++) {
      if (items[j] > items[j + 1]) {
        temp = items[j];
        items[j] = items[j + 1];
        items[j + 1] = temp;
      }
    }
  }
  return items;
}

console.log(bubbleSort([3, 1, 2]));
