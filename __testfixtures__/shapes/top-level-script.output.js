let total = 0;
{
  let i = 1;
  const loop = (i) => {
    if (i <= 4) {
      total += i;
      i++;
      return loop(i);
    }
    return;
  };
  loop(i);
}
console.log(total);
