class Shelf {
  constructor(books, wanted) {
    let i = 0;
    function loop(i) {
      if (i < books.length) {
        if (books[i] === wanted) return { value: { foundAt: i } };
        i++;
        return loop(i);
      }
      return null;
    }
    const outcome = loop(i);
    if (outcome) return outcome.value;
    this.books = books;
  }
}

console.log(new Shelf(["a", "b"], "b"), new Shelf(["a"], "z"));
