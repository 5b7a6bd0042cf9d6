import type { Node } from '../../syntax/nodes.ts';
import { parseLike, parserTokensIn, type SourceFile } from '../../syntax/parse.ts';
import { pathListOf, type Path } from '../../syntax/paths.ts';
import { contains } from '../../syntax/spans.ts';
import { SourceError } from '../../syntax/source-error.ts';
import type { Place } from '../findings.ts';
import { defineRule } from '../rule.ts';

/* Rules about the text, where the tree does not tell. */

export const textRules = {
  'missing-semicolon': defineRule({
    name: 'missing-semicolon',
    description: 'a statement without its `;`',
    example: 'const total = 0',
    message: 'This course wants a `;` here.',
    hint: 'Type `;` at the end of this statement.',
    find: (file) =>
      pathListOf(file.program)
        .filter((path) => takesSemicolon(path) && file.text[path.node.end - 1] !== ';')
        .filter(({ node }) => !file.handlers?.some((handler) => contains(handler, node)))
        .map(({ node: { end } }) => ({ start: end - 1, end })),
  }),

  'trailing-comma': defineRule({
    name: 'trailing-comma',
    description: 'a comma after the last item',
    example: 'max(a, b,);',
    hint: 'Remove this comma.',
    find: trailingCommasIn,
  }),

  'sloppy-code': defineRule({
    name: 'sloppy-code',
    description: 'code that a module could not hold',
    example: 'const mode = 0755;',
    find: sloppinessIn,
  }),
};

const ENDS_IN_SEMICOLON =
  /^((Expression|Return|Throw|Break|Continue|Debugger|DoWhile)Statement|(Import|ExportAll|TSTypeAlias|TSImportEquals)Declaration|PropertyDefinition|AccessorProperty|TSExportAssignment|TSDeclareFunction)$/;

function takesSemicolon({ node, key }: Path): boolean {
  switch (node.type) {
    case 'VariableDeclaration':
      return key !== 'init' && key !== 'left';
    case 'ExportNamedDeclaration':
      return !node.declaration;
    case 'ExportDefaultDeclaration':
      return !isDeclaration(node.declaration);
    default:
      return ENDS_IN_SEMICOLON.test(node.type);
  }
}

function isDeclaration({ type }: Node): boolean {
  return /Declaration$|^TSDeclareFunction$/.test(type);
}

function trailingCommasIn(file: SourceFile): Place[] {
  const tokens = parserTokensIn(file).flatMap(({ type, start, end }) =>
    typeof type === 'string' ? [] : { label: type.label, start, end },
  );
  return tokens
    .filter(({ label }, index) => label === ',' && /^[)\]}]$/.test(tokens[index + 1]?.label ?? ''))
    .map(({ start, end }) => ({ start, end }));
}

/** The parser knows all that strict mode refuses, and stops at the first. */
function sloppinessIn(file: SourceFile): Place[] {
  const { text, program, reading, scripts = [program] } = file;
  return scripts.flatMap((script) => {
    if (script.sourceType === 'module') return [];
    const code = text.slice(script.start, script.end);
    try {
      parseLike(code, {
        ...file,
        program: { ...script, sourceType: 'module' },
        reading: reading && { ...reading, sourceType: 'module' },
      });
      return [];
    } catch (error) {
      if (!(error instanceof SourceError) || error.line === undefined) throw error;
      const lineStarts = [
        0,
        ...[...code.matchAll(/\r\n|[\n\r\u2028\u2029]/g)].map((end) => end.index + end[0].length),
      ];
      const start = script.start + (lineStarts[error.line - 1] ?? 0) + (error.column ?? 1) - 1;
      return {
        start,
        end: start + 1,
        message: `This is not valid in this course: ${error.message}`,
      };
    }
  });
}
