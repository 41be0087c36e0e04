// WebAssembly inside QuickJS. Each function of a module runs as the JavaScript that sandbox/builtins/wasm/ makes of it,
// and its memory is an ArrayBuffer, so the run's limits and snapshots cover a module like any other code.

import { defineInterface } from "./shared/interface.ts";
import { CompileError, LinkError, RuntimeError } from "./webassembly/errors.ts";
import { Global } from "./webassembly/global.ts";
import { Instance } from "./webassembly/instance.ts";
import { Memory } from "./webassembly/memory.ts";
import { Module } from "./webassembly/module.ts";
import { Table } from "./webassembly/table.ts";

type Answer = { ok: boolean; status: number; arrayBuffer(): Promise<ArrayBuffer> };

function validate(source: unknown): boolean {
  try {
    return Boolean(new Module(source));
  } catch (error) {
    if (error instanceof CompileError) return false;
    throw error;
  }
}

async function instantiate(source: unknown, imports?: unknown): Promise<object> {
  if (source instanceof Module) return new Instance(source, imports);
  const module = new Module(source);
  // The imports are read later, as in Node. Callers may still be filling them in.
  await undefined;
  return { module, instance: new Instance(module, imports) };
}

async function bytesOf(source: Answer | Promise<Answer>): Promise<ArrayBuffer> {
  const response = await source;
  if (typeof response?.arrayBuffer !== "function") throw new TypeError("The source must be a Response.");
  if (!response.ok) throw new TypeError(`The response with the WebAssembly module has the status ${response.status}.`);
  return response.arrayBuffer();
}

export const WebAssembly = {
  validate,
  instantiate,
  compile: async (source: unknown) => new Module(source),
  compileStreaming: async (source: Answer) => new Module(await bytesOf(source)),
  instantiateStreaming: async (source: Answer, imports?: unknown) => instantiate(await bytesOf(source), imports),
};

const CLASSES = { Module, Instance, Memory, Table, Global };

for (const [name, value] of Object.entries({ ...CLASSES, CompileError, LinkError, RuntimeError }))
  Object.defineProperty(WebAssembly, name, { value, writable: true, configurable: true });
for (const [name, kind] of Object.entries(CLASSES)) {
  defineInterface(kind, name);
  Object.defineProperty(kind.prototype, Symbol.toStringTag, { value: `WebAssembly.${name}` });
}
Object.defineProperty(WebAssembly, Symbol.toStringTag, { value: "WebAssembly", configurable: true });
