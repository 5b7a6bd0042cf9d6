import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
} from 'quickjs-emscripten-core';
import releaseBuild from '@jitl/quickjs-wasmfile-release-sync';
import { HOST, type Answer } from './guest.ts';

/** All that QuickJS knows between two scripts. Every engine is laid out alike, so it fits any. */
export interface Snapshot {
  statics: Uint8Array;
  heap: Uint8Array;
}

interface Allocator {
  _malloc: (bytes: number) => number;
  _free: (address: number) => void;
}

const MIB = 2 ** 20;
const PROGRAM_BYTES = 64 * MIB;
const MEMORY_BYTES = 16 * MIB + PROGRAM_BYTES;
const PAGE_BYTES = 2 ** 16;
// The memory holds about 90 KB of static data, then a stack of 5 MiB, then the heap.
const STATICS_END = MIB / 8;
const HEAP_START = 5 * MIB;

declare const WebAssembly: { Memory: new (pages: { initial: number; maximum: number }) => never };

/** One QuickJS context, which is never freed: restoring a snapshot takes it back in time. */
export class Engine {
  readonly context: QuickJSContext;
  /** Before any script has run. */
  readonly blank: Snapshot;
  private readonly bytes: Uint8Array;
  private readonly allocator: Allocator;
  private readonly global: QuickJSHandle;
  private readonly host: QuickJSHandle;
  answer: Answer | undefined;

  static async load(): Promise<Engine> {
    // The package's types describe its CommonJS form, in which the default export is nested.
    const build = 'default' in releaseBuild ? releaseBuild.default : releaseBuild;
    // QuickJS's own limit misses many small allocations in this build, so the memory is capped too.
    // It never grows, or the room that a run has would depend on the runs before it.
    const pages = MEMORY_BYTES / PAGE_BYTES;
    const wasmMemory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const silent = { print: (): void => undefined, printErr: (): void => undefined };
    let postRun: (module: Allocator) => void = () => undefined;
    const allocator = new Promise<Allocator>((resolve) => (postRun = resolve));
    const options = { wasmMemory, emscriptenModule: { ...silent, wasmMemory, postRun } };
    const quickJs = await newQuickJSWASMModuleFromVariant(newVariant(build, options));
    const { buffer } = wasmMemory as { buffer: ArrayBuffer };
    return new Engine(quickJs.newRuntime().newContext(), new Uint8Array(buffer), await allocator);
  }

  private constructor(context: QuickJSContext, bytes: Uint8Array, allocator: Allocator) {
    this.context = context;
    this.bytes = bytes;
    this.allocator = allocator;
    // Handles point into the memory, so those that outlive a run are made before any snapshot.
    this.global = context.global;
    this.host = context.newFunction(HOST, (...texts) =>
      context.newString(this.answer?.(texts.map((text) => context.getString(text))) ?? ''),
    );
    context.runtime.setMemoryLimit(PROGRAM_BYTES);
    context.runtime.setInterruptHandler(() => false);
    // The allocator takes the whole heap at once, so that what is free lies in one piece at its top.
    allocator._free(allocator._malloc(MEMORY_BYTES - HEAP_START - MIB));
    this.blank = this.snapshot();
  }

  /** Makes the global `HOST`, which calls `answer`. */
  offerHost(): void {
    this.context.setProp(this.global, HOST, this.host);
  }

  snapshot(): Snapshot {
    // A block this large fits only above all that is in use.
    const top = this.allocator._malloc(PROGRAM_BYTES);
    this.allocator._free(top);
    return {
      statics: this.bytes.slice(0, STATICS_END),
      heap: this.bytes.slice(HEAP_START, top === 0 ? MEMORY_BYTES : top),
    };
  }

  restore({ statics, heap }: Snapshot): void {
    this.bytes.set(statics, 0);
    this.bytes.set(heap, HEAP_START);
  }
}
