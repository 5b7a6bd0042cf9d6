import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint({
  overrideConfig: tseslint.configs.disableTypeChecked,
  ruleFilter: ({ ruleId }) => ruleId.includes('no-restricted-'),
});

test.each([
  ['src/syntax/a.ts', "import '../rewrite/reporter.ts';", 1],
  ['src/syntax/a.ts', "import '../analysis/values.ts';", 1],
  ['src/rewrite/deep/a.ts', "await import('../../hosts/cli/main.ts');", 1],
  ['src/rewrite/a.ts', "import '@babel/parser';", 1],
  ['src/features/a.ts', "import 'fs'; import 'node:path'; process.exit();", 3],
  ['src/index.ts', "import './hosts/files/decode.ts';", 1],
  ['src/unlisted/a.ts', "import 'node:fs';", 1],
  ['src/hosts/cli/a.ts', "import '../../index.ts';", 1],
  ['src/rewrite/types/a.ts', "import '../translate/plan.ts';", 1],
  ['src/rewrite/translate/a.ts', "import '../types/file-types.ts';", 1],
  ['src/rewrite/a.ts', "import '../syntax/walk.ts';", 0],
  ['src/hosts/files/a.ts', "import 'node:fs'; process.cwd();", 0],
])('in %s, `%s` breaks %i rules', async (filePath, code, expected) => {
  const [result] = await eslint.lintText(code, { filePath });
  expect(result?.fatalErrorCount).toBe(0);
  expect(result?.errorCount).toBe(expected);
});
