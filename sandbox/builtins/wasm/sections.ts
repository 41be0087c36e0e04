// Reads and checks all of a module but the code of its functions.

import { WASM } from "../../../core/limits.ts";
import {
  type Constant,
  type ConstantStep,
  type ExternalKind,
  type GlobalType,
  type Limits,
  MAX_MEMORY_PAGES,
  type ModuleDescription,
  type Range,
  type Signature,
  type TableType,
} from "../../protocol/wasm.ts";
import { invalid, itemOf, overLimit, Proposal, type Reader, unsupported } from "./reader.ts";

// biome-ignore format: one table
const Section = {
  custom: 0, type: 1, import: 2, function: 3, table: 4, memory: 5, global: 6, export: 7, start: 8, element: 9, code: 10,
  data: 11, dataCount: 12, tag: 13,
} as const;
const ORDER: number[] = [1, 2, 3, 4, 5, 13, 6, 7, 8, 9, 12, 10, 11];

const KINDS: ExternalKind[] = ["function", "table", "memory", "global"];
const LISTS = { function: "functions", table: "tables", memory: "memories", global: "globals" } as const;

// biome-ignore format: one table
const ARITHMETIC: Record<number, [type: string, step: "add" | "sub" | "mul"]> = {
  106: ["i", "add"], 107: ["i", "sub"], 108: ["i", "mul"], 124: ["l", "add"], 125: ["l", "sub"], 126: ["l", "mul"],
};

const rangeOf = ({ at, end }: Reader): Range => [at, end];

function readLimits(reader: Reader, most: number): Limits {
  const flags = reader.byte();
  if (flags > 7) throw invalid("a size has unknown flags");
  if (flags > 1) throw unsupported(flags & 4 ? Proposal.memory64 : Proposal.threads);
  const [initial, maximum] = [reader.u32(), flags ? reader.u32() : undefined];
  if (initial > (maximum ?? most) || (maximum ?? 0) > most) throw invalid("a size is out of range");
  return maximum === undefined ? { initial } : { initial, maximum };
}

function readTable(reader: Reader): TableType {
  if (reader.peek() === 0x40) throw unsupported(Proposal.gc);
  const table = { element: reader.referenceType(), ...readLimits(reader, 2 ** 32) };
  if (table.initial > WASM.tableItems) throw overLimit("items in a table", WASM.tableItems);
  return table;
}

function readGlobalType(reader: Reader): GlobalType {
  return { type: reader.valueType(), isMutable: itemOf([false, true], reader.byte(), "kind of global") };
}

function readKind(reader: Reader): ExternalKind {
  if (reader.peek() === KINDS.length) throw unsupported(Proposal.exceptions);
  return itemOf(KINDS, reader.byte(), "kind of import or export");
}

function readSignature(reader: Reader): Signature {
  const form = reader.byte();
  if (form !== 0x60) throw form >= 0x4e && form <= 0x5f ? unsupported(Proposal.gc) : invalid("a type is no function's");
  const readTypes = (): string => {
    const length = reader.u32();
    if (length > WASM.parameters) throw overLimit("parameters or results of a function", WASM.parameters);
    let types = "";
    while (types.length < length) types += reader.valueType();
    return types;
  };
  return `${readTypes()}_${readTypes()}`;
}

class SectionReader {
  // biome-ignore format: an empty module
  readonly module: ModuleDescription = {
    types: [], functions: [], tables: [], memories: [], globals: [], declarationRanges: [], imports: [], exports: [],
    elements: [], data: [], bodies: [], customSections: [],
  };
  /** What the section of that name announces. */
  dataCount: number | undefined;
  #entries = 0;

