function run(lines) {
  function countRows(row, total) {
    if (row < lines.length) {
      function countRow(column, totalSoFar) {
        if (column < lines[row].length) {
          switch (lines[row][column]) {
            case "#":
              return countRows(row + 1, totalSoFar);
            case "!":
              return totalSoFar;
            case "+":
              return countRow(column + 1, totalSoFar + 1);
            default:
              return countRow(column + 1, totalSoFar * 2);
          }
        }
        return countRows(row + 1, totalSoFar);
      }
      return countRow(0, total);
    }
    return total;
  }
  return countRows(0, 0);
}

console.log(run(["++#+", "x+", "+!+", "+"]));
