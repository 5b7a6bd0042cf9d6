/** A reference, solutions that must pass, and solutions that must fail. */
export type Exercise = [name: string, reference: string, right: string[], wrong: string[]];

export const EXERCISES: Exercise[] = [
  [
    'power',
    '(b, e) => e === 0 ? 1 : b * power(b, e - 1)',
    [
      '(b, e) => b ** e',
      '(b, e) => e === 0 ? 1 : e % 2 ? b * power(b, e - 1) : power(b * b, e / 2)',
    ],
    ['(b, e) => e === 1 ? b : b * power(b, e - 1)', '(b, e) => b * e', '() => 81'],
  ],
  [
    'factorial',
    '(n, product = 1) => n <= 1 ? product : factorial(n - 1, n * product)',
    ['(n) => { let p = 1; for (; n; n--) p *= n; return p; }'],
    ['(n) => n < 2 ? n : n * factorial(n - 1)', '(n) => [1, 1, 2, 6, 24, 120, 720][n]'],
  ],
  [
    'fibonacci',
    '(n) => { let [a, b] = [0, 1]; while (n-- > 0) [a, b] = [b, a + b]; return a; }',
    ['(n) => n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2)'],
    ['(n) => n < 2 ? 1 : fibonacci(n - 1) + fibonacci(n - 2)'],
  ],
  [
    'sumDigits',
    '(n) => n < 10 ? n : n % 10 + sumDigits(Math.floor(n / 10))',
    ['(n) => [...String(n)].reduce((sum, digit) => sum + +digit, 0)'],
    [
      '(n) => sumDigits(n)',
      '(n) => n % 10 + Math.floor(n / 10)',
      '(n) => { while (n > 0); return 0; }',
    ],
  ],
  [
    'isPrime',
    '(n) => { for (let d = 2; d * d <= n; d++) if (n % d === 0) return false; return n > 1; }',
    ['(n, d = 2) => n > 1 && (d === n || n % d > 0 && isPrime(n, d + 1))'],
    [
      '(n) => { for (let d = 2; d * d < n; d++) if (n % d === 0) return false; return n > 1; }',
      '(n) => n === 2 || n === 3 || n > 1 && n % 2 > 0 && n % 3 > 0',
    ],
  ],
  [
    'gcd',
    '(a, b) => b === 0 ? a : gcd(b, a % b)',
    ['(a, b) => { while (a && b) a > b ? a -= b : b -= a; return a + b; }'],
    ['(a, b) => Math.min(a, b)'],
  ],
  [
    'isLeapYear',
    '(year) => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)',
    ['(y) => y % (y % 100 ? 4 : 400) === 0'],
    ['(y) => y % 4 === 0', '(y) => y % 4 === 0 && (y === 0 || y % 100 > 0)'],
  ],
  [
    'grade',
    '(score) => score >= 90 ? "A" : score >= 75 ? "B" : "C"',
    ['(s) => s < 75 ? "C" : s < 90 ? "B" : "A"'],
    ['(s) => s > 90 ? "A" : s >= 75 ? "B" : "C"'],
  ],
  [
    'toFahrenheit',
    '(c) => c * 9 / 5 + 32',
    ['(c) => 32 + 1.8 * c'],
    ['(c) => Math.round(c * 1.8 + 32)'],
  ],
  ['absolute', '(x) => x < 0 ? -x : x', ['(x) => x > 0 ? x : -x'], ['(x) => x']],
  [
    'root',
    '(n) => { if (n < 0) throw new RangeError("negative"); return Math.sqrt(n); }',
    ['(n) => { if (n >= 0) return n ** 0.5; throw "no"; }'],
    ['(n) => Math.sqrt(n)'],
  ],
  [
    'sum',
    '(xs) => xs.length === 0 ? 0 : xs[0] + sum(xs.slice(1))',
    ['(xs) => { let t = 0; while (xs.length) t += xs.pop(); return t; }'],
    ['(xs) => xs.reduce((a, b) => a + b)'],
  ],
  [
    'average',
    '(xs) => xs.reduce((a, b) => a + b, 0) / xs.length',
    ['(xs) => xs.reduce((a, b) => a + b / xs.length, 0)'],
    ['(xs) => (xs[0] + xs.at(-1)) / 2'],
  ],
  [
    'largest',
    '(xs) => { let best = xs[0]; for (const x of xs) if (x > best) best = x; return best; }',
    ['(xs) => Math.max(...xs)'],
    ['(xs) => Math.max(0, ...xs)', '(xs) => xs.sort().at(-1)'],
  ],
  [
    'countPositive',
    '(xs) => xs.filter((x) => x > 0).length',
    ['(xs) => xs.reduce((n, x) => n + (x >= 1), 0)'],
    ['(xs) => xs.filter(Boolean).length'],
  ],
  [
    'search',
    '(xs, x) => { let [low, high] = [0, xs.length - 1]; while (low <= high) { const mid = (low + high) >> 1; if (xs[mid] === x) return mid; if (xs[mid] < x) low = mid + 1; else high = mid - 1; } return -1; }',
    ['(xs, x) => xs.indexOf(x)'],
    ['(xs, x) => xs.indexOf(x, 1)'],
  ],
  [
    'dot',
    '(a, b) => { let t = 0; for (let i = 0; i < a.length; i++) t += a[i] * b[i]; return t; }',
    ['(a, b) => b.reduce((t, y, i) => t + y * a[i], 0)'],
    ['(a, b) => a[0] * b[0]'],
  ],
  [
    'transpose',
    '(m) => m[0].map((_, j) => m.map((row) => row[j]))',
    [
      '(m) => { const t = []; m.forEach((row) => row.forEach((x, j) => (t[j] ??= []).push(x))); return t; }',
    ],
    ['(m) => m'],
  ],
  [
    'map',
    '(xs, f) => xs.length ? [f(xs[0]), ...map(xs.slice(1), f)] : []',
    ['(xs, f) => xs.map(f)'],
    ['(xs, f) => xs.filter(f)'],
  ],
  [
    'reverse',
    '(x) => x.length === 0 ? "" : reverse(x.slice(1)) + x[0]',
    ['(s) => s.split("").reverse().join("")'],
    ['(s) => s.length === 1 ? s : reverse(s.slice(1)) + s[0]'],
  ],
  [
    'backwards',
    '(x) => [...x].reverse().join("")',
    ['(s) => s.split("").reverse().join("")'],
    ['(s) => s'],
  ],
  [
    'sorted',
    '(x) => [...x].sort((a, b) => a - b)',
    ['(xs) => xs.sort((a, b) => b - a).reverse()'],
    ['(xs) => xs.sort()'],
  ],
  [
    'isPalindrome',
    '(x) => x.length < 2 || x[0] === x[x.length - 1] && isPalindrome(x.slice(1, -1))',
    ['(s) => s === s.split("").reverse().join("")'],
    ['(s) => s[0] === s.at(-1)'],
  ],
  [
    'countVowels',
    '(text) => [...text.toLowerCase()].filter((c) => "aeiou".includes(c)).length',
    ['(s) => (s.match(/[aeiou]/gi) ?? []).length'],
    ['(s) => (s.match(/[aeiou]/g) ?? []).length', '(s) => s.match(/[aeiou]/gi).length'],
  ],
  [
    'occurrences',
    '(text, wanted) => { let n = 0; for (const c of text) if (c === wanted) n++; return n; }',
    ['(s, c) => s.split(c).length - 1'],
    ['(s, c) => +s.includes(c)'],
  ],
  [
    'longestWord',
    '(sentence) => sentence.split(" ").reduce((a, b) => b.length > a.length ? b : a)',
    ['(s) => s.match(/\\w+/g).sort((a, b) => b.length - a.length)[0]'],
    ['(s) => s.split(" ")[0]'],
  ],
  [
    'tally',
    '(words) => { const n = {}; for (const w of words) n[w] = (n[w] ?? 0) + 1; return n; }',
    [
      '(ws) => Object.fromEntries([...ws].sort().map((w) => [w, ws.filter((v) => v === w).length]))',
    ],
    ['(ws) => Object.fromEntries(ws.map((w) => [w, 1]))'],
  ],
  [
    'countdown',
    '(n) => { if (n < 0) return; console.log(n); countdown(n - 1); }',
    ['(n) => { do console.log(`${n}`); while (n--); return "done"; }'],
    ['(n) => { for (; n; n--) console.log(n); }'],
  ],
  [
    'doubleAll',
    '(xs) => { for (let i = 0; i < xs.length; i++) xs[i] *= 2; }',
    ['(xs) => xs.forEach((x, i) => { console.log(x); xs[i] += x; })'],
    ['(xs) => xs.map((x) => x * 2)'],
  ],
];