  read(id: number, reader: Reader): void {
    const { module } = this;
    const each = (read: () => unknown): void => void this.#list(reader, read);
    switch (id) {
      case Section.custom:
        this.#count(1);
        module.customSections.push([reader.name(), rangeOf(reader)]);
        return;
      case Section.type:
        module.types = this.#list(reader, () => readSignature(reader));
        break;
      case Section.import:
        each(() => this.#import(reader));
        break;
      case Section.function:
      case Section.table:
      case Section.memory:
        each(() => this.#declare(KINDS[id - Section.function] as ExternalKind, reader));
        break;
      case Section.global:
        each(() => {
          const global = readGlobalType(reader);
          module.globals.push({ ...global, value: this.#constant(reader, global.type) });
        });
        break;
      case Section.export:
        each(() => this.#export(reader));
        if (new Set(module.exports.map(({ name }) => name)).size < module.exports.length)
          throw invalid("two exports have one name");
        break;
      case Section.start:
        module.start = reader.u32();
        if (module.functions[module.start] !== "_") throw invalid("its start function is missing, or has a type");
        break;
      case Section.element:
        each(() => this.#element(reader));
        break;
      case Section.dataCount:
        this.dataCount = reader.u32();
        break;
      case Section.code:
        module.bodies = this.#list(reader, () => rangeOf(reader.part()));
        break;
      case Section.data:
        each(() => this.#data(reader));
        break;
      case Section.tag:
        throw unsupported(Proposal.exceptions);
    }
    if (!reader.isDone) throw invalid(`section ${id} is longer than its content`);
  }

  #count(entries: number): void {
    this.#entries += entries;
    if (this.#entries > WASM.entries) throw overLimit("declarations and items of segments", WASM.entries);
  }

  #list<T>(reader: Reader, read: () => T): T[] {
    const length = reader.u32();
    this.#count(length);
    const list: T[] = [];
    while (list.length < length) list.push(read());
    return list;
  }

  /** Gives its index. */
  #declare(kind: ExternalKind, reader: Reader): number {
    const { types, functions, tables, memories, globals } = this.module;
    if (kind === "function") return functions.push(itemOf(types, reader.u32(), "type")) - 1;
    if (kind === "table") return tables.push(readTable(reader)) - 1;
    if (kind === "global") return globals.push(readGlobalType(reader)) - 1;
    if (memories.push(readLimits(reader, MAX_MEMORY_PAGES)) > 1) throw unsupported(Proposal.memories);
    return 0;
  }

  #import(reader: Reader): void {
    const [module, name, kind] = [reader.name(), reader.name(), readKind(reader)];
    this.module.imports.push({ module, name, kind, index: this.#declare(kind, reader) });
  }

  #export(reader: Reader): void {
    const [name, kind] = [reader.name(), readKind(reader)];
    this.module.exports.push({ name, kind, index: this.#index(kind, reader.u32()) });
  }

  #index(kind: ExternalKind, index: number): number {
    itemOf<unknown>(this.module[LISTS[kind]], index, kind);
    return index;
  }

  #target(kind: "table" | "memory", index: number, reader: Reader): { index: number; offset: Constant } {
    return { index: this.#index(kind, index), offset: this.#constant(reader, "i") };
  }

  #element(reader: Reader): void {
    const flags = reader.u32();
    if (flags > 7) throw invalid("a segment has unknown flags");
    const [mode, hasExpressions] = [flags & 3, flags & 4];
    const target = mode & 1 ? undefined : this.#target("table", mode ? reader.u32() : 0, reader);
    if (mode && !hasExpressions && reader.byte() !== 0) throw invalid("a segment has an unknown kind");
    const type = mode && hasExpressions ? reader.referenceType() : "r";
    if (target && this.module.tables[target.index]?.element !== type) throw invalid("a segment does not fit its table");
    const items = this.#list(reader, () =>
      hasExpressions ? this.#constant(reader, type) : this.#index("function", reader.u32()),
    );
    // Mode 3 only declares that its functions are referred to.
    this.module.elements.push({ type, content: mode === 3 ? [] : items, ...(target && { target }) });
  }

  #data(reader: Reader): void {
    const mode = reader.u32();
    if (mode > 2) throw invalid("a segment has unknown flags");
    const target = mode === 1 ? undefined : this.#target("memory", mode ? reader.u32() : 0, reader);
    this.module.data.push({ content: rangeOf(reader.part()), ...(target && { target }) });
  }

  #constant(reader: Reader, wanted: string): Constant {
    const steps: Constant = [];
    const types: string[] = [];
    for (let opcode = reader.byte(); opcode !== 0x0b; opcode = reader.byte()) {
      if (steps.length > 0) this.#count(1);
      const [type, step] = this.#constantStep(opcode, reader);
      if (ARITHMETIC[opcode] && types.splice(-2).join("") !== type + type)
        throw invalid("a constant has the wrong type");
      types.push(type);
      steps.push(step);
    }
    if (types.join("") !== wanted) throw invalid("a constant has the wrong type");
    return steps;
  }

  #constantStep(opcode: number, reader: Reader): [type: string, step: ConstantStep] {
    const arithmetic = ARITHMETIC[opcode];
    if (arithmetic) return [arithmetic[0], [arithmetic[1]]];
    if (opcode === 0x41) return ["i", ["number", `${reader.i32()}`]];
    if (opcode === 0x42) return ["l", ["bigint", `${reader.i64()}`]];
    if (opcode === 0x43 || opcode === 0x44) {
      const type = opcode === 0x43 ? "f" : "d";
      const value = reader.float(type);
      return [type, ["number", Object.is(value, -0) ? "-0" : `${value}`]];
    }
    if (opcode === 0xd0) return [reader.referenceType(), ["null"]];
    if (opcode === 0xd2) return ["r", ["function", this.#index("function", reader.u32())]];
    if (opcode === 0xfb || opcode === 0xfd) throw unsupported(opcode === 0xfb ? Proposal.gc : Proposal.simd);
    const index = opcode === 0x23 ? reader.u32() : -1;
    const global = this.module.globals[index];
    if (!global || global.isMutable) throw invalid("an expression is not constant");
    return [global.type, ["global", index]];
  }
}

/** `reader` stands after the module's header. `dataCount` is what the module announces, if it does. */
export function readSections(reader: Reader): { module: ModuleDescription; dataCount: number | undefined } {
  const sections = new SectionReader();
  let position = -1;
  while (!reader.isDone) {
    const start = reader.at;
    const id = reader.byte();
    if (id !== Section.custom) {
      if (ORDER.indexOf(id) <= position) throw invalid(`section ${id} is unknown, or out of order`);
      position = ORDER.indexOf(id);
    }
    sections.read(id, reader.part());
    if (id >= Section.type && id <= Section.global) sections.module.declarationRanges.push([start, reader.at]);
  }
  return sections;
}
