import type { AST, Linter } from 'eslint';
import { positionsIn } from '../../syntax/positions.ts';
import { locationOf } from './locations.ts';

/**
 * Accepts any text, and gives ESLint an empty tree. The plugin's rules do their own parsing, so
 * with this they need no other package for TypeScript, and no file is refused before they see it.
 */
export const textParser: Linter.Parser = {
  meta: { name: 'features-a-la-carte/text' },
  parse(text: string): AST.Program {
    const { line: endLine, column: endColumn } = positionsIn(text)(text.length);
    return {
      type: 'Program',
      sourceType: 'module',
      body: [],
      comments: [],
      tokens: [],
      range: [0, text.length],
      loc: locationOf({ endLine, endColumn }),
    };
  },
};
