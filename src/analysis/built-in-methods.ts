// Lists, and not a look at the prototypes, so that a verdict is the same on every engine.

function setOf(names: string): ReadonlySet<string> {
  return new Set(names.trim().split(/\s+/));
}

/** Methods whose first argument is a function that they call. */
export const CALLBACK_METHODS = setOf(`
  map filter reduce reduceRight forEach flatMap some every find findIndex findLast findLastIndex
  sort toSorted then catch finally`);

export const MUTATING_METHODS = setOf(`
  push pop shift unshift splice sort reverse fill copyWithin set add delete clear
  setTime setFullYear setMonth setDate setHours setMinutes setSeconds setMilliseconds
  setUTCFullYear setUTCMonth setUTCDate setUTCHours setUTCMinutes setUTCSeconds setUTCMilliseconds`);

/** The methods of arrays, strings, numbers, collections, iterators and promises. */
export const BUILT_IN_METHODS: ReadonlySet<string> = new Set([
  ...CALLBACK_METHODS,
  ...MUTATING_METHODS,
  ...setOf(`
    at concat entries flat includes indexOf join keys lastIndexOf slice values with toReversed
    toSpliced get has next return throw test exec charAt charCodeAt codePointAt endsWith startsWith
    localeCompare match matchAll normalize padEnd padStart repeat replace replaceAll search split
    substring substr toLowerCase toUpperCase trim trimEnd trimStart toFixed toPrecision toString
    toLocaleString toJSON valueOf hasOwnProperty call apply bind constructor`),
]);

export const BUILT_IN_GETTERS = setOf('length size name message');
