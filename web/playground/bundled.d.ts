// What scripts/bundle-playground.ts supplies.

declare const WORKER_CODE: string;

declare module 'original-quickjs-loader' {
  export default function load(settings: object): Promise<unknown>;
}

declare module '@jitl/quickjs-wasmfile-release-sync/wasm' {
  const bytes: Uint8Array;
  export default bytes;
}
