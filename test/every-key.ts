/** Rule entries that between them use every key that JSON can hold. */
export const RULE_ENTRIES = [
  'loop',
  null,
  { rule: 'var', name: 'old', message: 'No.', hint: 'Use let.', severity: 'warning' },
  { rule: 'recursion', in: 'sum', transitive: false },
  { rule: 'mutation', permitFresh: true },
  { selector: 'ThrowStatement' },
  { method: 'sort' },
  { global: 'Math.max' },
  { pattern: '_ + _', strict: true, exact: false, names: 'count' },
  { pattern: 'for (;;) {}', skip: ['ForStatement.init', { type: 'ForStatement', prop: 'test' }] },
  { outline: 'if (_) {}' },
  { keyword: 'let' },
  { token: '++' },
  { function: 'function one() { return 1; }' },
  { function: { name: 'sum', kind: 'function', syntax: 'declaration', paramCount: 1 } },
  { function: { static: false, async: false, generator: { $not: true }, arrow: false } },
  { function: { name: { $regex: '^S', $flags: 'i' }, returnType: null, strict: true } },
  { function: { params: ['n', '...'], returns: { $or: ['total', 0] } } },
  {
    function: { params: [{ name: 'xs', type: 'number[]', text: { $regex: 'x' }, pattern: null }] },
  },
  {
    function: {
      params: [{ hasDefault: false, isOptional: false, isRest: false, isDestructured: false }],
    },
  },
  { function: { body: { $has: ['return _'], $none: 'throw _', statementCount: 3 } } },
  { function: { body: { $match: ['return _'], isBlock: true, isExpression: false } } },
  { function: { $and: [{ $oneOf: [{ async: true }, { body: 'return _' }] }] } },
  { expect: 'UsesIf', binding: 'sum' },
  { expect: { binding: 'sum', inspection: 'UsesLoop' } },
  { edl: 'within `sum` uses if' },
  { smell: 'HasRedundantIf' },
  { smell: 'HasUsageTypos:total' },
  { smell: 'HasTooShortIdentifiers', domainLanguage: { minimumIdentifierSize: 2, jargon: ['i'] } },
  { smell: 'HasWrongCaseIdentifiers', domainLanguage: { caseStyle: 'SnakeCase' } },
  { smell: 'HasMisspelledIdentifiers', domainLanguage: { dictionary: ['sum'] } },
  { smell: 'HasMisspelledIdentifiers', domainLanguage: { dictionaryFilePath: 'words.txt' } },
  { astGrep: { pattern: '$A == $B' }, language: 'javascript' },
  {
    query: '(identifier) @name',
    regex: '^t',
    category: 'names',
    priority: 1,
    suggestion: 'Rename.',
  },
  {
    query: { query: '(while_statement)', language: 'python' },
    grammar: 'tree-sitter-python',
    extensions: ['py'],
  },
];

/** Every key outside a rule entry. */
export const COURSE = {
  $schema: 'schema.json',
  level: 'basic',
  allow: ['basics', 'digits'],
  forbid: ['loop'],
  require: ['recursion'],
  features: {
    digits: { selector: 'Literal', weight: 2, description: 'Digits', example: '1;' },
    basics: { includes: ['variables', 'functions'] },
    classes: { weight: 5 },
  },
  overrides: [
    { files: 'class/ann', level: 'imperative', permit: ['loop'] },
    { files: ['class/bo', '**/*.ts'], allow: ['classes'], forbid: ['var'], require: ['loop'] },
  ],
};

export const GRADING = {
  ignore: ['*.test.js'],
  starter: 'starter',
  language: { points: 0, gate: true },
};

export const TEST_ENTRIES = [
  { call: 'f(1)', gives: [1], prints: ['a', 1], input: '2', recursive: true, name: 'one' },
  { call: 'f()', throws: 'RangeError', points: 0.5, gate: true },
  { file: 'f.test.js', hidden: true },
  { like: 'solution/f.js', function: 'f', recursive: false },
];
