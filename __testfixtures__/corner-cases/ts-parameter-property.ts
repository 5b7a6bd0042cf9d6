class Base {}
class Padded extends Base {
  constructor(public size: number) {
    while (size % 4) size++;
    super();
  }
}
console.log(new Padded(1).size);
