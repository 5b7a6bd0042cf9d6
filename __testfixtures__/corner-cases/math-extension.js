Object.assign(Math, { big: () => 1n });
function f() {
  for (let i = Math.big(); i < 3; i++) console.log(i);
}
f();
