let total = 0;
{
  const loop = (i) => {
    if (i <= 4) {
      total += i;
      return loop(i + 1);
    }
  };
  loop(1);
}
console.log(total);
