import { isPage } from '../syntax/inline-scripts.ts';
import type { Node, Span } from '../syntax/nodes.ts';
import { scriptAddressesIn } from '../syntax/pages/script-elements.ts';
import type { SourceFile } from '../syntax/parse.ts';
import { pathListOf } from '../syntax/paths.ts';
import { staticName } from '../syntax/shapes.ts';
import { fieldOf, isNode } from '../syntax/walk.ts';
import { scopesOf } from './analyse-scopes.ts';

/** A place where a file loads another. */
export interface Import extends Span {
  /** Absent if it is worked out at run time. */
  specifier: string | undefined;
  by: 'import' | 'require' | 'script';
}

export function importsIn(file: SourceFile): Import[] {
  const inCode = pathListOf(file.program).flatMap(({ node }): Import[] => {
    const source = sourceLoadedBy(node, file);
    if (!source || isTypeOnly(node)) return [];
    const by = node.type === 'CallExpression' ? 'require' : 'import';
    return [{ start: source.start, end: source.end, specifier: staticName(source, true), by }];
  });
  const inMarkup = isPage(file.filename) ? scriptAddressesIn(file.text) : [];
  return [
    ...inMarkup.map(({ address, ...span }): Import => ({
      ...span,
      specifier: address,
      by: 'script',
    })),
    ...inCode,
  ].sort((a, b) => a.start - b.start);
}

/** The expression that names what an import, a re-export or a `require` loads. */
export function sourceLoadedBy(node: Node, { program }: SourceFile): Node | undefined {
  switch (node.type) {
    case 'ImportDeclaration':
    case 'ImportExpression':
    case 'ExportAllDeclaration':
    case 'ExportNamedDeclaration':
      return node.source ?? undefined;
    case 'TSExternalModuleReference':
      return [fieldOf(node, 'expression')].find(isNode);
    case 'CallExpression': {
      const { callee } = node;
      if (callee.type !== 'Identifier') return undefined;
      const declared = scopesOf(program).bindingOf(callee)?.declarations[0]?.node;
      // A module makes its own with `createRequire`, under any name.
      const maker =
        declared?.type === 'VariableDeclarator' && declared.init?.type === 'CallExpression'
          ? declared.init.callee
          : undefined;
      const isMade = maker?.type === 'Identifier' && maker.name === 'createRequire';
      const isNodes = callee.name === 'require' && declared?.type !== 'FunctionDeclaration';
      return isMade || isNodes ? node.arguments[0] : undefined;
    }
    default:
      return undefined;
  }
}

function isTypeOnly(node: Node): boolean {
  return fieldOf(node, 'importKind') === 'type' || fieldOf(node, 'exportKind') === 'type';
}
