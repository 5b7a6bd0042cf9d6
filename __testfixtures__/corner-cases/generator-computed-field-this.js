const o = {
  k: 'z',
  *g() {
    for (let i = 0; i < 2; i++) {
      yield new (class B {
        [this.k] = this.constructor.name;
      })();
    }
  },
};
console.log([...o.g()]);
