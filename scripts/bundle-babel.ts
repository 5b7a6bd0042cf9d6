import { buildSync } from 'esbuild';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { licencesOf } from './licences.ts';

/** Babel's ESTree mode spends nearly half of the parse on hiding fields that nothing here lists. */
const SHORT_CUTS = [
  ['toUnenumerable(node.loc.start,"index");toUnenumerable(node.loc.end,"index");', ''],
  // This wrapper only hides those fields.
  [/finishNodeAt\([\w,]+\)\{return toESTreeLocation\(super\.finishNodeAt\([\w,]+\)\)\}/, ''],
  // Each token has two positions, whose fields are set twice.
  ['this.line=void 0;this.column=void 0;this.index=void 0;', ''],
  // A literal's text is put into an object of extras, only to be moved out of it.
  [
    'return this.parseLiteral(value,"Literal")',
    `const node=this.startNode();node.value=value;
    node.raw=this.input.slice(this.state.start,this.state.end);
    this.next();return this.finishNode(node,"Literal")`,
  ],
  // `delete` turns a node into a hash table, which slows every later look at it.
  ['delete node.directives', 'node.directives=void 0'],
  // Every block's statements are copied, to go behind directives that hardly any block has.
  ['node.body=directiveStatements.concat(', 'if(directiveStatements.length>0)$&'],
] as const;

/** For code without white space. A Babel that does these things otherwise is left as it is. */
export function withShortCuts(code: string): string {
  return SHORT_CUTS.reduce((text, [slow, quick]) => text.replace(slow, quick), code);
}

/** Builds the parser, with the short cuts, into the one module through which the library uses it. */
export function bundleBabel(checkout: string, folder: string): void {
  const { metafile, outputFiles } = buildSync({
    absWorkingDir: checkout,
    entryPoints: ['src/syntax/babel.ts'],
    bundle: true,
    format: 'cjs',
    minifyWhitespace: true,
    write: false,
    metafile: true,
    logLevel: 'error',
  });
  writeFileSync(join(folder, 'babel.js'), withShortCuts(outputFiles[0]?.text ?? ''));
  writeFileSync(
    join(folder, 'babel.licences.txt'),
    licencesOf(Object.keys(metafile.inputs), checkout),
  );
}
