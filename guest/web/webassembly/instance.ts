import type {
  Constant,
  GlobalType,
  Limits,
  ModuleDescription,
  Signature,
  TableType,
} from "../../../sandbox/protocol/wasm.ts";
import { LinkError, trap } from "./errors.ts";
import { exportGlobal, type Global, globals } from "./global.ts";
import { Memory, memories } from "./memory.ts";
import { type Module, type ModuleState, modules } from "./module.ts";
import { numbers } from "./numbers.ts";
import { Table, tableInstructions, tables } from "./table.ts";
import {
  type Callable,
  exportFunction,
  type FunctionReference,
  Hidden,
  importFunction,
  referenceOf,
  toWasm,
} from "./values.ts";

type Import = ModuleDescription["imports"][number];

const fits = (size: number, maximum: number | undefined, wanted: Limits): boolean =>
  size >= wanted.initial && (wanted.maximum === undefined || (maximum !== undefined && maximum <= wanted.maximum));

function calculate(step: "add" | "sub" | "mul", a: number | bigint, b: number | bigint): number | bigint {
  const [left, right] = [BigInt(a), BigInt(b)];
  const result = step === "add" ? left + right : step === "sub" ? left - right : left * right;
  return typeof a === "bigint" ? BigInt.asIntN(64, result) : Number(BigInt.asIntN(32, result));
}

/** Links a module with its imports, fills its memory and tables, and runs its start function. */
class Linker {
  readonly #module: ModuleState;
  readonly #functions: Callable[] = [];
  readonly #translated = new Set<number>();
  readonly #references = new Map<number, FunctionReference>();
  readonly #tables: Table[] = [];
  readonly #globals: Global[] = [];
  #memory: Memory | undefined;
  /** All that the translated functions can reach. */
  readonly #runtime: Record<string, unknown> = { ...numbers };

