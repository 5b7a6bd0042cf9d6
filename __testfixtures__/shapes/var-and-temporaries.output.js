function bubbleSort(items) {
  var i, j, temp;
  i = 0;
  function iLoop(i) {
    let j;
    let temp;
    if (i < items.length) {
      j = 0;
      function jLoop(j) {
        let temp;
        if (j < items.length - i - 1) {
          if (items[j] > items[j + 1]) {
            temp = items[j];
            items[j] = items[j + 1];
            items[j + 1] = temp;
          }
          j++;
          return jLoop(j);
        }
        return;
      }
      jLoop(j);
      i++;
      return iLoop(i);
    }
    return items;
  }
  return iLoop(i);
}

console.log(bubbleSort([3, 1, 2]));
