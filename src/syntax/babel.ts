// The build replaces this module by a quicker copy of the parser: see scripts/bundle-babel.ts.
export { parse as parseWithBabel, type ParserOptions, type ParserPlugin } from '@babel/parser';
