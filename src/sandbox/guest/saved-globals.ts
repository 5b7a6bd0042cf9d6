/**
 * The bundler puts these in place of the globals of the same names, in every file of the guest. So
 * neither a program nor the guest's own proxies change what `Map` or `Date` means here.
 */
export const { Map, Set, WeakSet, Date, RegExp, Promise, Error, String } = globalThis;
