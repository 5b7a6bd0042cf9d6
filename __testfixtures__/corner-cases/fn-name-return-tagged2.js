function f() {
  try {
    for (let i = 0; i < 2; i++) {
      if (i) return () => 1;
    }
    console.log(2);
  } finally {
    console.log('f');
  }
  console.log(3);
}
console.log(JSON.stringify(f().name));
