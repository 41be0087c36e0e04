/**
 * A function of the host that the guest may call on its own thread. It must give the same answer for the same
 * arguments, take little time for any that it accepts, and trust none of them.
 */
export type Borrowed = (args: unknown[], bytes: Uint8Array) => unknown;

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
