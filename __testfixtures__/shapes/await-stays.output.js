async function load(ids) {
  let count = 0;
  function countIds(i, countSoFar) {
    if (i < ids.length) return countIds(i + 1, countSoFar + ids[i]);
    return countSoFar;
  }
  count = countIds(0, count);
  while (count  >  0) { console.log(await count);   count -= 2 }
}

load([1, 2]);
