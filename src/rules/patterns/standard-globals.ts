/** Names that always count in a pattern. Those a student might pick too, such as `name`, are left out. */
export const STANDARD_GLOBALS: ReadonlySet<string> = new Set(
  `undefined NaN Infinity globalThis arguments eval isFinite isNaN parseFloat parseInt
  decodeURI decodeURIComponent encodeURI encodeURIComponent escape unescape
  Array ArrayBuffer Atomics BigInt Boolean DataView Date FinalizationRegistry Function Intl Iterator
  JSON Map Math Number Object Promise Proxy Reflect RegExp Set SharedArrayBuffer String Symbol
  WeakMap WeakRef WeakSet WebAssembly
  AggregateError Error EvalError RangeError ReferenceError SyntaxError TypeError URIError
  BigInt64Array BigUint64Array Float32Array Float64Array Int8Array Int16Array Int32Array
  Uint8Array Uint8ClampedArray Uint16Array Uint32Array
  console fetch performance crypto structuredClone queueMicrotask atob btoa
  setTimeout setInterval setImmediate clearTimeout clearInterval clearImmediate
  AbortController Blob Event EventTarget FormData Headers Request Response
  TextDecoder TextEncoder URL URLSearchParams WebSocket Worker XMLHttpRequest
  window document navigator localStorage sessionStorage alert confirm prompt requestAnimationFrame
  process require module exports Buffer __dirname __filename`.split(/\s+/),
);
