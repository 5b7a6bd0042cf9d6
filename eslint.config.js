import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { builtinModules } from 'node:module';
import tseslint from 'typescript-eslint';

/** The folders of src/ that take text and return values, each with those it may import. */
const CORE = {
  syntax: [],
  validation: ['syntax'],
  analysis: ['syntax'],
  rewrite: ['syntax', 'validation', 'analysis'],
  sandbox: ['syntax', 'analysis', 'rewrite'],
  rules: ['syntax', 'validation', 'analysis'],
  features: ['syntax', 'validation', 'analysis', 'rules'],
  course: ['syntax', 'validation', 'analysis', 'rules', 'features'],
  output: ['syntax', 'sandbox', 'rewrite', 'rules', 'features'],
  grading: ['syntax', 'analysis', 'rewrite', 'sandbox', 'rules', 'features', 'course', 'output'],
};

/** The one folder that may touch the disk and the process. */
const EDGE = { hosts: Object.keys(CORE) };

const NO_NODE = 'This code also runs in a browser. Leave the disk and the process to src/hosts.';

const NODE_GLOBALS = ['process', 'Buffer', 'global', 'require', '__dirname', 'setImmediate'].map(
  (name) => ({ name, message: NO_NODE }),
);

function layer({ files, own, allowed, core }) {
  const forbidden = Object.keys({ ...CORE, ...EDGE }).filter(
    (folder) => folder !== own && !allowed.includes(folder),
  );
  const restrictions = [
    {
      regex: `^(\\./|(\\.\\./)+)(${forbidden.join('|')})/(?!mulang/)`,
      message: `Imports point one way. Allowed here: ${allowed.join(', ') || 'no other folder'}.`,
      applies: forbidden.length > 0,
    },
    {
      regex: '^(\\.\\./)+(index|node)\\.ts$',
      message: 'Import the module itself: an entry point loads everything.',
      applies: own !== undefined,
    },
    {
      regex: '^@babel/parser',
      message: 'Only src/syntax knows the parser.',
      applies: own !== 'syntax',
    },
    { regex: `^(node:|(${builtinModules.join('|')})$)`, message: NO_NODE, applies: core },
  ].filter(({ applies }) => applies);

  return {
    files,
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: restrictions.map(({ regex, message }) => ({ regex, message })) },
      ],
      // The rule above does not see `import()`.
      'no-restricted-syntax': [
        'error',
        ...restrictions.map(({ regex, message }) => ({
          selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2f')}/]`,
          message,
        })),
      ],
      'no-restricted-globals': core ? ['error', ...NODE_GLOBALS] : 'off',
    },
  };
}

function folderLayers(table, core) {
  return Object.entries(table).map(([own, allowed]) =>
    layer({ files: [`src/${own}/**`], own, allowed, core }),
  );
}

/** A second rule of the same kind, so that it adds to the layers and does not replace them. */
function insideRewrite(files, regex, message) {
  return {
    files: [files],
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
    },
  };
}

export default defineConfig(
  // Fixtures and examples are students' programs: input, not our code.
  globalIgnores(['dist/', 'coverage/', 'transforms/*.js', '__testfixtures__/', 'examples/']),
  js.configs.recommended,
  {
    files: ['**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
    },
  },
  {
    files: ['{src,web,transforms,scripts,bench}/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  // The main entry, and any folder that is in neither table yet, is held to the core's rules.
  {
    ...layer({ files: ['src/**'], allowed: Object.keys(CORE), core: true }),
    ignores: ['src/node.ts'],
  },
  folderLayers(CORE, true),
  folderLayers(EDGE, false),
  // The main entry exports Mulang's protocol, so that host runs in a browser too.
  layer({ files: ['src/hosts/mulang/**'], own: 'hosts', allowed: Object.keys(CORE), core: true }),
  {
    files: ['src/{rules,features,course}/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...NODE_GLOBALS,
        { name: 'TypeError', message: "Only an ArgumentError is reported as the user's mistake." },
      ],
    },
  },
  insideRewrite(
    'src/rewrite/types/**',
    '/(translate|simplify|lesson|finish|print)/',
    'Types answer the passes, and call none of them.',
  ),
  {
    ...insideRewrite('src/rewrite/**', '/types/(?!index)', 'Ask through the `Types` interface.'),
    ignores: ['src/rewrite/types/**'],
  },
);
