import { REQUEST } from "../../core/limits.ts";
import { MARKED, MARKER_CHARS } from "../protocol/guest.ts";
import { defineProperty, parse, stringify } from "./host.ts";
import { feature } from "./lazy.ts";

export type Replacer = (value: object) => unknown;

const { getPrototypeOf } = Object;
/** Up to this, digits are read back as a Number. */
const SAFE = 2 ** 53;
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

/** Text that `encode` writes without its quotes. */
function mark(digits: bigint | string): string {
  marked++;
  return `${marker}${digits}`;
}

interface StandIns {
  forNumber(value: number, key: string, unquoted: (text: string) => string): unknown;
  forObject(value: object, key: string): unknown;
  warnOfNull(what: string, key: string): void;
}

const standIns = (): StandIns => feature("stand-ins");

function write(root: unknown, replace: Replacer | undefined): string {
  // One stand-in for each object, or a cycle through a Map would never be seen as one.
  let seen: Map<object, unknown> | undefined;
  const open: unknown[] = [];
  let depth = 0;
  function replacer(this: unknown, key: string, value: unknown): unknown {
    if (typeof value === "number")
      return value <= SAFE && value >= -SAFE ? value : standIns().forNumber(value, key, mark);
    if (typeof value !== "object") return typeof value === "bigint" ? mark(value) : value;
    if (value === null) {
      if (typeof Object.getOwnPropertyDescriptor(this, key)?.value?.getTime === "function")
        standIns().warnOfNull("An invalid Date", key);
      return value;
    }
    let written: unknown = value;
    const prototype = getPrototypeOf(value);
    if (prototype !== plainObject && prototype !== plainArray) {
      seen ??= new Map();
      if (!seen.has(value)) seen.set(value, replace?.(value) ?? standIns().forObject(value, key));
      written = seen.get(value);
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
  if (typeof value === "number" ? value <= SAFE && value >= -SAFE : typeof value === "string") return stringify(value);
  const outerMarker = marker;
  const outerMarked = marked;
  try {
    for (let attempt = 0; ; attempt++) {
      marker = `~bigint${attempt}~`;
      marked = 0;
      const text = write(value, replace);
      if (marked === 0) return text;
      const digits = text.replace(new RegExp(`"${marker}(-?\\d[\\d.e+]*)"`, "g"), (_, found) => {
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
