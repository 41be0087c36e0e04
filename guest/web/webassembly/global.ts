import type { GlobalType, ValueType } from "../../../sandbox/protocol/wasm.ts";
import { fromWasm, Hidden, toWasm } from "./values.ts";

/** Translated code reads and sets `value`. */
export interface GlobalState extends GlobalType {
  value: unknown;
}

export const globals = new Hidden<GlobalState>();

const TYPES = new Map<unknown, [type: ValueType, initial: unknown]>([
  ["i32", ["i", 0]],
  ["i64", ["l", 0n]],
  ["f32", ["f", 0]],
  ["f64", ["d", 0]],
  ["anyfunc", ["r", null]],
  ["externref", ["e", undefined]],
]);

export class Global {
  constructor(descriptor: { value?: unknown; mutable?: unknown }, given?: unknown) {
    const [type, initial] = TYPES.get(descriptor.value) ?? [];
    if (!type) throw new TypeError(`"value" must be one of ${[...TYPES.keys()].join(", ")}.`);
    const value = given === undefined ? initial : toWasm(given, type);
    globals.set(this, { type, isMutable: Boolean(descriptor.mutable), value });
  }

  get value(): unknown {
    const { value, type } = globals.of(this);
    return fromWasm(value, type);
  }

  set value(value: unknown) {
    const global = globals.of(this);
    if (!global.isMutable) throw new TypeError("The global is not mutable.");
    global.value = toWasm(value, global.type);
  }

  valueOf(): unknown {
    return this.value;
  }
}

export function exportGlobal(state: GlobalState): Global {
  const global = Object.create(Global.prototype);
  globals.set(global, state);
  return global;
}
