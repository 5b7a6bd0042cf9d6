import type { RewriteOptions } from './options.ts';

/** All that the reporter can say. The codes are stable; the reference page is made from this. */
export interface RemarkKind {
  /** `{subject}` stands for the variable or number concerned. */
  message: string;
  /** A program that draws the remark. Only a bug of ours has none. */
  example?: { code: string } & RewriteOptions;
}

export const SKIP_REASONS = {
  'await-in-loop': {
    message:
      'This loop awaits, and an async helper would resume at different moments. Pass --unsafe to rewrite it all the same.',
    example: {
      code: 'async function save(pages) {\n  for (const page of pages) await upload(page);\n}',
    },
  },
  'yield-in-loop': {
    message:
      'This loop yields, and a helper would have to be a generator too. Pass --unsafe to rewrite it all the same.',
    example: { code: 'function* upTo(n) {\n  for (let i = 0; i < n; i++) yield i;\n}' },
  },
  'yield-with-finally': {
    message:
      'This `finally` or `catch` can cancel the `return()` of its generator, which a helper cannot pass on. Move the `try` out of the loop.',
    example: {
      code: 'function* watch() {\n  while (true) {\n    try { yield "open"; } finally { yield "closed"; }\n  }\n}',
      unsafe: true,
    },
  },
  'yield-with-super': {
    message:
      'A generator helper cannot use `super` or assign `arguments`. Do that before the loop.',
    example: {
      code: 'class Echo extends Source {\n  *lines() {\n    while (true) yield super.line();\n  }\n}',
      unsafe: true,
    },
  },
  'direct-eval': {
    message:
      '`eval` can read, change and declare variables out of sight. Write the code out, or move the `eval` into a function of its own.',
    example: { code: 'function run(steps) {\n  for (const step of steps) eval(step);\n}' },
  },
  'with-statement': {
    message:
      'Inside `with`, a name may mean a property or a variable. Write `object.property` instead.',
    example: { code: 'function drain(tank) {\n  with (tank) while (level > 0) level -= 1;\n}' },
  },
  'function-leaks-from-loop': {
    message:
      'Outside strict mode, the function `{subject}` is also visible outside this loop. Declare it with `const`, or add "use strict".',
    example: {
      code: 'function last(n) {\n  while (n-- > 0) {\n    function show() {}\n  }\n  return show;\n}',
    },
  },
  'loop-in-attribute': {
    message:
      'An attribute has no room for a helper. Move this loop into a function in a `<script>`, and call that.',
    example: {
      code: '<button onclick="while (list.firstChild) list.firstChild.remove()">Clear</button>',
      filename: 'example.html',
    },
  },
  'for-in-initialiser': {
    message:
      'A `for…in` variable with a starting value is a leftover of old JavaScript. Remove the value.',
    example: { code: 'function list(object) {\n  for (var key = 0 in object) print(key);\n}' },
  },
  'built-in-shadowed': {
    message:
      'The rewrite of this loop needs the built-in `{subject}`, but this file or its page has its own. Give that one another name.',
    example: {
      code: 'class Symbol {}\nfunction show(symbols) {\n  for (const symbol of symbols) print(symbol);\n}',
    },
  },
  'needs-type-annotation': {
    message:
      'The helper needs the type of `{subject}`, which this file does not tell. Annotate its declaration: `{subject}: Type`.',
    example: {
      code: 'function last(next: () => Item) {\n  let item;\n  for (let i = 0; i < 3; i++) item = merge(item, next());\n  return item;\n}',
      filename: 'example.ts',
    },
  },
  'needs-return-type': {
    message:
      'The helper needs the return type of the function around this loop. Write it after the parameters: `(…): Type`.',
    example: {
      code: 'const pairs = rows.map((row) => {\n  for (const cell of row) if (cell.marked) return [row, cell];\n});',
      filename: 'example.ts',
    },
  },
  'narrowed-before-loop': {
    message:
      'This loop relies on an earlier test of the type of `{subject}`, which a parameter cannot inherit. After the test, copy it into an annotated variable, and let the loop change that.',
    example: {
      code: 'function halve(n: number | string) {\n  if (typeof n === "string") return 0;\n  while (n > 1) n /= 2;\n  return n;\n}',
      filename: 'example.ts',
    },
  },
  'assigns-readonly': {
    message:
      'Only the constructor itself may assign the `readonly` field `{subject}`, and a helper may not. Work the value out in a variable, and assign the field after the loop.',
    example: {
      code: 'class Table {\n  readonly size: number = 1;\n  constructor(least: number) {\n    while (this.size < least) this.size *= 2;\n  }\n}',
      filename: 'example.ts',
    },
  },
  'silenced-type-error': {
    message:
      'A comment silences a type error on this line, which the rewrite would take apart. Mend the error, or use `as` instead.',
    example: {
      code: 'function sum(xs: string[]) {\n  let total = 0;\n  for (const x of xs) {\n    // @ts-expect-error\n    total -= x;\n  }\n  return total;\n}',
      filename: 'example.ts',
    },
  },
  'internal-error': {
    message:
      'The rewrite of this file went wrong ({subject}), so the file is left alone. This is a bug in features-a-la-carte, not in your code: please report it.',
  },
} satisfies Record<string, RemarkKind>;

