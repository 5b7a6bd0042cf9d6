function run(lines) {
  function countRow(row, column, total) {
    if (column >= lines[row].length) return countRows(row + 1, total);
    switch (lines[row][column]) {
      case "#":
        return countRows(row + 1, total);
      case "!":
        return total;
      case "+":
        return countRow(row, column + 1, total + 1);
      default:
        return countRow(row, column + 1, total * 2);
    }
  }

  function countRows(row, total) {
    if (row >= lines.length) return total;
    return countRow(row, 0, total);
  }

  return countRows(0, 0);
}

console.log(run(["++#+", "x+", "+!+", "+"]));
