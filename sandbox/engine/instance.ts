import { stackOf } from "./error-stack.ts";
import { BREAK_ADDRESS, HEAP_BASE, PAGE_BYTES, RED_ZONE_BYTES, STATICS_BYTES } from "./layout.ts";

type FunctionName =
  | "initialize"
  | "malloc"
  | "free"
  | "QTS_Call"
  | "QTS_Eval"
  | "QTS_ExecutePendingJob"
  | "QTS_FreeCString"
  | "QTS_FreeValuePointer"
  | "QTS_GetArrayBuffer"
  | "QTS_GetArrayBufferLength"
  | "QTS_GetString"
  | "QTS_GetUndefined"
  | "QTS_IsJobPending"
  | "QTS_NewArrayBuffer"
  | "QTS_NewContext"
  | "QTS_NewFunction"
  | "QTS_NewRuntime"
  | "QTS_NewString"
  | "QTS_ResolveException"
  | "QTS_RuntimeSetMaxStackSize";

type Exports = Record<FunctionName, (...words: number[]) => number> &
  Record<"fuel" | "ceiling" | "deepest" | "stack" | "tracker", { value: number }>;

export interface InstanceHost {
  /** The fuel global has run out: refill it, or throw. */
  tick(): void;
  now(): number;
  outOfMemory(): never;
  ask(count: number, values: number): number;
  rejection(promise: bigint, reason: bigint, isHandled: number): void;
}

const INITIAL_PAGES = 256;
const MAX_PAGES = 32_768;

/** One instance of the metered WebAssembly. Its whole state is its memory, and a copy of that is a snapshot. */
export class Instance {
  readonly wasm: Exports;
  bytes: Buffer;
  words: Int32Array;
  readonly #memory = new WebAssembly.Memory({ initial: INITIAL_PAGES, maximum: MAX_PAGES });
  #heapLimit = HEAP_BASE;
  /** No run has written above this address, whatever it did to the engine's own records. */
  #dirtyTop = HEAP_BASE;

  constructor(module: WebAssembly.Module, host: InstanceHost) {
    this.bytes = Buffer.from(this.#memory.buffer);
    this.words = new Int32Array(this.#memory.buffer);
    const imports = {
      memory: this.#memory,
      tick: host.tick,
      now: host.now,
      rejection: host.rejection,
      ask: (_context: number, _this: number, count: number, values: number) => host.ask(count, values),
      grow: (top: number) => (top >>> 0 > this.#heapLimit ? host.outOfMemory() : this.#reach(top)),
      // QuickJS reads only the offset from UTC, which stays zero.
      localTime: (_seconds: bigint, fields: number) => void this.bytes.fill(0, fields, fields + 40),
      shortest: (context: number, value: number): number => this.newString(context, String(value)),
      stack: (context: number, error: number, frames: number): number =>
        this.newString(context, stackOf(this, context, error, this.readText(frames))),
      nothing: () => 0,
      abort: () => {
        throw new Error("The engine aborted.");
      },
    };
    this.wasm = new WebAssembly.Instance(module, { host: imports }).exports as Exports;
  }

  get heapBytes(): number {
    return Math.min(Math.max((this.words[BREAK_ADDRESS >> 2] as number) - HEAP_BASE, 0), this.#dirtyTop - HEAP_BASE);
  }

  get snapshotBytes(): number {
    return STATICS_BYTES + this.heapBytes;
  }

  limitHeap(bytes: number): void {
    this.#heapLimit = HEAP_BASE + bytes;
  }

  /** Only between calls into the engine, when the C stack is empty. */
  capture(snapshot: Uint8Array = new Uint8Array(Buffer.allocUnsafeSlow(this.snapshotBytes).buffer)): Uint8Array {
    snapshot.set(this.bytes.subarray(0, STATICS_BYTES));
    snapshot.set(this.bytes.subarray(HEAP_BASE, HEAP_BASE + this.heapBytes), STATICS_BYTES);
    return snapshot;
  }

  /** Leaves nothing of what ran before: not in the statics, on the stack, or above the snapshot's top. */
  restore(snapshot: Uint8Array): void {
    const { wasm } = this;
    const top = HEAP_BASE + snapshot.length - STATICS_BYTES;
    if (this.#dirtyTop > top) this.bytes.fill(0, top, this.#dirtyTop);
    this.#reach(top);
    this.bytes.fill(0, Math.max(wasm.deepest.value - RED_ZONE_BYTES, STATICS_BYTES), HEAP_BASE);
    // `fill` is a plain memcpy, where `set` reads shared memory a word at a time.
    this.bytes.fill(snapshot.subarray(0, STATICS_BYTES), 0, STATICS_BYTES);
    this.bytes.fill(snapshot.subarray(STATICS_BYTES), HEAP_BASE, top);
    wasm.stack.value = HEAP_BASE;
    wasm.deepest.value = HEAP_BASE;
  }

  /** Copies text in, ended by a NUL. The caller frees it. */
  writeText(text: string): number {
    const length = Buffer.byteLength(text);
    const pointer = this.wasm.malloc(length + 1);
    this.bytes.write(text, pointer, length);
    this.bytes[pointer + length] = 0;
    return pointer;
  }

  readText(pointer: number): string {
    return this.bytes.toString("utf8", pointer, this.bytes.indexOf(0, pointer));
  }

  /** Gives the address of a new cell, which holds the text as a value. */
  newString(context: number, value: string): number {
    const text = this.writeText(value);
    const cell = this.wasm.QTS_NewString(context, text);
    this.wasm.free(text);
    return cell;
  }

  /** The value in a cell, as text. */
  readString(context: number, cell: number): string | undefined {
    const text = this.wasm.QTS_GetString(context, cell);
    if (!text) return undefined;
    const copy = this.readText(text);
    this.wasm.QTS_FreeCString(context, text);
    return copy;
  }

  // The engine asks before each step past the ceiling, so the host sees every growth of the heap.
  #reach(top: number): number {
    const missing = top - this.bytes.length;
    if (missing > 0) {
      const room = this.#heapLimit - this.bytes.length;
      this.#memory.grow(Math.ceil(Math.max(missing, Math.min(this.bytes.length / 2, room)) / PAGE_BYTES));
      this.bytes = Buffer.from(this.#memory.buffer);
      this.words = new Int32Array(this.#memory.buffer);
    }
    this.#dirtyTop = top;
    this.wasm.ceiling.value = top;
    return 1;
  }
}