export const NOTES = {
  'shared-with-closure': {
    message:
      '`{subject}` stays a shared variable, because another function can see it while the loop runs.',
    example: {
      code: 'function scan(text) {\n  let at = 0;\n  const peek = () => text[at];\n  while (peek() === " ") at += 1;\n  return at;\n}',
    },
  },
  'shared-with-handler': {
    message:
      '`{subject}` stays a shared variable, because it is read in or after a `catch` or `finally` that the loop can reach.',
    example: {
      code: 'function count(jobs) {\n  let done = 0;\n  try {\n    while (done < jobs.length) { jobs[done](); done += 1; }\n  } catch {}\n  return done;\n}',
    },
  },
  'shared-with-eval': {
    message: '`{subject}` stays a shared variable, because an `eval` or `with` can reach it.',
    example: {
      code: 'function run(code) {\n  let n = 0;\n  while (n < 3) n += 1;\n  return eval(code);\n}',
    },
  },
  'shared-with-arguments': {
    message:
      '`{subject}` stays a shared variable, because outside strict mode `arguments` follows its changes.',
    example: { code: 'function halve(n) {\n  while (n > 1) n /= 2;\n  return arguments[0];\n}' },
  },
  'shared-export': {
    message: '`{subject}` stays a shared variable, because other modules can see it.',
    example: { code: 'export let size = 1;\nwhile (size < 100) size *= 2;' },
  },
  'shared-global': {
    message:
      '`{subject}` stays a shared variable, because it is global and other scripts can see it. Declare it inside a function.',
    example: { code: 'let size = 1;\nwhile (size < 100) size *= 2;' },
  },
  'shared-by-name': {
    message:
      '`{subject}` stays a shared variable, because its name matters: a function is named after it, or a tag or type mentions it.',
    example: {
      code: 'function wrap(f) {\n  for (let i = 0; i < 3; i++) {\n    const inner = f;\n    f = () => inner() + 1;\n  }\n  return f;\n}',
    },
  },
  'shared-may-throw': {
    message:
      '`{subject}` stays a shared variable, because using it may throw: it is a constant, or may not have been declared yet.',
    example: { code: 'function shrink() {\n  const size = 8;\n  while (size > 1) size /= 2;\n}' },
  },
  'deep-recursion': {
    message:
      "{subject}. That may overflow the stack on an engine without tail calls, such as Node's.",
    example: {
      code: 'function sum() {\n  let total = 0;\n  for (let i = 0; i < 1e6; i++) total += i;\n  return total;\n}',
    },
  },
  'unproven-number': {
    message:
      '`{subject}` could be a string or a BigInt, so its `++` or `--` is not written as `+ 1` or `- 1`. Pass --assume numbers if it is always a number.',
    example: { code: 'function show(from, to) {\n  for (let i = from; i < to; i++) print(i);\n}' },
  },
  'head-uses-own-variable': {
    message:
      "`{subject}` here is the loop's own variable, which has no value yet, so reading it throws, before the rewrite and after. Give the loop's variable another name.",
    example: {
      code: 'function visit(node) {\n  for (const node of node.children) print(node);\n}',
    },
  },
  'never-repeats': {
    message:
      'This loop always stops in its first iteration, so it needs no helper. Check that this is what was meant.',
    example: {
      code: 'async function first(queue) {\n  while (queue.length > 0) {\n    return await queue.pop();\n  }\n}',
    },
  },
  'timing-may-differ': {
    message: 'The helper awaits or yields, so other tasks may get their turn at different moments.',
    example: {
      code: 'async function save(pages) {\n  for (const page of pages) await upload(page);\n}',
      unsafe: true,
    },
  },
} satisfies Record<string, RemarkKind>;

/** What the lesson style may take for granted, unless the file shows it to be false. */
export const ASSUMED = {
  'ordinary-comparison': {
    message: "The loop's test compares ordinary values, not `NaN` or `undefined`.",
    example: {
      code: 'function greet(times) {\n  for (let i = 0; i < times; i++) print("hello");\n}',
      style: 'lesson',
    },
  },
  'numeric-step': {
    message: '`++` and `--` act on numbers, not on strings or BigInts.',
    example: {
      code: 'function show(from, to) {\n  for (let i = from; i !== to; i++) print(i);\n}',
      style: 'lesson',
    },
  },
  'steady-collection': {
    message:
      '`for…of` walks a finite collection that nothing changes meanwhile. If the file shows it to be an array, it is one.',
    example: {
      code: 'function show(words) {\n  for (const word of words) print(word);\n}',
      style: 'lesson',
    },
  },
  'own-keys': {
    message: "`for…in` walks a plain object's own keys, and none is deleted meanwhile.",
    example: {
      code: 'function show(stock) {\n  for (const name in stock) print(name);\n}',
      style: 'lesson',
    },
  },
  'plain-data': {
    message:
      'An array or object made in this function is plain data, so a changed copy will do in place of a change.',
    example: {
      code: 'function digits() {\n  const all = [];\n  for (let i = 0; i < 10; i++) all.push(i);\n  return all;\n}',
      style: 'lesson',
    },
  },
  'plain-reads': {
    message:
      'Reading a property runs no getter, and arithmetic acts on plain values that it accepts, so such steps can trade places.',
    example: {
      code: 'function sum(node) {\n  let total = 0;\n  while (node) {\n    total += node.value;\n    node = node.next;\n  }\n  return total;\n}',
      style: 'lesson',
    },
  },
  'own-globals': {
    message: "No other script looks at this script's variables while the loop runs.",
    example: { code: 'let size = 1;\nwhile (size !== 64) size *= 2;', style: 'lesson' },
  },
} satisfies Record<string, RemarkKind>;

export type AssumptionCode = keyof typeof ASSUMED;

/** A remark with a source offset, before it gets its message, line and column. */
export interface RawRemark<Code extends string> {
  code: Code;
  at: number;
  subject?: string;
}

export type Obstacle = RawRemark<keyof typeof SKIP_REASONS>;
export type Note = RawRemark<keyof typeof NOTES>;
