import { MB } from "../../core/limits.ts";
import { Ask, GATE, Tell } from "../protocol/guest.ts";
import { Instance, type InstanceHost } from "./instance.ts";
import {
  ARGUMENTS_ADDRESS,
  PRESSURE_ADDRESS,
  RUNTIME_ADDRESS,
  RuntimeField,
  SOURCE_ADDRESS,
  Tag,
  VALUES_ADDRESS,
} from "./layout.ts";
import { type FixedAddresses, readPlainJson } from "./plain-json.ts";
import { hasLostRace } from "./promise-chain.ts";

/** A value inside the engine, by the address of a cell that holds it. */
export interface Reference {
  pointer: number;
}

export type FromGuest = number | string | Uint8Array | undefined;
export type ToGuest = FromGuest | Reference;

/** Whoever answers for the run in progress. Any of these may throw, which ends the run: no script can catch that. */
export interface Supervisor extends Pick<InstanceHost, "tick" | "now" | "outOfMemory"> {
  ask(op: FromGuest, first: FromGuest, second: FromGuest): ToGuest;
  /** The result as JSON that the host wrote, or null where the guest has to. */
  offer(json: string | null): void;
  /** Spends fuel for work that the host has done on the run's behalf. */
  charge(fuel: number): void;
}

/** The file name of a script's own code. An instance holds one such at a time. */
export const PROGRAM = "program";

const EVAL_SCRIPT = 0;
const EVAL_MODULE = 1;
const BOOT_TIME_MS = 1_234_567_890_000;

const booting: Supervisor = {
  tick() {
    throw new Error("The engine ran out of fuel while booting.");
  },
  now: () => BOOT_TIME_MS,
  outOfMemory() {
    throw new Error("The engine ran out of memory while booting.");
  },
  ask: () => undefined,
  offer() {},
  charge() {},
};

/** QuickJS with the guest loaded. Values reach the supervisor only as integers, JSON text and bytes. */
export class Engine {
  supervisor = booting;
  instance: Instance;
  /** Set when the instance must be replaced: its memory cannot shrink, and a trap can leave anything behind. */
  isWorn = false;
  /** The state after boot, which every program starts from. */
  readonly baseSnapshot: Uint8Array;
  readonly #module: WebAssembly.Module;
  // Booting is deterministic, so these addresses hold in every instance and every snapshot.
  readonly #runtime: number;
  readonly #context: number;
  readonly #entry: number;
  readonly #randomState: number;
  readonly #addresses: FixedAddresses;

  constructor(module: WebAssembly.Module, guestCore: string) {
    this.#module = module;
    this.instance = this.#newInstance();
    const { instance } = this;
    const { wasm } = instance;
    instance.limitHeap(8 * MB);
    wasm.initialize();
    this.#runtime = wasm.QTS_NewRuntime();
    instance.words[RUNTIME_ADDRESS >> 2] = this.#runtime;
    this.#context = wasm.QTS_NewContext(this.#runtime, 0);
    this.#randomState = this.#findRandomState();
    const addressOf = (code: string): number => instance.words[this.evaluate(code, "guest", false).pointer >> 2] ?? 0;
    this.#addresses = {
      runtime: this.#runtime,
      objectPrototype: addressOf("Object.prototype"),
      arrayPrototype: addressOf("Array.prototype"),
    };

