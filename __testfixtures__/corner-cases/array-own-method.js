function f() {
  const a = [1];
  a.indexOf = () => '1';
  for (let i = a.indexOf(); i < 3; i++) console.log(i);
}
f();
