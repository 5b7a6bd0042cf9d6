/** What a part allows, and code that needs it. */
export type PartDefinition = [allows: readonly string[], example: string];

const binary = (signs: string): string[] =>
  signs.split(' ').map((sign) => `BinaryExpression:${sign}`);

const onMembers = (type: string, form = ''): string[] => [
  `${type}:property${form}`,
  `${type}:this${form}`,
];

const DEFAULTS: PartDefinition = [['AssignmentPattern'], '(n = 1) => n;'];

/** How features divide. `return`, `break` and `continue` are no parts: they come with what needs them. */
export const PART_DEFINITIONS: Record<string, Record<string, PartDefinition>> = {
  literals: {
    numbers: [['Literal:number/plain'], '42;'],
    'numeric-separators': [['Literal:number/separated'], '1_000;'],
    'big-integers': [['Literal:bigint'], '42n;'],
    strings: [['Literal:string'], "greet('Ada');"],
    booleans: [['Literal:boolean'], 'true;'],
    null: [['Literal:null'], 'null;'],
  },
  arithmetic: {
    addition: [binary('+'), 'a + b;'],
    subtraction: [binary('-'), 'a - b;'],
    multiplication: [binary('*'), 'a * b;'],
    division: [binary('/'), 'a / b;'],
    remainder: [binary('%'), 'a % b;'],
    power: [binary('**'), 'a ** b;'],
    negation: [['UnaryExpression:-'], '-a;'],
    'unary-plus': [['UnaryExpression:+'], '+a;'],
  },
  comparisons: {
    'strict-equality': [binary('=== !=='), 'a === b;'],
    'loose-equality': [binary('== !='), 'a == b;'],
    ordering: [binary('< <= > >='), 'a < b;'],
  },
  logic: {
    and: [['LogicalExpression:&&'], 'a && b;'],
    or: [['LogicalExpression:||'], 'a || b;'],
    not: [['UnaryExpression:!'], '!a;'],
  },
  'template-strings': {
    plain: [['TemplateLiteral/plain'], '`Hello`;'],
    interpolated: [['TemplateLiteral/interpolated'], '`Hello, ${name}`;'],
    tagged: [['TaggedTemplateExpression'], 'html`<p>`;'],
  },
  'type-tests': {
    typeof: [['UnaryExpression:typeof'], 'typeof a;'],
    instanceof: [binary('instanceof'), 'a instanceof B;'],
    in: [binary('in'), 'key in table;'],
  },
  'optional-chaining': {
    chains: [['ChainExpression'], 'user?.name;'],
    coalescing: [['LogicalExpression:??'], 'a ?? b;'],
  },
  variables: {
    let: [['VariableDeclaration:let'], 'let a;'],
    assignment: [['AssignmentExpression:variable/plain'], 'a = b;'],
    'compound-assignment': [['AssignmentExpression:variable/compound'], 'a += b;'],
    increment: [['UpdateExpression:variable'], 'a++;'],
  },
  conditionals: {
    if: [['IfStatement'], 'if (a) b;'],
    ternary: [['ConditionalExpression'], 'a ? b : c;'],
  },
  'while-loops': {
    while: [['WhileStatement'], 'while (a) b;'],
    'do-while': [['DoWhileStatement'], 'do b; while (a);'],
  },
  exceptions: {
    throw: [['ThrowStatement'], 'throw error;'],
    try: [['TryStatement'], 'try {} catch {}'],
  },
  modules: {
    'named-imports': [['ImportDeclaration/named'], "import { a } from './a.js';"],
    'default-imports': [['ImportDeclaration/default'], "import a from './a.js';"],
    'namespace-imports': [['ImportDeclaration/namespace'], "import * as a from './a.js';"],
    'bare-imports': [['ImportDeclaration/bare'], "import './a.js';"],
    'import-attributes': [
      ['ImportDeclaration/attributes'],
      "import './a.json' with { type: 'json' };",
    ],
    'dynamic-imports': [['ImportExpression'], 'import(path);'],
    'import-meta': [['MetaProperty:import.meta'], 'import.meta;'],
    'exported-declarations': [['ExportNamedDeclaration/declaration'], 'export const a = b;'],
    'export-lists': [['ExportNamedDeclaration/list'], 'const a = b; export { a };'],
    'default-exports': [
      ['ExportDefaultDeclaration', 'ExportNamedDeclaration/default'],
      'export default a;',
    ],
    're-exports': [
      ['ExportAllDeclaration', 'ExportNamedDeclaration/from'],
      "export * from './a.js';",
    ],
    'import-equals': [['TSImportEqualsDeclaration', 'TSExportAssignment'], 'export = a;'],
    'common-js': [[], 'module.exports = { a };'],
  },
  'rare-syntax': {
    labels: [['LabeledStatement'], 'done: { break done; }'],
    comma: [['SequenceExpression'], 'a, b;'],
    void: [['UnaryExpression:void'], 'void a;'],
    arguments: [['Identifier:arguments'], 'arguments;'],
    with: [['WithStatement'], 'with (a) b;'],
    debugger: [['DebuggerStatement'], 'debugger;'],
  },
  functions: {
    declarations: [['FunctionDeclaration'], 'function same(x) { return x; }'],
    expressions: [['FunctionExpression'], '(function (x) { return x; });'],
    'default-parameters': DEFAULTS,
  },
  'arrow-functions': {
    arrows: [['ArrowFunctionExpression'], '(x) => { return x; };'],
    'default-parameters': DEFAULTS,
  },
  'property-access': {
    dot: [['MemberExpression:dot'], 'a.b;'],
    brackets: [['MemberExpression:brackets'], 'a[i];'],
  },
  'property-assignment': {
    assignment: [onMembers('AssignmentExpression', '/plain'), 'a[i] = b;'],
    'compound-assignment': [onMembers('AssignmentExpression', '/compound'), 'a[i] += b;'],
    increment: [onMembers('UpdateExpression'), 'a[i]++;'],
    delete: [['UnaryExpression:delete'], 'delete a.b;'],
  },
  destructuring: {
    arrays: [['ArrayPattern'], 'const [a] = b;'],
    objects: [['ObjectPattern'], 'const { a } = b;'],
  },
  'rest-and-spread': {
    'spread-in-calls': [['SpreadElement/call'], 'max(...xs);'],
    'spread-in-arrays': [['SpreadElement/array'], '[...xs];'],
    'spread-in-objects': [
      ['SpreadElement/object', 'JSXSpreadAttribute', 'JSXSpreadChild'],
      '({ ...a });',
    ],
    'rest-parameters': [['RestElement/parameter'], '(...xs) => xs;'],
    'rest-in-patterns': [['RestElement/pattern'], 'const [...xs] = a;'],
  },
  'type-declarations': {
    aliases: [['TSTypeAliasDeclaration'], 'type Id = number;'],
    interfaces: [['TSInterfaceDeclaration'], 'interface Point {}'],
    imports: [['type-only'], "import type { A } from './a.js';"],
  },
};
