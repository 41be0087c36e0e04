/** A script's value as JSON, with just what the console would show of it. The guest draws it and the host prints it. */
export type Sketch =
  | string
  | number
  | boolean
  | null
  | ["undefined"]
  | ["number" | "bigint" | "symbol", string]
  /** Text that is printed as it is. */
  | ["text", string]
  /** The start of a string, and how much is left out. */
  | ["cut", string, number]
  /** The object that is open at this level. */
  | ["cycle", number]
  | ObjectSketch;

export type ObjectKind =
  | "object"
  | "array"
  | "map"
  | "set"
  | "error"
  | "WeakMap"
  | "WeakSet"
  | "class"
  | "Function"
  | "AsyncFunction"
  | "GeneratorFunction"
  | "AsyncGeneratorFunction";

export type PropertyKind = "value" | "hidden" | "get" | "set" | "get and set";

export interface ObjectSketch {
  kind: ObjectKind;
  /** Its constructor's name. Null where it has no prototype. */
  name: string | null;
  tag?: string;
  /** Of an array, map or set, before any were left out. */
  size?: number;
  /** A set's values, or a map's keys and values in turn. */
  items?: Sketch[];
  /** For a class, the name of the one that it extends. */
  parent?: string;
  properties: [key: Sketch, kind: PropertyKind, value: Sketch][];
}

/** The options of Node's `inspect` that the host applies. */
export interface Layout {
  depth: number;
  maxArrayLength: number;
  breakLength: number;
  compact: number | boolean;
  getters: boolean | "get" | "set";
  showHidden: boolean;
  colors: boolean;
  sorted: boolean;
  numericSeparator: boolean;
}
