import type { Work } from './work.ts';

/** An example leaves the level or config as it is: that belongs to the course. */
export interface Example extends Pick<Work, 'code' | 'language' | 'style' | 'options' | 'call'> {
  title: string;
}

const PLAIN = { language: 'javascript', style: 'lesson', options: [] } as const;

export const EXAMPLES: readonly [Example, ...Example[]] = [
  {
    ...PLAIN,
    title: 'Add up a list',
    call: 'sum([3, 1, 4, 1])',
    code: `function sum(numbers) {
  let total = 0;
  for (let i = 0; i < numbers.length; i++) {
    total += numbers[i];
  }
  return total;
}
`,
  },
  {
    ...PLAIN,
    title: 'Greatest common divisor',
    call: 'gcd(1071, 462)',
    code: `function gcd(a, b) {
  while (b !== 0) {
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  return a;
}
`,
  },
  {
    ...PLAIN,
    title: 'Fibonacci numbers',
    call: 'fibonacci(6)',
    code: `function fibonacci(n) {
  let current = 0;
  let next = 1;
  for (let step = 0; step < n; step++) {
    const sum = current + next;
    current = next;
    next = sum;
  }
  return current;
}
`,
  },
  {
    ...PLAIN,
    title: 'Longest word (for…of)',
    call: "longest(['soup', 'salad', 'pie', 'coffee'])",
    code: `function longest(words) {
  let best = '';
  for (const word of words) {
    if (word.length > best.length) best = word;
  }
  return best;
}
`,
  },
  {
    ...PLAIN,
    title: 'Collect the even numbers (push)',
    call: 'evens([3, 4, 7, 10])',
    code: `function evens(numbers) {
  const found = [];
  for (let i = 0; i < numbers.length; i++) {
    if (numbers[i] % 2 === 0) found.push(numbers[i]);
  }
  return found;
}
`,
  },
  {
    ...PLAIN,
    title: 'Binary search (TypeScript)',
    language: 'typescript',
    call: 'search([2, 3, 5, 7, 11, 13, 17, 19], 11)',
    code: `function search(sorted: number[], wanted: number): number {
  let low = 0;
  let high = sorted.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (sorted[middle] === wanted) return middle;
    if (sorted[middle] < wanted) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}
`,
  },
  {
    ...PLAIN,
    title: 'A triangle (nested loops)',
    call: 'triangle(3)',
    code: `function triangle(height) {
  for (let row = 1; row <= height; row++) {
    let line = '';
    for (let column = 0; column < row; column++) {
      line += '*';
    }
    console.log(line);
  }
}
`,
  },
  {
    ...PLAIN,
    title: 'A long loop (stack-safe)',
    options: ['stack-safe'],
    call: 'sumUpTo(10000)',
    code: `// Untick "Stack-safe", and the recursion runs out of stack.
function sumUpTo(n) {
  let total = 0;
  for (let i = 1; i <= n; i++) {
    total += i;
  }
  return total;
}
`,
  },
  {
    ...PLAIN,
    title: 'A loop that is left alone',
    call: '[...countdown(3)]',
    code: `function* countdown(from) {
  for (let n = from; n > 0; n--) {
    yield n;
  }
}
`,
  },
];