  constructor(module: ModuleState, imports: unknown) {
    const { description } = module;
    this.#module = module;
    for (const wanted of description.imports) this.#import(wanted, imports);
    for (let index = this.#functions.length; index < description.functions.length; index++)
      this.#functions.push((...args) => this.#translate(index)(...args));
    for (const { element, ...limits } of description.tables.slice(this.#tables.length))
      this.#tables.push(new Table({ ...limits, element: element === "r" ? "anyfunc" : "externref" }, null));
    for (const { type, isMutable, value = [] } of description.globals.slice(this.#globals.length))
      this.#globals.push(exportGlobal({ type, isMutable, value: this.#evaluate(value) }));
    this.#memory ??= description.memories[0] && new Memory(description.memories[0]);
    for (const [index, table] of this.#tables.entries()) this.#runtime[`t${index}`] = tables.of(table);
    for (const [index, global] of this.#globals.entries()) this.#runtime[`g${index}`] = globals.of(global);
    Object.assign(this.#runtime, {
      functions: this.#functions,
      reference: (index: number) => this.#reference(index),
      unreachable: () => trap("unreachable"),
    });
    this.#fillTables();
    this.#fillMemory();
    if (description.start !== undefined) this.#functions[description.start]?.();
  }

  exports(): object {
    const exports = Object.create(null);
    for (const { name, kind, index } of this.#module.description.exports) {
      if (kind === "function") exports[name] = exportFunction(this.#reference(index));
      else exports[name] = kind === "memory" ? this.#memory : (kind === "table" ? this.#tables : this.#globals)[index];
    }
    return Object.freeze(exports);
  }

  #import({ module, name, kind, index }: Import, imports: unknown): void {
    const namespace = (imports as Record<string, Record<string, unknown>> | undefined)?.[module];
    if (Object(namespace) !== namespace) throw new TypeError(`The imports have no object "${module}".`);
    const value = namespace?.[name] as object;
    const { description } = this.#module;
    const isLinked = {
      function: () => this.#importFunction(value, index, description.functions[index] as Signature),
      table: () => this.#importTable(value, description.tables[index] as TableType),
      memory: () => this.#importMemory(value, description.memories[index] as Limits),
      global: () => this.#importGlobal(value, description.globals[index] as GlobalType),
    }[kind]();
    if (!isLinked) throw new LinkError(`The import "${module}" "${name}" is not a ${kind} of the type that is wanted.`);
  }

  #importFunction(value: unknown, index: number, signature: Signature): boolean {
    const reference = referenceOf(value);
    if (typeof value !== "function" || (reference && reference.signature !== signature)) return false;
    if (reference) this.#references.set(index, reference);
    this.#functions.push(reference?.[signature] ?? importFunction(value as Callable, signature));
    return true;
  }

  #importTable(value: object, wanted: TableType): boolean {
    const table = tables.get(value);
    this.#tables.push(value as Table);
    return table?.element === wanted.element && fits(table.length, table.maximum, wanted);
  }

  #importMemory(value: object, wanted: Limits): boolean {
    const memory = memories.get(value);
    this.#memory = value as Memory;
    return memory !== undefined && fits(memory.pages, memory.maximum, wanted);
  }

  #importGlobal(value: unknown, { type, isMutable }: GlobalType): boolean {
    const global = globals.get(value as object);
    if (global) {
      this.#globals.push(value as Global);
      return global.type === type && global.isMutable === isMutable;
    }
    const isNumber = type !== "r" && type !== "e";
    if (isMutable || (isNumber && typeof value !== (type === "l" ? "bigint" : "number"))) return false;
    this.#globals.push(exportGlobal({ type, isMutable, value: toWasm(value, type) }));
    return true;
  }

  /** Puts the function in the place of its stub, which a caller may still hold. */
  #translate(index: number): Callable {
    if (!this.#translated.has(index)) {
      const translated = this.#module.factoryOf(index)(this.#runtime);
      this.#translated.add(index);
      this.#functions[index] = translated;
      const reference = this.#references.get(index);
      if (reference) reference[reference.signature] = translated;
    }
    return this.#functions[index] as Callable;
  }

  #reference(index: number): FunctionReference {
    let reference = this.#references.get(index);
    if (!reference) {
      const signature = this.#module.description.functions[index] as Signature;
      reference = { signature, index, [signature]: this.#functions[index] } as FunctionReference;
      this.#references.set(index, reference);
    }
    return reference;
  }

  #evaluate(constant: Constant): unknown {
    const stack: unknown[] = [];
    for (const [step, detail] of constant) {
      if (step === "number" || step === "bigint") stack.push((step === "number" ? Number : BigInt)(detail));
      else if (step === "global") stack.push(globals.of(this.#globals[detail] as Global).value);
      else if (step === "function") stack.push(this.#reference(detail));
      else if (step === "null") stack.push(null);
      else stack.push(calculate(step, ...(stack.splice(-2) as [number, number])));
    }
    return stack[0];
  }

  #fillTables(): void {
    const { elements } = this.#module.description;
    const segments = elements.map(({ content }) =>
      content.map((item) => (typeof item === "number" ? this.#reference(item) : this.#evaluate(item))),
    );
    const elemDrop = (segment: number): void => {
      segments[segment] = [];
    };
    const { tableInit } = Object.assign(this.#runtime, tableInstructions(segments), { elemDrop });
    for (const [segment, { target, content }] of elements.entries()) {
      if (!target) continue;
      const table = tables.of(this.#tables[target.index] as Table);
      tableInit(segment, table, this.#evaluate(target.offset) as number, 0, content.length);
      elemDrop(segment);
    }
  }

  #fillMemory(): void {
    const { data } = this.#module.description;
    const segments = data.map(({ content }) => this.#module.part(content));
    const dataDrop = (segment: number): void => {
      segments[segment] = new Uint8Array(0);
    };
    const instructions = this.#memory && memories.of(this.#memory).instructions(segments);
    Object.assign(this.#runtime, instructions, { dataDrop });
    for (const [segment, { target, content }] of data.entries()) {
      if (!target) continue;
      instructions?.memoryInit(segment, this.#evaluate(target.offset) as number, 0, content[1] - content[0]);
      dataDrop(segment);
    }
  }
}

const instances = new Hidden<object>();

export class Instance {
  constructor(module: Module, imports?: unknown) {
    instances.set(this, new Linker(modules.of(module), imports).exports());
  }

  get exports(): object {
    return instances.of(this);
  }
}
