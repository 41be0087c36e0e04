/**
 * A function of the host that the guest may call on its own thread. It must give the same answer for the same
 * arguments, bound its work for any that it accepts, and trust none of them.
 */
export type Builtin = (args: unknown[], bytes: Uint8Array, run: BuiltinContext) => unknown;

/** The run that a function is lent to. */
export interface BuiltinContext {
  /** Before work that may take more than a millisecond or so. It may end the run. */
  spend(estimateMs: number): void;
  /** For work that is random. Its result goes into the run's record, and a replay takes it from there. */
  recorded(compute: () => string): string;
}

export function tooLarge(what: string, limit: number, unit: string): RangeError {
  return new RangeError(`${what} is too large: the limit is ${limit} ${unit}.`);
}

export function readText(value: unknown, what: string, limit: number): string {
  if (typeof value !== "string") throw new TypeError(`${what} must be a string.`);
  if (value.length > limit) throw tooLarge(what, limit, "characters");
  return value;
}

export function readList(value: unknown, what: string, limit: number): unknown[] {
  if (!Array.isArray(value)) throw new TypeError(`${what} must be a list.`);
  if (value.length > limit) throw tooLarge(what, limit, "items");
  return value;
}

export function readBytes(bytes: Uint8Array, limit: number): Buffer {
  if (bytes.length > limit) throw tooLarge("The data", limit, "bytes");
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The table's own entry of that name, never one that it inherits. */
export function readChoice<T>(table: Record<string, T>, name: unknown): T {
  if (typeof name !== "string" || !Object.hasOwn(table, name)) throw new TypeError("There is no such choice.");
  return table[name] as T;
}

export function readInteger(value: unknown, what: string, least: number, most: number): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= least && value <= most) return value;
  throw Object.assign(new RangeError(`${what} must be a whole number from ${least} to ${most}.`), {
    code: "ERR_OUT_OF_RANGE",
  });
}

/** For a function with several arguments of bytes. The guest sends them joined, and `{bytes: [from, to]}` for each. */
export function withParts(limit: number, work: (args: unknown[], run: BuiltinContext) => unknown): Builtin {
  return (args, bytes, run) => {
    const joined = readBytes(bytes, limit);
    const parts = args.map((arg) => {
      const range = (arg as { bytes?: unknown } | null)?.bytes;
      return Array.isArray(range) ? joined.subarray(Number(range[0]), Number(range[1])) : arg;
    });
    return work(parts, run);
  };
}

export function readPart(value: unknown, what: string, limit = Number.POSITIVE_INFINITY): Buffer {
  if (!Buffer.isBuffer(value)) throw new TypeError(`${what} must be bytes.`);
  if (value.length > limit) throw tooLarge(what, limit, "bytes");
  return value;
}
