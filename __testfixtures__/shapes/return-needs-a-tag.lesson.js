class Shelf {
  constructor(books, wanted) {
    const search = (i) => {
      if (i >= books.length) return null;
      if (books[i] === wanted) return { foundAt: i };
      return search(i + 1);
    };
    const found = search(0);
    if (found) return found;
    this.books = books;
  }
}

console.log(new Shelf(["a", "b"], "b"), new Shelf(["a"], "z"));
