// Compiles and runs sources in bare QuickJS, so that the compiler's tests do not depend on the sandbox.
import { newQuickJSWASMModuleFromVariant, type QuickJSHandle } from "quickjs-emscripten-core";
import type { Program } from "../../core/program.ts";
import { compile } from "../compile.ts";
import { type Located, locate } from "../maps/locate.ts";
import type { Compilation, Rejection, Source } from "../source.ts";

type Variant = Parameters<typeof newQuickJSWASMModuleFromVariant>[0];
const engine = await newQuickJSWASMModuleFromVariant(import("@jitl/quickjs-wasmfile-release-sync") as Variant);

export interface RunOptions {
  input?: unknown;
  exportName?: string;
  /** Evaluated first, to supply globals. */
  prelude?: string;
}

/** What the script threw, with QuickJS's own stack. */
class GuestError extends Error {
  guestStack = "";
}

export const js = (code: string): Source => ({ files: { "script.js": code } });
export const ts = (code: string): Source => ({ files: { "script.ts": code } });

export async function accepted(source: Source): Promise<Compilation> {
  const compiled = await compile(source);
  if (!compiled.ok) throw new Error(`It did not compile: ${JSON.stringify(compiled.errors)}`);
  return compiled;
}

export async function rejected(source: Source): Promise<Rejection> {
  const compiled = await compile(source);
  if (compiled.ok) throw new Error(`It compiled to: ${compiled.program.code.slice(0, 500)}`);
  return compiled;
}

export function runProgram(program: Program, options: RunOptions = {}): unknown {
  const { input, exportName = "default", prelude = "" } = options;
  const context = engine.newContext();
  const handles: QuickJSHandle[] = [];
  const keep = (handle: QuickJSHandle) => {
    handles.push(handle);
    return handle;
  };
  const fail = (error: QuickJSHandle) => {
    const { name, message, stack } = context.dump(keep(error));
    return Object.assign(new GuestError(message), { name, guestStack: stack });
  };
  const settle = (result: { value: QuickJSHandle; error?: undefined } | { error: QuickJSHandle }) => {
    if (result.error) throw fail(result.error);
    keep(result.value);
    context.runtime.executePendingJobs();
    const state = context.getPromiseState(result.value);
    if (state.type === "pending") throw new Error("The script never settled.");
    if (state.type === "rejected") throw fail(state.error);
    return state.notAPromise ? result.value : keep(state.value);
  };
  try {
    const isPlain = program.format === "plain";
    const call = `async (loaded) => JSON.stringify({
      value: await (0, loaded${isPlain ? "" : `[${JSON.stringify(exportName)}]`})(globalThis.input)
    })`;
    const caller = settle(context.evalCode(`globalThis.input = ${JSON.stringify(input)};${prelude};${call}`, "guest"));
    const loaded = settle(context.evalCode(program.code, "program", { type: isPlain ? "global" : "module" }));
    return JSON.parse(context.getString(settle(context.callFunction(caller, context.undefined, loaded)))).value;
  } finally {
    for (const handle of handles) handle.dispose();
    context.dispose();
  }
}

export async function run(source: Source, options?: RunOptions): Promise<unknown> {
  return runProgram((await accepted(source)).program, options);
}

/** Runs a source that throws, and says where. */
export async function thrownAt(source: Source, options?: RunOptions): Promise<Located> {
  const { program } = await accepted(source);
  try {
    runProgram(program, options);
  } catch (error) {
    if (error instanceof GuestError) return locate(program, error.guestStack);
    throw error;
  }
  throw new Error("The script did not throw.");
}
