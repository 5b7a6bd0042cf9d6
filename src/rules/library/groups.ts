const members = (names: string): string[] =>
  names
    .trim()
    .split(/\s+/)
    .map((name) => `.${name}`);

/** Names that stand for several entries of `library`. */
export const LIBRARY_GROUPS: Readonly<Record<string, readonly string[]>> = {
  'pure-array-methods': [
    ...['Array.isArray', 'Array.from', 'Array.of'],
    ...members(`
      length at concat entries every filter find findIndex findLast findLastIndex flat flatMap
      forEach includes indexOf join keys lastIndexOf map reduce reduceRight slice some toReversed toSorted
      toSpliced values with`),
  ],
  'mutating-array-methods': members('push pop shift unshift splice sort reverse fill copyWithin'),
  strings: [
    'String',
    ...members(`
      length at charAt charCodeAt codePointAt concat endsWith includes indexOf lastIndexOf
      localeCompare normalize padEnd padStart repeat replace replaceAll slice split startsWith
      substring toLowerCase toString toUpperCase trim trimEnd trimStart`),
  ],
  maths: [
    'Math',
    'Number',
    'parseInt',
    'parseFloat',
    'isNaN',
    'isFinite',
    '.toFixed',
    '.toPrecision',
  ],
  console: ['console'],
  errors: ['Error', 'RangeError', 'TypeError'],
  collections: ['Map', 'Set', ...members('size get set has add delete clear keys values entries')],
};
