function pageAfter(text: string) {
  let page = 0;
  page = JSON.parse(text);
  for (let i = 0; i < 2; i++) page++;
  return page;
}
console.log(pageAfter('"5"'));
