import { WASM } from "../../../core/limits.ts";
import { Ask } from "../../../sandbox/protocol/guest.ts";
import type { ModuleDescription, Range } from "../../../sandbox/protocol/wasm.ts";
import { ask, callBuiltin } from "../../core/bridge.ts";
import { joinBytes, viewBytes } from "../shared/bytes.ts";
import { CompileError } from "./errors.ts";
import { type Callable, Hidden } from "./values.ts";

/** Takes an instance's runtime, and gives that instance's copy of one function. */
type Factory = (runtime: object) => Callable;

function describe(bytes: Uint8Array): ModuleDescription {
  try {
    return callBuiltin("wasm.describe", [], bytes) as ModuleDescription;
  } catch (error) {
    const { message, code } = error as Error & { code?: string };
    if (!code) throw error;
    throw Object.assign(new CompileError(message), code === "ERR_NOT_SUPPORTED" && { code });
  }
}

export class ModuleState {
  readonly description: ModuleDescription;
  readonly #bytes: Uint8Array;
  readonly #declarations: Uint8Array;
  readonly #factories = new Map<number, Factory>();

  constructor(source: unknown) {
    this.#bytes = viewBytes(source, "bytes").slice();
    this.description = describe(this.#bytes);
    this.#declarations = joinBytes(this.description.declarationRanges.map((range) => this.part(range)));
  }

  part([start, end]: Range): Uint8Array {
    return this.#bytes.subarray(start, end);
  }

  /** The host translates the function and compiles the text itself, so nothing in the script's reach can alter that. */
  factoryOf(index: number): Factory {
    let factory = this.#factories.get(index);
    if (!factory) {
      const { bodies, functions } = this.description;
      const body = this.part(bodies[index - (functions.length - bodies.length)] as Range);
      const { buffer } = joinBytes([this.#declarations, body]);
      factory = ask(Ask.wasmFunction, `${index} ${this.#declarations.length}`, buffer) as Factory | undefined;
      if (!factory)
        throw new CompileError(
          `The WebAssembly module is too large: function ${index} would be over ${WASM.functionChars} characters of JavaScript.`,
        );
      this.#factories.set(index, factory);
    }
    return factory;
  }
}

export const modules = new Hidden<ModuleState>();

export class Module {
  constructor(source: unknown) {
    modules.set(this, new ModuleState(source));
  }

  static imports(given: Module): object[] {
    return modules.of(given).description.imports.map(({ module, name, kind }) => ({ module, name, kind }));
  }

  static exports(given: Module): object[] {
    return modules.of(given).description.exports.map(({ name, kind }) => ({ name, kind }));
  }

  static customSections(given: Module, wanted: unknown): ArrayBuffer[] {
    const module = modules.of(given);
    const sections = module.description.customSections.filter(([name]) => name === `${wanted}`);
    return sections.map(([, range]) => module.part(range).slice().buffer);
  }
}
