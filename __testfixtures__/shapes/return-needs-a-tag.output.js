class Shelf {
  constructor(books, wanted) {
    function loop(i) {
      if (i < books.length) {
        if (books[i] === wanted) return { value: { foundAt: i } };
        return loop(i + 1);
      }
      return null;
    }
    const outcome = loop(0);
    if (outcome) return outcome.value;
    this.books = books;
  }
}

console.log(new Shelf(["a", "b"], "b"), new Shelf(["a"], "z"));
