// A script's WebAssembly module is only data to the host, and never reaches Node's own WebAssembly. The host checks it
// whole, and translates each function to JavaScript for QuickJS when that function is first called.

import { KB, WASM } from "../../core/limits.ts";
import type { ModuleDescription } from "../protocol/wasm.ts";
import { type Builtin, type BuiltinContext, readBytes, readInteger } from "./arguments.ts";
import { FunctionTranslator } from "./wasm/function.ts";
import { Meter } from "./wasm/operands.ts";
import { invalid, itemOf, overLimit, Reader } from "./wasm/reader.ts";
import { readSections } from "./wasm/sections.ts";

const HEADER = Buffer.from("0061736d01000000", "hex");

type Spend = BuiltinContext["spend"];

const meterOf = (spend: Spend): Meter => new Meter(() => spend(1));

function describe(given: Uint8Array, spend: Spend): ModuleDescription {
  if (given.length > WASM.moduleBytes) throw overLimit("bytes", WASM.moduleBytes);
  const bytes = readBytes(given, WASM.moduleBytes);
  if (!bytes.subarray(0, HEADER.length).equals(HEADER)) throw invalid("it does not start with WebAssembly's header");
  spend(bytes.length / (50 * KB));
  const { module, dataCount } = readSections(new Reader(bytes, HEADER.length));
  const imported = module.imports.filter(({ kind }) => kind === "function").length;
  if (imported + module.bodies.length !== module.functions.length)
    throw invalid("functions and bodies differ in number");
  if (dataCount !== undefined && dataCount !== module.data.length) throw invalid("its count of data segments is wrong");
  // A type may have many parameters, and the description repeats it for each function.
  if (module.functions.reduce((chars, signature) => chars + signature.length, 0) > WASM.moduleBytes)
    throw overLimit("parameters of all functions", WASM.moduleBytes);
  const segments = { elementTypes: module.elements.map(({ type }) => type), dataCount: dataCount ?? 0 };
  const [context, meter] = [{ ...module, segments }, meterOf(spend)];
  for (const [at, body] of module.bodies.entries())
    new FunctionTranslator(
      context,
      itemOf(module.functions, imported + at, "function"),
      new Reader(bytes, ...body),
      meter,
    );
  return module;
}

/**
 * `request` has the function's index, and where its body starts in `given`. The module's declarations come before that.
 * The guest may send anything, so all that the text depends on is checked again. Null is for a request that fails that.
 */
export function translateFunction(request: string, given: Uint8Array, spend: Spend): string | null {
  try {
    const bytes = readBytes(given, WASM.moduleBytes);
    const [index, start] = request.split(" ", 2).map(Number);
    const bodyStart = readInteger(start, "The body's start", 0, bytes.length);
    spend(bodyStart / (50 * KB));
    const { module } = readSections(new Reader(bytes, 0, bodyStart));
    const signature = itemOf(module.functions, Number(index), "function");
    return new FunctionTranslator(module, signature, new Reader(bytes, bodyStart), meterOf(spend)).toJavaScript();
  } catch (error) {
    // The run has been ended.
    if (typeof error === "symbol") throw error;
    return null;
  }
}

export const wasm: Record<string, Builtin> = { "wasm.describe": (_, bytes, run) => describe(bytes, run.spend) };
