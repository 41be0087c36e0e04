import { RawJson } from "../../core/json.ts";
import { MANIFEST, MB } from "../../core/limits.ts";
import { clip, quote } from "./report.ts";

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Looks up a name that a tenant chose, which may be `constructor` or `__proto__`. */
export function getOwn<T>(map: Record<string, T> | undefined, key: string): T | undefined {
  return map !== undefined && Object.hasOwn(map, key) ? map[key] : undefined;
}

export function setOwn(map: JsonObject, key: string, value: unknown): void {
  if (key !== "__proto__") map[key] = value;
  else Object.defineProperty(map, key, { value, enumerable: true, writable: true, configurable: true });
}

/** Slots or events by id. Of two with one id, the first counts. */
export function indexById<T extends { id: string }>(entries: readonly T[] = []): Map<string, T> {
  const index = new Map<string, T>();
  for (const entry of entries) if (!index.has(entry.id)) index.set(entry.id, entry);
  return index;
}

/** What a value is, for the "got ..." of a message. */
export function kindOf(value: unknown): string {
  if (value === undefined) return "nothing";
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  return typeof value === "bigint" ? "number" : typeof value;
}

export const TOO_LARGE = `is larger than ${MANIFEST.bytes / MB} MB`;

export function jsonBytes(value: unknown): number {
  return Buffer.byteLength(JSON.stringify(value));
}

class OverLimit extends Error {}

/** Schemas that are exported for 64-bit integers have bounds that no double holds, and the nearest double serves. */
const BOUNDS = new Set(["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"]);

/** A manifest's numbers are doubles. An id in an `enum` or a default must not turn into its neighbour. */
function asDouble(integer: bigint | RawJson, key: string): number {
  const digits = integer instanceof RawJson ? integer.text : String(integer);
  const double = Number(digits);
  const isKept =
    Number.isFinite(double) && (BOUNDS.has(key) || [String(double), String(BigInt(double))].includes(digits));
  if (isKept) return double;
  throw new OverLimit(`has the integer ${clip(digits)} in ${quote(key)}, which would be rounded; write it as a string`);
}

/** A private copy of a manifest, of a size and depth that the rest of this folder may recurse over freely. */
export function copyDocument(raw: unknown): { document: JsonObject; bytes: number } | { problem: string } {
  if (!isObject(raw)) return { problem: `must be an object, got ${kindOf(raw)}` };
  // An underestimate of the size, so that a huge document is given up before it has been copied.
  let seen = 0;
  const copy = (value: unknown, depth: number, within: string): unknown => {
    seen += typeof value === "string" ? value.length + 2 : 1;
    if (seen > MANIFEST.bytes) throw new OverLimit(TOO_LARGE);
    if (typeof value === "bigint" || value instanceof RawJson) return asDouble(value, within);
    if (typeof value !== "object" || value === null) return value;
    if (depth > MANIFEST.depth) throw new OverLimit(`is nested more than ${MANIFEST.depth} levels deep`);
    if (Array.isArray(value)) return value.map((item) => copy(item, depth + 1, within));
    const object: JsonObject = {};
    for (const key of Object.keys(value)) {
      const item = (value as JsonObject)[key];
      seen += key.length;
      if (item !== undefined) setOwn(object, key, copy(item, depth + 1, key));
    }
    return object;
  };
  try {
    const document = copy(raw, 1, "") as JsonObject;
    const bytes = jsonBytes(document);
    return bytes > MANIFEST.bytes ? { problem: TOO_LARGE } : { document, bytes };
  } catch (error) {
    if (error instanceof OverLimit) return { problem: error.message };
    throw error;
  }
}
