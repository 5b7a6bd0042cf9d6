import type { Flavour } from '../tree/loop-site.ts';
import type { Template } from '../tree/template.ts';
import { typeParametersFor, wordingFor } from './wording.ts';

/**
 * The iterator protocol as `for…of` follows it: `next` is looked up once, `value` is not read from
 * the last result, and `return` is called only if the loop stops while the iterator is well.
 *
 * Closing happens around the whole recursion. A `try` inside the helper would cost it its tail call.
 *
 * No one element type can be inferred from `any`, for which there is `T = Items`, nor from a union
 * of iterables, for which there is the second overload.
 */
export function iterateSource(name: string, flavour: Flavour, awaits: boolean): Template {
  const { async, star, wait, running } = wordingFor(flavour);
  const [stepAsync, stepWait] = awaits ? ['async ', 'await '] : ['', ''];
  const start = awaits
    ? `async function* awaitEach()«: AsyncGenerator<T>» {
    yield* { [Symbol.iterator]: () => (iterable« as Iterable<T>»)[Symbol.iterator]() };
  }
  const iterator = (iterable« as AsyncIterable<T>»)[Symbol.asyncIterator]?.() ?? awaitEach();`
    : 'const iterator = iterable[Symbol.iterator]();';

  const sourceOf = (element: string): string =>
    awaits
      ? `(AsyncIterable<${element}> | Iterable<${element} | PromiseLike<${element}>>)`
      : `Iterable<${element}>`;
  const stepsOf = (element: string): string => {
    const step = `IteratorResult<${element}, undefined>`;
    return `{
  next(): ${awaits ? `Promise<${step}>` : step};
  closeAfter${typeParametersFor(flavour)}(walk: () => ${running('Result')}): ${running('Result')};
}`;
  };

  const text = `
// Steps through an iterable as for${awaits ? ' await' : ''}...of does, and closes it if the walk stops early.
«function ${name}<Items, T = Items>(iterable: Items & ${sourceOf('T')}): ${stepsOf('T')};
function ${name}<Items extends ${sourceOf('unknown')}>(iterable: Items): ${stepsOf(`Items extends ${sourceOf('infer T')} ? T : never`)};
»function ${name}«<T>»(iterable«: ${sourceOf('T')}») {
  ${start}
  const { next } = iterator;
  let open = false;
  function checked«<Step>»(step«: Step»)«: Step» {
    if (Object(step) === step) return step;
    throw new TypeError("An iterator result must be an object");
  }
  ${stepAsync}function close()«: ${awaits ? 'Promise<void>' : 'void'}» {
    if (!open) return;
    open = false;
    const stop = iterator.return;
    if (stop !== null && stop !== undefined) checked(${stepWait}Reflect.apply(stop, iterator, []));
  }
  return {
    ${stepAsync}next()«: ${awaits ? 'Promise<IteratorResult<T, undefined>>' : 'IteratorResult<T, undefined>'}» {
      open = false;
      const step = checked(${stepWait}Reflect.apply(next, iterator, []));
      if (step.done) return { done: true, value: undefined };
      const { value } = step;
      open = true;
      return { done: false, value };
    },
    ${async}${star}closeAfter«${typeParametersFor(flavour)}»(walk«: () => ${running('Result')}»)«: ${running('Result')}» {
      try {
        return ${wait}walk();
      } catch (error) {
        try {
          ${stepWait}close();
        } catch {
          // The walk's own error comes first.
        }
        throw error;
      } finally {
        ${stepWait}close();
      }
    },
  };
}`;
  return { text, needs: ['Symbol', 'Object', 'Reflect.apply', 'TypeError', 'undefined'] };
}

/**
 * The keys are listed up front, nearest object first; one that is deleted meanwhile is left out.
 * It calls no method of arrays or of `Object`: writing those again is a common exercise.
 *
 * The overloads type a key as `for…in` does: a string, which can index an array, or for a generic
 * object one of its keys. A condition on a generic type stays open, so that the first does not match.
 */
export function keysInSource(name: string): Template {
  const text = `
// Steps through the keys of an object as for...in does: inherited ones too, deleted ones not.
«function ${name}<T>(object: T & (T extends never ? never : unknown)): Iterator<string extends keyof T ? string : number extends keyof T ? \`\${number}\` : string, undefined>;
function ${name}<T>(object: T): Iterator<Extract<keyof T, string>, undefined>;
»function ${name}(object«: unknown») {
  const keys«: string[]» = [];
  const seen«: Record<string, unknown>» = { __proto__: null };
  // Tries each index in turn until one passes. Halving the range keeps the stack shallow.
  function some(from«: number», to«: number», passes«: (index: number) => boolean»)«: boolean» {
    if (to - from < 2) return from < to && passes(from);
    const middle = (from + to) >> 1;
    return some(from, middle, passes) || some(middle, to, passes);
  }
  function list(owner«: object | null»)«: void» {
    if (owner === null) return;
    const own = Reflect.ownKeys(owner);
    some(0, own.length, (index) => {
      const key = own[index];
      if (typeof key !== "string" || key in seen) return false;
      seen[key] = true;
      if (Reflect.getOwnPropertyDescriptor(owner, key)?.enumerable) keys[keys.length] = key;
      return false;
    });
    list(Reflect.getPrototypeOf(owner));
  }
  function has(owner«: object | null», key«: string»)«: boolean» {
    if (owner === null) return false;
    return !!Reflect.getOwnPropertyDescriptor(owner, key) || has(Reflect.getPrototypeOf(owner), key);
  }
  const target«: object» = Object(object);
  if (object !== null && object !== undefined) list(target);
  let at = 0;
  return {
    next()«: IteratorResult<never, undefined>» {
      const found = some(at, keys.length, () => has(target, keys[at++]«!»));
      return found ? { done: false, value: keys[at - 1]« as never» } : { done: true, value: undefined };
    },
  };
}`;
  const reflection = ['ownKeys', 'getOwnPropertyDescriptor', 'getPrototypeOf'];
  return { text, needs: ['Object', 'undefined', ...reflection.map((each) => `Reflect.${each}`)] };
}
