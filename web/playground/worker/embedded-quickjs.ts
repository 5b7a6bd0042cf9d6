import wasmBinary from '@jitl/quickjs-wasmfile-release-sync/wasm';
import load from 'original-quickjs-loader';

/** Stands in for QuickJS's loader, which would fetch its WebAssembly by URL. */
export default function loadEmbedded(settings: object): Promise<unknown> {
  return load({ ...settings, wasmBinary, locateFile: (name: string) => name });
}
