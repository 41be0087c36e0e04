// Values and functions as they cross between a script and a module.

import type { Signature } from "../../../sandbox/protocol/wasm.ts";

export type Callable = (...args: unknown[]) => unknown;

/** A `funcref`. Its function is under the name of its signature, where `call_indirect` looks for it. */
export interface FunctionReference {
  signature: Signature;
  index: number;
  exported?: Callable;
  [signature: Signature]: Callable;
}

const references = new WeakMap<object, FunctionReference>();

/** If the value is a function that an instance has exported. */
export const referenceOf = (value: unknown): FunctionReference | undefined => references.get(value as object);

export function toWasm(value: unknown, type: string | undefined): unknown {
  if (type === "i") return (value as number) | 0;
  if (type === "d") return +(value as number);
  if (type === "f") return Math.fround(value as number);
  if (type === "l") return BigInt.asIntN(64, value as bigint);
  if (type === "e" || value === null) return value;
  const reference = referenceOf(value);
  if (!reference) throw new TypeError("A function reference must be null, or a function that a module has exported.");
  return reference;
}

export const fromWasm = (value: unknown, type: string | undefined): unknown =>
  type === "r" && value !== null ? exportFunction(value as FunctionReference) : value;

export function exportFunction(reference: FunctionReference): Callable {
  if (reference.exported) return reference.exported;
  const { signature, index } = reference;
  const [parameters, results] = signature.split("_") as [string, string];
  const exported: Callable = (...args) => {
    for (let at = 0; at < parameters.length; at++) args[at] = toWasm(args[at], parameters[at]);
    const result = (reference[signature] as Callable)(...args);
    if (results.length < 2) return fromWasm(result, results);
    return (result as unknown[]).map((value, at) => fromWasm(value, results[at]));
  };
  Object.defineProperties(exported, { name: { value: `${index}` }, length: { value: parameters.length } });
  references.set(exported, reference);
  reference.exported = exported;
  return exported;
}

export function importFunction(given: Callable, signature: Signature): Callable {
  const [parameters, results] = signature.split("_") as [string, string];
  const hasReferences = parameters.includes("r");
  return (...args) => {
    const result = given(...(hasReferences ? args.map((value, at) => fromWasm(value, parameters[at])) : args));
    if (results.length < 2) return results ? toWasm(result, results) : undefined;
    const values = [...(result as Iterable<unknown>)];
    if (values.length !== results.length)
      throw new TypeError(`An imported function must give ${results.length} values.`);
    return values.map((value, at) => toWasm(value, results[at]));
  };
}

/** A size or an index, as the API takes it. */
export function readCount(given: unknown, name: string): number {
  const count = Math.trunc(+(given as number));
  if (!(count >= 0 && count < 2 ** 32)) throw new TypeError(`"${name}" must be a whole number from 0 to 4294967295.`);
  return count;
}

export function readLimits(descriptor: { initial?: unknown; maximum?: unknown }, most: number): [number, number?] {
  const initial = readCount(descriptor.initial, "initial");
  const maximum = descriptor.maximum === undefined ? undefined : readCount(descriptor.maximum, "maximum");
  if (initial > Math.min(maximum ?? most, most)) throw new RangeError('"initial" is above the maximum.');
  return maximum === undefined ? [initial] : [initial, maximum];
}

/** Holds what only instances may see of the objects of one class. */
export class Hidden<State> extends WeakMap<object, State> {
  of(object: object): State {
    const state = this.get(object);
    if (!state) throw new TypeError("The object is not of the right WebAssembly class.");
    return state;
  }
}
