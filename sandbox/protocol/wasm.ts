// What the host tells the guest about a WebAssembly module that it has checked.

/** One letter for each of i32, i64, f32, f64, funcref and externref. */
export type ValueType = "i" | "l" | "f" | "d" | "r" | "e";

/** A function's type: a letter for each parameter, `_`, and a letter for each result. */
export type Signature = `${string}_${string}`;

export interface Limits {
  initial: number;
  maximum?: number;
}

export interface TableType extends Limits {
  element: ValueType;
}

export interface GlobalType {
  type: ValueType;
  isMutable: boolean;
}

/** One step of a constant expression. JSON has no BigInt, NaN or -0, so a number comes as text. */
export type ConstantStep =
  ["number" | "bigint", string] | ["global" | "function", number] | ["null" | "add" | "sub" | "mul"];
export type Constant = ConstantStep[];

export type ExternalKind = "function" | "table" | "memory" | "global";

/** A part of the module's bytes. */
export type Range = [start: number, end: number];

/** An active segment is copied to `offset` in its table or memory when an instance is made. */
export interface Segment<Content> {
  content: Content;
  target?: { index: number; offset: Constant };
}

/** What the code of a function can refer to. Each list starts with the module's imports of that kind. */
export interface Declarations {
  types: Signature[];
  functions: Signature[];
  tables: TableType[];
  memories: Limits[];
  globals: (GlobalType & { value?: Constant })[];
}

export interface ModuleDescription extends Declarations {
  /** The sections that hold the declarations, which the host needs again to translate a function. */
  declarationRanges: Range[];
  imports: { module: string; name: string; kind: ExternalKind; index: number }[];
  exports: { name: string; kind: ExternalKind; index: number }[];
  start?: number;
  /** A number stands for that function. */
  elements: (Segment<(number | Constant)[]> & { type: ValueType })[];
  data: Segment<Range>[];
  /** Of the functions that are not imported. */
  bodies: Range[];
  customSections: [name: string, content: Range][];
}

export const MEMORY_PAGE_BYTES = 65_536;
export const MAX_MEMORY_PAGES = 65_536;

/** The views of a memory that translated code reads and writes through, with the memory's size in bytes. */
export const MEMORY_VIEWS = ["i8", "u8", "i16", "u16", "i32", "u32", "i64", "f32", "f64", "view", "size"] as const;
