this.Number = (text) => text;
function twoMore() {
  let n = Number('5');
  for (let i = 0; i < 2; i++) n++;
  return n;
}
console.log(twoMore());
