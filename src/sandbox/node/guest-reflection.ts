/**
 * Runs inside the sandbox. The engines give functions, errors and built-ins other hidden properties,
 * or the same ones in another order.
 */
export const GUEST_REFLECTION = String.raw`
let builtIns;
// Few programs ask, so the set is not made in advance. A program's own globals are enumerable.
function findBuiltIns() {
  const found = new Set([globalThis, Timeout.prototype]);
  for (const name of ownKeys(globalThis)) {
    const { value, enumerable } = getOwnPropertyDescriptor(globalThis, name);
    if (!enumerable && Object(value) === value) found.add(value).add(value.prototype);
  }
  const generators = [function* () {}, async function* () {}];
  const iterators = [[].keys(), new Map().keys(), new Set().keys(), ''[Symbol.iterator](), ''.matchAll('')];
  for (let heir of [new Int8Array(), async () => {}, ...iterators, ...generators, ...generators.map((make) => make())]) {
    while ((heir = getPrototypeOf(heir))) found.add(heir);
  }
  return found;
}

function kindWithHiddenKeys(object) {
  if (Object(object) !== object) return undefined;
  if (typeof object === 'function') return 'a function';
  if (stackHolders.has(object)) return 'an error';
  return (builtIns ??= findBuiltIns()).has(object) ? 'a built-in' : undefined;
}

for (const [owner, name] of [[Object, 'getOwnPropertyNames'], [Object, 'getOwnPropertyDescriptors'], [Reflect, 'ownKeys']]) {
  intercept(owner, name, (list, self, args) => {
    const kind = kindWithHiddenKeys(args[0]);
    if (kind) unlike('the list of properties of ' + kind);
    return apply(list, self, args);
  });
}

// On Node, a sloppy function has these two as its own.
function noteOwnKey(object, key) {
  if (typeof object === 'function' && (key === 'arguments' || key === 'caller')) unlike("a function's " + key);
}
intercept(Object.prototype, 'hasOwnProperty', (has, self, args) => (noteOwnKey(self, args[0]), apply(has, self, args)));
intercept(Object, 'hasOwn', (has, self, args) => (noteOwnKey(args[0], args[1]), apply(has, self, args)));
for (const owner of [Object, Reflect]) {
  intercept(owner, 'getOwnPropertyDescriptor', (describe, self, args) => {
    noteOwnKey(args[0], args[1]);
    const descriptor = apply(describe, self, args);
    if (descriptor?.get && stackHolders.has(args[0])) unlike('the descriptor of a property of an error');
    return descriptor;
  });
}
`;
