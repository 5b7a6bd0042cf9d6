async function load(ids) {
  let count = 0;
  function loop(i, count) {
    if (i < ids.length) return loop(i + 1, count + ids[i]);
    return count;
  }
  count = loop(0, count);
  while (count  >  0) { console.log(await count);   count -= 2 }
}

load([1, 2]);
