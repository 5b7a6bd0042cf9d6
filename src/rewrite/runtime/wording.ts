import type { Flavour } from '../tree/loop-site.ts';

/** The words that make one template serve plain, async and generator helpers. */
export interface Wording {
  async: string;
  star: string;
  /** Goes before a call of a helper. */
  wait: string;
  /** The type of such a call, given that of its result. */
  running: (result: string) => string;
}

export function wordingFor({ async, generator }: Flavour): Wording {
  const container = `${async ? 'Async' : ''}Generator`;
  return {
    async: async ? 'async ' : '',
    star: generator ? '*' : '',
    wait: generator ? 'yield* ' : async ? 'await ' : '',
    running: (result) => {
      if (generator) return `${container}<Yielded, ${result}, Sent>`;
      return async ? `Promise<${result}>` : result;
    },
  };
}

export function typeParametersFor({ generator }: Flavour): string {
  return generator ? '<Result, Yielded, Sent>' : '<Result>';
}
