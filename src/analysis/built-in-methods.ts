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

/** With those that students' own classes seldom share a name with, of dates and buffers say. */
export const ALL_BUILT_IN_METHODS: ReadonlySet<string> = new Set([
  ...BUILT_IN_METHODS,
  ...setOf(`
    __defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__ isPrototypeOf
    propertyIsEnumerable anchor big blink bold fontcolor fontsize fixed isWellFormed italics link
    small strike sub sup toWellFormed trimLeft trimRight toLocaleLowerCase toLocaleUpperCase
    toExponential compile toDateString toTimeString toISOString toUTCString toGMTString getDate
    getDay getFullYear getHours getMilliseconds getMinutes getMonth getSeconds getTime
    getTimezoneOffset getUTCDate getUTCDay getUTCFullYear getUTCHours getUTCMilliseconds
    getUTCMinutes getUTCMonth getUTCSeconds getYear setYear toLocaleDateString toLocaleTimeString
    deref resize getInt8 setInt8 getUint8 setUint8 getInt16 setInt16 getUint16 setUint16 getInt32
    setInt32 getUint32 setUint32 getFloat32 setFloat32 getFloat64 setFloat64 getBigInt64
    setBigInt64 getBigUint64 setBigUint64 subarray union intersection difference
    symmetricDifference isSubsetOf isSupersetOf isDisjointFrom take drop toArray getOrInsert
    getOrInsertComputed transfer transferToFixedLength getFloat16 setFloat16`),
]);
