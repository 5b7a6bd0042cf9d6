import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint({
  overrideConfig: tseslint.configs.disableTypeChecked,
  ruleFilter: ({ ruleId }) => ruleId.includes('no-restricted-'),
});

test.each([
  ['src/syntax/a.ts', "import '../recursion/reporter.ts';", 1],
  ['src/cover/a.ts', "import '../syntax/walk.ts';", 1],
  ['src/recursion/deep/a.ts', "await import('../../cli/main.ts');", 1],
  ['src/recursion/a.ts', "import '@babel/parser';", 1],
  ['src/features/a.ts', "import 'fs'; import 'node:path'; process.exit();", 3],
  ['src/index.ts', "import './files/decode.ts';", 1],
  ['src/unlisted/a.ts', "import 'node:fs';", 1],
  ['src/cli/a.ts', "import '../index.ts';", 1],
  ['src/recursion/types/a.ts', "import '../translate/plan.ts';", 1],
  ['src/recursion/translate/a.ts', "import '../types/file-types.ts';", 1],
  ['src/recursion/a.ts', "import '../syntax/walk.ts';", 0],
  ['src/files/a.ts', "import 'node:fs'; process.cwd();", 0],
])('in %s, `%s` breaks %i rules', async (filePath, code, expected) => {
  const [result] = await eslint.lintText(code, { filePath });
  expect(result?.fatalErrorCount).toBe(0);
  expect(result?.errorCount).toBe(expected);
});
