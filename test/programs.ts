export const SUM = `function sum(n) {
  let total = 0;
  while (n > 0) {
    total += n;
    n -= 1;
  }
  return total;
}
`;

export const AWAITING = `async function drain(next) {
  while (true) {
    if (await next()) break;
  }
}
`;

export const NO_LOOP = 'const one = 1;\n';

export const BROKEN = 'const one = 1;\nconst two = ;\n';
