import { REQUEST } from "../../core/limits.ts";
import { MARKED, MARKER_CHARS } from "../protocol/guest.ts";
import { defineProperty, parse, stringify } from "./host.ts";

export type Replacer = (value: object) => unknown;

const { getPrototypeOf, create } = Object;
const { isView } = ArrayBuffer;
const plainObject = Object.prototype;
const plainArray = Array.prototype;

let marker: string | undefined;
let marked = 0;

defineProperty(BigInt.prototype, "toJSON", {
  writable: true,
  configurable: true,
  value: function toJSON(this: bigint): string {
    return marker === undefined ? `${this}` : mark(this);
  },
});

function mark(value: bigint): string {
  marked++;
  return `${marker}${value}`;
}

/** What stands in for an object whose content JSON would lose. */
function standIn(value: object): unknown {
  if (value instanceof Map) {
    const entries = create(null);
    for (const [key, item] of value) entries[typeof key === "object" && key ? encode(key) : String(key)] = item;
    return entries;
  }
  if (value instanceof Error) return { name: value.name, message: value.message };
  if (value instanceof Set) return [...value];
  if (value instanceof ArrayBuffer) return [...new Uint8Array(value)];
  if (value instanceof DataView) return [...new Uint8Array(value.buffer, value.byteOffset, value.byteLength)];
  return isView(value) ? [...(value as Uint8Array)] : value;
}

function write(root: unknown, replace: Replacer | undefined): string {
  // One stand-in for each object, or a cycle through a Map would never be seen as one.
  let standIns: Map<object, unknown> | undefined;
  const open: unknown[] = [];
  let depth = 0;
  function replacer(this: unknown, _key: string, value: unknown): unknown {
    if (typeof value !== "object") return typeof value === "bigint" ? mark(value) : value;
    if (value === null) return value;
    let written: unknown = value;
    const prototype = getPrototypeOf(value);
    if (prototype !== plainObject && prototype !== plainArray) {
      standIns ??= new Map();
      if (!standIns.has(value)) standIns.set(value, replace?.(value) ?? standIn(value));
      written = standIns.get(value);
    }
    // The engine's search for cycles takes time by the square of the depth.
    while (depth > 0 && open[depth - 1] !== this) depth--;
    if (depth > REQUEST.jsonDepth) throw new RangeError(`it is nested more than ${REQUEST.jsonDepth} levels deep`);
    open[depth++] = written;
    return written;
  }
  return stringify(root, replacer) ?? "null";
}

/** As `JSON.stringify`, except where that would lose data. `replace` sees instances of classes first. */
export function encode(value: unknown, replace?: Replacer): string {
  if (typeof value === "number" || typeof value === "string") return stringify(value);
  const outerMarker = marker;
  const outerMarked = marked;
  try {
    for (let attempt = 0; ; attempt++) {
      marker = `~bigint${attempt}~`;
      marked = 0;
      const text = write(value, replace);
      if (marked === 0) return text;
      const digits = text.replace(new RegExp(`"${marker}(-?\\d+)"`, "g"), (_, found) => {
        marked--;
        return found;
      });
      // Otherwise one of the script's own strings looked like a marked one.
      if (marked >= 0) return digits;
    }
  } finally {
    marker = outerMarker;
    marked = outerMarked;
  }
}

export function decode(text: string): unknown {
  if (text[0] !== MARKED) return parse(text);
  const prefix = text.slice(1, 1 + MARKER_CHARS);
  return parse(text.slice(1 + MARKER_CHARS), (_, value) =>
    typeof value === "string" && value.startsWith(prefix) ? BigInt(value.slice(MARKER_CHARS)) : value,
  );
}
