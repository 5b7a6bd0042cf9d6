/** Together they make a check about 1.3 times as fast. Only the command has them. */
const PATCHES = [
  {
    // ESTree mode spends half of the parse on hiding a field that nothing here lists.
    slow: /toUnenumerable\((\w+)\.loc\.start,"index"\);toUnenumerable\(\1\.loc\.end,"index"\);/g,
    quick: '',
  },
  {
    // A literal's text is put into an object of extras, only to be deleted from it.
    slow: /return this\.parseLiteral\((\w+),"Literal"\)/g,
    quick: `const literal=this.startNode();literal.value=$1;
      literal.raw=this.input.slice(this.state.start,this.state.end);
      this.next();return this.finishNode(literal,"Literal")`,
  },
];

/**
 * Speeds up the copy of @babel/parser in a bundle without white space.
 *
 * @throws {Error} if Babel has changed where a patch applies
 */
export function patchBabel(bundle: string): string {
  return PATCHES.reduce((code, { slow, quick }) => {
    const count = code.match(slow)?.length ?? 0;
    if (count !== 1)
      throw new Error(`A patch for @babel/parser matches ${count} places, not one: ${slow.source}`);
    return code.replace(slow, quick);
  }, bundle);
}
