import { bundleGuest } from './guest-scripts.ts';
import { licencesOf } from './licences.ts';

/** In a checkout, `#suite-script` is this file. In dist/ it is this value, written out as JSON. */
export const SUITE_SCRIPT = bundleSuiteScript();

/** The runtime for test files, with its libraries' licences. It is large, so it is loaded on demand. */
function bundleSuiteScript(): string {
  const { code, inputs, folder } = bundleGuest('suite', {
    inject: ['./saved-globals.ts', './suite/library-globals.ts'],
    // The libraries only ask whether these exist, which would count as needing them.
    define: {
      URL: 'undefined',
      Buffer: 'undefined',
      process: 'undefined',
      'Symbol.dispose': 'undefined',
    },
  });
  const changes: [RegExp, string][] = [
    // Vitest keeps its matchers and equality testers where any program could change them.
    [/globalThis(?=[[,]\w*(MATCHERS_OBJECT|GLOBAL_EXPECT))/g, 'matcherState'],
    // It also lets any value with this method say whether it equals another.
    [/"asymmetricMatch"in (\w+)/g, '$& && matcherState.isMatcher($1)'],
  ];
  const patched = changes.reduce((text, [pattern, replacement]) => {
    if (!pattern.test(text)) throw new Error(`@vitest/expect no longer has ${String(pattern)}.`);
    return text.replace(pattern, replacement);
  }, code);
  const licences = licencesOf(inputs, folder).replaceAll('*/', '* /');
  return `"use strict";((matcherState) => {${patched}})({ __proto__: null });\n/*\n${licences}\n*/`;
}
