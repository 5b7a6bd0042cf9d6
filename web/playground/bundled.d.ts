// What scripts/bundle-playground.ts supplies.

declare const WORKER_CODE: string;

declare module 'original-quickjs-loader' {
  export default function load(settings: object): Promise<unknown>;
}

declare module '@jitl/quickjs-wasmfile-release-sync/wasm' {
  const bytes: Uint8Array;
  export default bytes;
}

/** The library loads its HTML parser with this, and esbuild resolves the call. */
declare function require(name: string): unknown;
