async function load(ids) {
  let count = 0;
  for (let i = 0; i < ids.length; i++) count += ids[i];
  while (count  >  0) { console.log(await count);   count -= 2 }
}

load([1, 2]);
