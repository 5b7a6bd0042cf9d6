function run(lines) {
  function programLoop(row, total) {
    if (row < lines.length) {
      function columnLoop(column, total) {
        if (column < lines[row].length) {
          switch (lines[row][column]) {
            case "#":
              return programLoop(row + 1, total);
            case "!":
              return total;
            case "+":
              return columnLoop(column + 1, total + 1);
            default:
              return columnLoop(column + 1, total * 2);
          }
        }
        return programLoop(row + 1, total);
      }
      return columnLoop(0, total);
    }
    return total;
  }
  return programLoop(0, 0);
}

console.log(run(["++#+", "x+", "+!+", "+"]));
