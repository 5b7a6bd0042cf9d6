String.prototype.indexOf = function () { return '5'; };
function after() {
  let at = 'abc'.indexOf('b');
  for (let i = 0; i < 2; i++) at++;
  return at;
}
console.log(after());
