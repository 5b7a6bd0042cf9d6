// Give base to the power of exponent, a whole number. Use recursion, and no loop.
export function power(base, exponent) {
  // Your code here.
}