    const ask = wasm.QTS_NewFunction(this.#context, instance.writeText(""), 0, 0, 1);
    const install = this.evaluate(guestCore, "guest", false);
    this.#entry = this.#call(install.pointer, [{ pointer: ask }]);
    this.evaluate(`await globalThis["${GATE}"]`, GATE, true);
    instance.words[(this.#runtime + RuntimeField.rejectionTracker) >> 2] = wasm.tracker.value;
    this.baseSnapshot = instance.capture();
  }

  replaceInstance(): void {
    this.isWorn = false;
    this.supervisor = booting;
    this.instance = this.#newInstance();
  }

  limitStack(bytes: number): void {
    this.instance.wasm.QTS_RuntimeSetMaxStackSize(this.#runtime, bytes);
  }

  /** As if cycles had just been collected. From a snapshot with a collection nearly due, every run would pay for one. */
  postponeCollection(): void {
    const { words } = this.instance;
    const allocated = words[(this.#runtime + RuntimeField.allocated) >> 2] as number;
    const threshold = (this.#runtime + RuntimeField.gcThreshold) >> 2;
    // One that large allocations have asked for is needed.
    if (words[threshold] === 0) return;
    words[threshold] = Math.max(words[threshold] as number, allocated + (allocated >> 1));
    words[PRESSURE_ADDRESS >> 2] = 0;
  }

  /** Dead cycles are collected at the next allocation. */
  requestCollection(): void {
    this.instance.words[(this.#runtime + RuntimeField.gcThreshold) >> 2] = 0;
  }

  seedMathRandom(seed: Uint8Array): void {
    this.instance.bytes.set(seed.subarray(0, 8), this.#randomState);
  }

  /** Gives the code's value, or for a module a promise of its exports. With `onError`, that takes what was thrown. */
  evaluate(code: string, name: string, isModule: boolean, onError?: (error: Reference) => void): Reference {
    const { instance } = this;
    const [text, file] = [instance.writeText(code), instance.writeText(name)];
    const flags = isModule ? EVAL_MODULE : EVAL_SCRIPT;
    const length = Buffer.byteLength(code);
    // Functions point into the text that is marked as the source, instead of each copying its part, and `free` ignores
    // that text. Once a program is marked, it stays so. Guest code that comes before it can share its own text too,
    // because its functions are never freed.
    const source = SOURCE_ADDRESS >> 2;
    const isShared = instance.words[source] === 0;
    if (isShared) instance.words.set([text, length], source);
    const pointer = instance.wasm.QTS_Eval(this.#context, text, length, file, 0, flags);
    instance.wasm.free(text);
    if (isShared && name !== PROGRAM) instance.words.set([0, 0], source);
    instance.wasm.free(file);
    if (onError && this.#tagOf(pointer) === Tag.exception) onError(this.#takeException(pointer));
    return { pointer: this.#checked(pointer) };
  }

  tell(op: number, first?: ToGuest, second?: ToGuest): void {
    this.instance.wasm.QTS_FreeValuePointer(this.#context, this.#call(this.#entry, [op, first, second]));
  }

  /** Runs promise jobs until none is left. */
  drain(): void {
    const { wasm } = this.instance;
    while (wasm.QTS_IsJobPending(this.#runtime)) {
      const result = wasm.QTS_ExecutePendingJob(this.#runtime, -1, VALUES_ADDRESS);
      if (this.#tagOf(result) === Tag.object) this.tell(Tell.throw, { pointer: result });
      wasm.QTS_FreeValuePointer(this.#context, result);
    }
  }

  #newInstance(): Instance {
    return new Instance(this.#module, {
      tick: () => this.supervisor.tick(),
      now: () => this.supervisor.now(),
      outOfMemory: () => this.supervisor.outOfMemory(),
      ask: (count, values) => {
        const read = (at: number): FromGuest => (at < count ? this.#read(values + 8 * at) : undefined);
        const op = read(0);
        if (op === Ask.offer && count > 1) {
          // A promise job may yet start a host call, which the run has to finish.
          if (this.instance.wasm.QTS_IsJobPending(this.#runtime)) return 0;
          this.supervisor.offer(readPlainJson(this.instance, this.#addresses, values + 8));
          return 0;
        }
        if (op === Ask.hasJobs) return this.#allocate(this.instance.wasm.QTS_IsJobPending(this.#runtime));
        if (op === Ask.hasLostRace && count > 1) {
          const { hasLost, steps } = hasLostRace(this.instance.words, values + 8);
          this.supervisor.charge(steps);
          return this.#allocate(Number(hasLost));
        }
        const answer = this.supervisor.ask(op, read(1), read(2));
        return answer === undefined ? 0 : this.#allocate(answer);
      },
      rejection: (promise, reason, isHandled) => {
        // Past the cells that `#call` fills.
        const pointer = VALUES_ADDRESS + 32;
        this.instance.bytes.writeBigInt64LE(promise, pointer);
        this.instance.bytes.writeBigInt64LE(reason, pointer + 8);
        const op = isHandled ? Tell.handled : Tell.rejected;
        const { wasm } = this.instance;
        // Near the stack's limit this call fails, and the script's own error matters more than the note.
        const result = this.#apply(this.#entry, [op, { pointer }, { pointer: pointer + 8 }]);
        const failed = this.#tagOf(result) === Tag.exception;
        if (failed) wasm.QTS_FreeValuePointer(this.#context, this.#takeException(result).pointer);
        wasm.QTS_FreeValuePointer(this.#context, result);
      },
    });
  }

  // QuickJS seeds Math.random with the time in microseconds.
  #findRandomState(): number {
    const seed = Buffer.alloc(8);
    seed.writeBigInt64LE(BigInt(BOOT_TIME_MS) * 1_000n);
    const address = this.instance.bytes.indexOf(seed, this.#context);
    if (address < 0 || address > this.#context + 1_024) throw new Error("The engine's random state was not found.");
    return address;
  }

  #tagOf(pointer: number): number {
    return this.instance.words[(pointer >> 2) + 1] as number;
  }

  #takeException(pointer: number): Reference {
    return { pointer: this.instance.wasm.QTS_ResolveException(this.#context, pointer) };
  }

  #checked(pointer: number): number {
    if (this.#tagOf(pointer) !== Tag.exception) return pointer;
    const text = this.instance.wasm.QTS_GetString(this.#context, this.#takeException(pointer).pointer);
    throw new Error(text ? this.instance.readText(text).slice(0, 1_000) : "The guest failed.");
  }

  #call(callee: number, values: ToGuest[]): number {
    return this.#checked(this.#apply(callee, values));
  }

  #apply(callee: number, values: ToGuest[]): number {
    const { instance } = this;
    const owned: number[] = [];
    for (const [index, value] of values.entries()) {
      let pointer = VALUES_ADDRESS + 8 * index;
      if (typeof value === "string") {
        pointer = this.#allocate(value);
        owned.push(pointer);
      } else if (typeof value === "object") pointer = (value as Reference).pointer;
      else this.#store(pointer, value);
      instance.words[(ARGUMENTS_ADDRESS >> 2) + index] = pointer;
    }
    const { wasm } = instance;
    const result = wasm.QTS_Call(this.#context, callee, wasm.QTS_GetUndefined(), values.length, ARGUMENTS_ADDRESS);
    for (const pointer of owned) wasm.QTS_FreeValuePointer(this.#context, pointer);
    return result;
  }

  #store(pointer: number, value: number | undefined): number {
    this.instance.words[pointer >> 2] = value ?? 0;
    this.instance.words[(pointer >> 2) + 1] = value === undefined ? Tag.undefined : Tag.int;
    return pointer;
  }

  #allocate(value: Exclude<ToGuest, undefined>): number {
    const { instance } = this;
    const { wasm } = instance;
    if (typeof value === "number") return this.#store(wasm.malloc(8), value);
    if (value instanceof Uint8Array) {
      const data = wasm.malloc(value.length || 1);
      instance.bytes.set(value, data);
      return wasm.QTS_NewArrayBuffer(this.#context, data, value.length);
    }
    return typeof value === "object" ? value.pointer : instance.newString(this.#context, value);
  }

  #read(pointer: number): FromGuest {
    const { instance } = this;
    const { wasm } = instance;
    const tag = this.#tagOf(pointer);
    if (tag === Tag.int) return instance.words[pointer >> 2];
    if (tag === Tag.undefined) return undefined;
    if (tag === Tag.object) {
      const length = wasm.QTS_GetArrayBufferLength(this.#context, pointer);
      const data = length > 0 ? wasm.QTS_GetArrayBuffer(this.#context, pointer) : 0;
      const copy = new Uint8Array(instance.bytes.subarray(data, data && data + length));
      wasm.free(data);
      return copy;
    }
    return instance.readString(this.#context, pointer);
  }
}
