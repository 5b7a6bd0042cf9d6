import type { Linter, Rule } from 'eslint';
import manifest from '../../../package.json' with { type: 'json' };
import { courseErrors, courseWarnings } from './course-rules.ts';
import { preferRecursion } from './prefer-recursion.ts';
import { textParser } from './text-parser.ts';

interface Plugin {
  meta: { name: string; version: string };
  rules: Record<'course' | 'course-warnings' | 'prefer-recursion', Rule.RuleModule>;
  configs: {
    /** The course check, beside a project's own parser and rules. */
    recommended: Linter.Config;
    /** The course check alone, with no need of a parser. Other rules see an empty file. */
    standalone: Linter.Config;
  };
}

const plugin: Plugin = {
  meta: { name: 'features-a-la-carte', version: manifest.version },
  rules: {
    course: courseErrors,
    'course-warnings': courseWarnings,
    'prefer-recursion': preferRecursion,
  },
  // Filled in below, since each config holds the plugin.
  configs: { recommended: {}, standalone: {} },
};

plugin.configs.recommended = {
  name: 'alacarte/recommended',
  files: ['**/*.{js,mjs,cjs,jsx,ts,mts,cts,tsx}'],
  ignores: ['eslint.config.*'],
  plugins: { alacarte: plugin },
  // No comment in a student's file may turn a check off.
  linterOptions: { noInlineConfig: true },
  rules: { 'alacarte/course': 'error', 'alacarte/course-warnings': 'warn' },
};

plugin.configs.standalone = {
  ...plugin.configs.recommended,
  name: 'alacarte/standalone',
  languageOptions: { parser: textParser },
};

export default plugin;
