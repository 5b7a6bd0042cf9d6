class Shelf {
  constructor(books, wanted) {
    function search(i) {
      if (i < books.length) {
        if (books[i] === wanted) return { value: { foundAt: i } };
        return search(i + 1);
      }
      return null;
    }
    const outcome = search(0);
    if (outcome) return outcome.value;
    this.books = books;
  }
}

console.log(new Shelf(["a", "b"], "b"), new Shelf(["a"], "z"));
