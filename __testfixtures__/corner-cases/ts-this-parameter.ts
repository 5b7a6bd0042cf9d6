function up(this: void, n, times) {
  for (let i = 0; i < times; i++) n++;
  return n;
}
console.log(up('5', 2));
export {};
