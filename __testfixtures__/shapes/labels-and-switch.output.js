function run(lines) {
  let total = 0;
  let row = 0;
  function programLoop(row, total) {
    if (row < lines.length) {
      let column = 0;
      function columnLoop(column, total) {
        if (column < lines[row].length) {
          switch (lines[row][column]) {
            case "#":
              row++;
              return programLoop(row, total);
            case "!":
              return total;
            case "+":
              total += 1;
              break;
            default:
              total *= 2;
          }
          column++;
          return columnLoop(column, total);
        }
        row++;
        return programLoop(row, total);
      }
      return columnLoop(column, total);
    }
    return total;
  }
  return programLoop(row, total);
}

console.log(run(["++#+", "x+", "+!+", "+"]));
