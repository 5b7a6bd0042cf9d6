function run(lines) {
  let total = 0;
  program: for (let row = 0; row < lines.length; row++) {
    for (let column = 0; column < lines[row].length; column++) {
      switch (lines[row][column]) {
        case "#":
          continue program;
        case "!":
          break program;
        case "+":
          total += 1;
          break;
        default:
          total *= 2;
      }
    }
  }
  return total;
}

console.log(run(["++#+", "x+", "+!+", "+"]));
