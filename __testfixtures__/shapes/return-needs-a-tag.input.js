class Shelf {
  constructor(books, wanted) {
    for (let i = 0; i < books.length; i++) {
      if (books[i] === wanted) return { foundAt: i };
    }
    this.books = books;
  }
}

console.log(new Shelf(["a", "b"], "b"), new Shelf(["a"], "z"));
