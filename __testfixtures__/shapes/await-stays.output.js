async function load(ids) {
  let count = 0;
  let i = 0;
  function loop(i, count) {
    if (i < ids.length) {
      count += ids[i];
      i++;
      return loop(i, count);
    }
    return count;
  }
  count = loop(i, count);
  while (count  >  0) { console.log(await count);   count -= 2 }
}

load([1, 2]);
