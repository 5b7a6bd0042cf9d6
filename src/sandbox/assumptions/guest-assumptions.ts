/**
 * Runs inside the sandbox. Defines `assumed`, whose checks hand back the value that they are given,
 * and tell the host of one that the lesson style takes for granted not to occur.
 */
export const GUEST_ASSUMPTIONS = String.raw`
// What a file does while it loads is no generated input, so it is compared whatever it breaks.
let checksAssumptions = false;
const leftOperands = [];
const plainValueOf = Object.prototype.valueOf;

function checked(code, holds, value) {
  if (checksAssumptions && !holds) {
    checksAssumptions = false;
    askHost('breaks', code);
  }
  return value;
}

function areOrdered(left, right) {
  const objects = [left, right].filter((value) => Object(value) === value);
  // Comparing here would run a program's own valueOf once more.
  if (objects.length > 0) return objects.every((value) => value.valueOf !== plainValueOf);
  return typeof left === 'symbol' || typeof right === 'symbol' || left < right || left >= right;
}

const assumed = Object.freeze({
  left: (value) => (leftOperands[leftOperands.length] = value),
  right: (value) => checked('ordinary-comparison', areOrdered(leftOperands.pop(), value), value),
  stepped: (before, result) => checked('numeric-step', typeof before === 'number', result),
  collection: (value) => checked('steady-collection', value != null && Symbol.iterator in Object(value), value),
  keyed: (value) => checked('own-keys', value != null, value),
});
`;
