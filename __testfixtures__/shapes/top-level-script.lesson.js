let total = 0;
{
  const sumFrom = (i, totalSoFar) => {
    if (i > 4) return totalSoFar;
    return sumFrom(i + 1, totalSoFar + i);
  };
  total = sumFrom(1, total);
}
console.log(total);
