import ts from 'typescript';

/** The leaves of TypeScript's tree: a scanner alone cannot tell a regular expression from a division. */
export function countTokens(path: string, text: string): number {
  const file = ts.createSourceFile(path, text, {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  });
  const count = (node: ts.Node): number =>
    ts.isToken(node)
      ? Number(node.getWidth(file) > 0)
      : node.getChildren(file).reduce((sum, child) => sum + count(child), 0);
  return count(file);
}
