const sumDigits = (n) => {
  const add = (rest, sum) => {
    if (rest === 0) {
      return sum;
    }
    return add(Math.trunc(rest / 10), sum + (rest % 10));
  };
  return add(n, 0);
};
