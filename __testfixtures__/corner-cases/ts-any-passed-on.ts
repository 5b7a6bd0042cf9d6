function last(text: string) {
  const pages = [0];
  pages.push(JSON.parse(text));
  let start = 0;
  start = JSON.parse(text);
  let page = pages[1];
  let copy = start;
  for (let i = 0; i < 2; i++) {
    page++;
    copy++;
  }
  let items = [1];
  items = JSON.parse('"a😀"');
  let count = 0;
  for (const item of items) count += 1;
  return [page, copy, count];
}
console.log(last('"5"'));
