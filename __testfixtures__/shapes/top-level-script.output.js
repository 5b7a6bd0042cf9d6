let total = 0;
{
  const sumFrom = (i) => {
    if (i > 4) return;
    total += i;
    return sumFrom(i + 1);
  };
  sumFrom(1);
}
console.log(total);
