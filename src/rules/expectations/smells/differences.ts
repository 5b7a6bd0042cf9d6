/** Where the smells differ from Mulang's on purpose, as Markdown. */
export const SMELL_DIFFERENCES: string[] = [
  'Smells are found in classes, object methods, async functions, generators, template strings and TypeScript.',
  'An unknown smell or case style is an error that gives the nearest name. Mulang ignores an unknown smell, and does not know the other names in the table.',
  '`DoesConsolePrint` finds `console.log` with any number of arguments, not only with one.',
  '`JavaScript#UsesVarInsteadOfLet` also finds `for (var i = 0; …)`.',
  '`ReturnsNil` also finds `() => null`.',
  '`HasUnreachableCode` passes over a stray `;` and a function declaration, which is hoisted.',
  '`HasAssignmentReturn` and `HasAssignmentCondition` do not take `-x` or `typeof x` for an assignment.',
  '`HasRedundantLambda` needs a call to another function, so `function (x) { return !x; }` is fine.',
  '`HasRedundantLocalVariableReturn` passes over a variable that its own value uses.',
  '`HasEmptyIfBranches` and `ShouldInvertIfCondition` do not take `undefined` in `a ? b : c` for an empty branch.',
  '`UsesNamedSelfReference` passes over a parameter or a method that has the name of the object.',
  'Names with letters beyond ASCII are counted and judged by their letters, not their bytes.',
  'A dictionary may be in any order and any case.',
  'Typos are found for names of every length. The npm build of Mulang throws for some.',
  'No name is taken for a typo of an operator, as `i` is for `Uses:==` in Mulang. `xs.lenght` is a typo for `Uses:length`.',
];

/** What a `smell` rule does otherwise than the protocol, whose answers follow Mulang's. */
export const RULE_DIFFERENCES: string[] = [
  'Names are also judged inside branches, loops and nameless functions. The counter in a `for (…;…;…)` header may be short, a `const` may be in `UPPER_CASE`, and a name from `require` is left alone, like one from `import`.',
  '`HasUnreachableCode` also finds code after `throw`, `break` and `continue`, after an `if`, `switch` or `try` that leaves on every path, and after an endless loop. It passes over a type and a `var` with no value.',
  '`HasAssignmentCondition` and `HasAssignmentReturn` also find assignments to `o.x` and `a[i]`, and the first looks at the condition of a `for` and inside `&&`, `||` and `!`.',
  '`HasRedundantLocalVariableReturn` also finds `const`, `var` and an object. It passes over a destructured variable, and one that is used elsewhere too.',
  '`HasRedundantIf` also finds a choice of `true` or `false` for `o.x`, and passes over branches that give the same answer.',
  '`DiscardsExceptions` also finds a `catch` with several prints, or with `console.error`, `warn`, `info` or `debug`.',
  '`ReturnsNil` also finds `null` as a branch of a returned `? :`.',
  '`HasLongParameterList` also finds a nameless function, as in `exports.draw = function (…) {…}`.',
  '`UsesNamedSelfReference` passes over any other variable that has the name of the object.',
  '`HasRedundantLambda` and `HasRedundantParameter` also find an arrow function without `return`, and pass over a rest parameter. The first passes over `(text) => parseInt(text)`.',
  '`HasRedundantParameter` finds only a function that passes all its parameters on unchanged. The protocol reports any that uses its last parameter once, as the last operand of what it returns, even `function add(a, b) { return a + b; }`.',
];
