import { REQUEST } from "../../core/limits.ts";
import { MARKED, MARKER_CHARS } from "../../sandbox/protocol/guest.ts";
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

/** Where the value that is being written lies, for the message of a refusal. */
export interface Place {
  /** The call whose arguments are being written, if any. */
  call: string | undefined;
  /** The keys that lead from the root to the value. */
  path(): string[];
  /** True for an error's details, which should be kept as well as they can be, and not refused. */
  isLenient: boolean;
}

/** The feature that handles values which JSON cannot hold. */
interface StandIns {
  forUnwritable(what: string, place: Place): unknown;
  forNumber(value: number, place: Place, unquoted: (text: string) => string): unknown;
  forObject(value: object, place: Place): unknown;
}

type Options = Partial<Omit<Place, "path">> & { replace?: Replacer | undefined };

const standIns = (): StandIns => feature("stand-ins");

function write(root: unknown, { call, replace, isLenient = false }: Options): string {
  // One stand-in for each object, or a cycle through a Map would never be seen as one.
  let seen: Map<object, unknown> | undefined;
  const open: unknown[] = [];
  const keys: string[] = [];
  let depth = 0;
  function placeOf(holder: unknown, key: string): Place {
    const path = (): string[] => [...keys.slice(0, open.slice(0, depth).indexOf(holder) + 1), key].slice(1);
    return { call, path, isLenient };
  }
  function replacer(this: unknown, key: string, value: unknown): unknown {
    if (typeof value === "number")
      return value <= SAFE && value >= -SAFE ? value : standIns().forNumber(value, placeOf(this, key), mark);
    if (typeof value !== "object") {
      if (typeof value === "bigint") return mark(value);
      // JSON leaves these out of an object, but writes null for them in a list, and so for an argument.
      const isLost = (typeof value === "function" || typeof value === "symbol") && call && Array.isArray(this);
      return isLost ? standIns().forUnwritable(`a ${typeof value}`, placeOf(this, key)) : value;
    }
    if (value === null) {
      const isDate = typeof Object.getOwnPropertyDescriptor(this, key)?.value?.getTime === "function";
      return isDate ? standIns().forUnwritable("an invalid Date", placeOf(this, key)) : value;
    }
    let written: unknown = value;
    const prototype = getPrototypeOf(value);
    if (prototype !== plainObject && prototype !== plainArray) {
      seen ??= new Map();
      if (!seen.has(value)) seen.set(value, replace?.(value) ?? standIns().forObject(value, placeOf(this, key)));
      written = seen.get(value);
    }
    // The engine's search for cycles takes time by the square of the depth.
    while (depth > 0 && open[depth - 1] !== this) depth--;
    if (depth > REQUEST.jsonDepth) throw new RangeError(`it is nested more than ${REQUEST.jsonDepth} levels deep`);
    keys[depth] = key;
    open[depth++] = written;
    return written;
  }
  return stringify(root, replacer) ?? "null";
}

function encodeWith(value: unknown, options: Options): string {
  const outerMarker = marker;
  const outerMarked = marked;
  try {
    for (let attempt = 0; ; attempt++) {
      marker = `~bigint${attempt}~`;
      marked = 0;
      const text = write(value, options);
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

/** As `JSON.stringify`, except where that would lose data: it then keeps the data, or throws. */
export function encode(value: unknown): string {
  const isSimple = typeof value === "number" ? value <= SAFE && value >= -SAFE : typeof value === "string";
  return isSimple ? stringify(value) : encodeWith(value, {});
}

/** `replace` sees instances of classes first. */
export const encodeArguments = (call: string, args: unknown[], replace: Replacer | undefined): string =>
  encodeWith(args, { call, replace });

/** For the details of an error, where a NaN is often the very thing to report. It is written as text. */
export const encodeForError = (value: unknown): string => encodeWith(value, { isLenient: true });

export function decode(text: string): unknown {
  if (text[0] !== MARKED) return parse(text);
  const prefix = text.slice(1, 1 + MARKER_CHARS);
  return parse(text.slice(1 + MARKER_CHARS), (_, value) =>
    typeof value === "string" && value.startsWith(prefix) ? BigInt(value.slice(MARKER_CHARS)) : value,
  );
}
