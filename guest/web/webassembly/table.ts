import { WASM } from "../../../core/limits.ts";
import { trap } from "./errors.ts";
import { fromWasm, Hidden, readCount, readLimits, toWasm } from "./values.ts";

/** The list itself, so that translated code can index it. */
export type TableState = unknown[] & { element: string; maximum: number | undefined };

export const tables = new Hidden<TableState>();

function checked(list: unknown[], start: number, length: number): number {
  return (start >>> 0) + (length >>> 0) > list.length ? trap("table index is out of bounds") : start;
}

/** Gives the earlier length, or -1. */
function grow(table: TableState, value: unknown, added: number): number {
  const { length } = table;
  if (length + added > Math.min(table.maximum ?? WASM.tableItems, WASM.tableItems)) return -1;
  while (table.length < length + added) table.push(value);
  return length;
}

function copy(table: unknown[], source: unknown[], to: number, from: number, length: number): void {
  checked(table, to, length);
  for (const [at, item] of source.slice(checked(source, from, length), from + length).entries()) table[to + at] = item;
}

/** What translated code calls. `elements` are the instance's segments. */
export function tableInstructions(elements: unknown[][]) {
  return {
    tableGet: (table: TableState, at: number) => table[checked(table, at, 1)],
    tableSet(table: TableState, at: number, value: unknown): void {
      table[checked(table, at, 1)] = value;
    },
    tableGrow: (table: TableState, value: unknown, added: number) => grow(table, value, added >>> 0),
    tableFill: (table: TableState, to: number, value: unknown, length: number): void =>
      void table.fill(value, checked(table, to, length), to + length),
    tableCopy: copy,
    tableInit: (segment: number, table: TableState, to: number, from: number, length: number): void =>
      copy(table, elements[segment] as unknown[], to, from, length),
    badCall(table: TableState, at: number): never {
      checked(table, at, 1);
      return trap("null function or function signature mismatch");
    },
  };
}

const itemFor = ({ element }: TableState, value: unknown): unknown =>
  value === undefined && element === "r" ? null : toWasm(value, element);

function indexIn(table: TableState, given: unknown): number {
  const index = readCount(given, "index");
  if (index >= table.length) throw new RangeError(`The table has no item ${index}.`);
  return index;
}

export class Table {
  constructor(descriptor: { element?: unknown; initial?: unknown; maximum?: unknown }, value?: unknown) {
    const element = descriptor.element === "anyfunc" ? "r" : descriptor.element === "externref" ? "e" : undefined;
    if (!element) throw new TypeError('"element" must be "anyfunc" or "externref".');
    const [initial, maximum] = readLimits(descriptor, WASM.tableItems);
    const table: TableState = Object.assign([], { element, maximum });
    grow(table, itemFor(table, value), initial);
    tables.set(this, table);
  }

  get length(): number {
    return tables.of(this).length;
  }

  get(index: unknown): unknown {
    const table = tables.of(this);
    return fromWasm(table[indexIn(table, index)], table.element);
  }

  set(index: unknown, value?: unknown): void {
    const table = tables.of(this);
    table[indexIn(table, index)] = itemFor(table, value);
  }

  grow(added: unknown, value?: unknown): number {
    const table = tables.of(this);
    const length = grow(table, itemFor(table, value), readCount(added, "delta"));
    if (length < 0) throw new RangeError("The table cannot grow beyond its maximum.");
    return length;
  }
}
