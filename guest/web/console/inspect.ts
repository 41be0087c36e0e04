// Draws a sketch of a value, which the host prints in Node's layout. Its own getters run only if asked to.

import { BUILTINS } from "../../../core/limits.ts";
import type { Layout, ObjectKind, ObjectSketch, Sketch } from "../../../sandbox/builtins/sketch.ts";
import { callBuiltin, framesOf } from "../../core/bridge.ts";
import { type InspectOptions, layoutOf, limited, type Options, stylize, withDefaults } from "./options.ts";

const CUSTOM = Symbol.for("nodejs.util.inspect.custom");
/** Listing the keys of a longer array would cost more than its odd extra property is worth. */
const MAX_KEYED_LENGTH = 10_000;
const LEFT_OUT: Sketch = ["text", "..."];

const { getOwnPropertyDescriptor, getPrototypeOf } = Object;

function constructorName(value: object): string | null {
  for (let prototype = getPrototypeOf(value); prototype; prototype = getPrototypeOf(prototype)) {
    const name = getOwnPropertyDescriptor(prototype, "constructor")?.value?.name;
    if (name && typeof name === "string") return name;
  }
  return getPrototypeOf(value) && "Object";
}

function kindOf(value: object): ObjectKind {
  if (typeof value === "function") {
    if (/^class\b/.test(Function.prototype.toString.call(value))) return "class";
    const tag = Object(value)[Symbol.toStringTag];
    return /^(Async|Generator|AsyncGenerator)Function$/.test(tag) ? tag : "Function";
  }
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof DataView))) return "array";
  if (value instanceof Map) return "map";
  if (value instanceof Set) return "set";
  if (value instanceof Error) return "error";
  if (value instanceof WeakMap) return "WeakMap";
  return value instanceof WeakSet ? "WeakSet" : "object";
}

/** The text of an object that is shown by what it holds inside, not by its properties. */
function summary(value: object, options: Options): string | undefined {
  if (value instanceof Date)
    return stylize(options, Number.isNaN(value.getTime()) ? "Invalid Date" : value.toISOString(), "date");
  if (value instanceof RegExp) return stylize(options, RegExp.prototype.toString.call(value), "regexp");
  // The engine has no way to look into a promise.
  if (value instanceof Promise) return "Promise { <unknown> }";
  if (value instanceof ArrayBuffer) {
    const { byteLength } = value;
    const bytes = byteLength > 0 ? [...new Uint8Array(value, 0, Math.min(byteLength, 100))] : [];
    const hex = bytes.map((byte) => byte.toString(16).padStart(2, "0")).join(" ");
    const more = byteLength > 100 ? ` ... ${byteLength - 100} more bytes` : "";
    return `ArrayBuffer { [Uint8Contents]: <${hex}${more}>, byteLength: ${byteLength} }`;
  }
  const box = [Number, String, Boolean, BigInt, Symbol].find((kind) => value instanceof kind);
  return box && `[${box.name}: ${inspect(value.valueOf())}]`;
}

/** The first frames of an error's stack, each after a line break. */
export function shownFrames(error: Error): string {
  return ["", ...framesOf(error).slice(0, 10)].join("\n");
}

class Sketcher {
  readonly #open: object[] = [];
  readonly #depth: number;
  readonly #options: Options;
  /** One more than is printed, since the layout looks at the next. */
  readonly #maxItems: number;
  readonly #maxStringChars: number;
  #values: number;
  #chars: number;

  constructor(options: Options, { depth, maxArrayLength }: Layout) {
    this.#options = options;
    this.#depth = depth;
    this.#maxItems = maxArrayLength + 1;
    this.#maxStringChars = limited(options.maxStringLength, BUILTINS.inspectMostChars);
    const isRaised = maxArrayLength > 100 || this.#maxStringChars > 10_000;
    this.#values = isRaised ? BUILTINS.inspectMostValues : BUILTINS.inspectValues;
    this.#chars = isRaised ? BUILTINS.inspectMostChars : BUILTINS.inspectChars;
  }

  draw(value: unknown): Sketch {
    this.#values--;
    switch (typeof value) {
      case "string": {
        const shown = this.#fit(value, this.#maxStringChars);
        return shown.length < value.length ? ["cut", shown, value.length - shown.length] : value;
      }
      case "number":
        if (Object.is(value, -0)) return ["number", "-0"];
        return Number.isFinite(value) ? value : ["number", `${value}`];
      case "bigint": {
        const digits = `${value}`;
        return digits.length > BUILTINS.numberChars ? ["text", this.#fit(`${digits}n`)] : ["bigint", this.#fit(digits)];
      }
      case "symbol":
        return ["symbol", this.#fit(value.description ?? "")];
      case "undefined":
        return ["undefined"];
      case "boolean":
        return value;
      default:
        return value === null ? null : this.#drawGuarded(value as object);
    }
  }

  get #isSpent(): boolean {
    return this.#values <= 0 || this.#chars <= 0;
  }

  #fit(text: string, limit = this.#chars): string {
    const shown = text.slice(0, Math.max(Math.min(limit, this.#chars), 0));
    this.#chars -= shown.length;
    return shown;
  }

  #drawGuarded(value: object): Sketch {
    const level = this.#open.length;
    const seen = this.#open.indexOf(value);
    if (seen >= 0) return ["cycle", seen];
    try {
      const custom = (value as Record<symbol, unknown>)[CUSTOM];
      const depth = this.#depth - level;
      const options = this.#options;
      const isCustom = options.customInspect && typeof custom === "function" && value.constructor?.prototype !== value;
      const shown = isCustom
        ? custom.call(value, depth, { ...options, stylize: stylize.bind(null, options) }, inspect)
        : value;
      if (typeof shown === "string") return ["text", this.#fit(shown)];
      return Object(shown) === shown ? this.#drawObject(shown) : this.draw(shown);
    } catch {
      // A revoked proxy, say. Logging it must not fail the script.
      this.#open.length = level;
      return ["text", "<unreadable>"];
    }
  }

  #drawObject(value: object): Sketch {
    const isPlain = getPrototypeOf(value) === Object.prototype;
    const text = isPlain ? undefined : summary(value, this.#options);
    if (text !== undefined) return ["text", this.#fit(text)];
    const kind = isPlain && !Array.isArray(value) ? "object" : kindOf(value);
    const name = isPlain ? "Object" : constructorName(value);
    const sketch: ObjectSketch = { kind, name: name && this.#fit(name), properties: [] };
    const tag = (value as Record<symbol, unknown>)[Symbol.toStringTag];
    if (typeof tag === "string" && tag !== name) sketch.tag = this.#fit(tag);
    this.#open.push(value);
    this.#drawInside(value, sketch);
    this.#drawProperties(value, sketch);
    this.#open.pop();
    return sketch;
  }

  /** Past the depth only a name is printed, and all that matters is whether the object is empty. */
  get #isTooDeep(): boolean {
    return this.#open.length > this.#depth + 1;
  }

  #drawInside(value: object, sketch: ObjectSketch): void {
    const hide = (key: string, text: unknown): number =>
      sketch.properties.push([key, "hidden", this.#fit(String(text))]);
    if (typeof value === "function") {
      hide("name", typeof value.name === "string" ? value.name : "");
      if (sketch.kind === "class") sketch.parent = this.#fit(getPrototypeOf(value)?.name ?? "");
    } else if (value instanceof Error) {
      hide("stack", Error.prototype.toString.call(value) + shownFrames(value));
      if (this.#options.showHidden) return;
      hide("name", value.name);
      hide("message", value.message);
      for (const key of ["cause", "errors"]) {
        const own = getOwnPropertyDescriptor(value, key);
        if (own && !own.enumerable)
          sketch.properties.push([key, "hidden", this.#isTooDeep ? null : this.draw(own.value)]);
      }
    } else if (value instanceof Map || value instanceof Set) {
      if (!this.#isTooDeep) sketch.size = value.size;
      sketch.items = [];
      let count = 0;
      for (const [key, item] of value.entries()) {
        if (++count > this.#maxItems || (count > 1 && (this.#isSpent || this.#isTooDeep))) break;
        for (const part of value instanceof Map ? [key, item] : [item]) {
          sketch.items.push(this.#isTooDeep ? null : this.draw(part));
        }
      }
    } else if (sketch.kind === "array") sketch.size = (value as unknown[]).length;
  }

  #drawProperties(value: object, { size, kind, properties }: ObjectSketch): void {
    const { showHidden, getters, sorted } = this.#options;
    const keys = kind === "array" ? listKeys(value, size as number, this.#maxItems) : Reflect.ownKeys(value);
    if (typeof sorted === "function" && kind !== "array") keys.sort((a, b) => sorted(String(a), String(b)));
    for (const key of keys) {
      const own = getOwnPropertyDescriptor(value, key);
      if (!own || !(own.enumerable || (showHidden && !(kind === "error" && key === "stack")))) continue;
      if (this.#isTooDeep || this.#isSpent) {
        properties.push([typeof key === "symbol" ? "" : key.slice(0, 20), "value", LEFT_OUT]);
        return;
      }
      const name = typeof key === "symbol" ? this.draw(key) : this.#fit(key);
      if (!own.get && !own.set) properties.push([name, own.enumerable ? "value" : "hidden", this.draw(own.value)]);
      else {
        const isRead = getters === true || getters === (own.set ? "set" : "get");
        const accessor = own.get && own.set ? "get and set" : own.get ? "get" : "set";
        properties.push([name, accessor, this.draw(isRead ? read(value, key) : null)]);
      }
    }
  }
}

function read(value: object, key: string | symbol): unknown {
  try {
    return Reflect.get(value, key);
  } catch (error) {
    return { [CUSTOM]: () => `<Inspection threw (${(error as Error)?.message})>` };
  }
}

function listKeys(list: object, length: number, maxItems: number): (string | symbol)[] {
  if (length > MAX_KEYED_LENGTH) return Array.from({ length: Math.min(maxItems, length) }, (_, index) => `${index}`);
  return Reflect.ownKeys(list).filter((key, at) => at < maxItems || typeof key === "symbol" || !/^\d+$/.test(key));
}

export function inspect(value: unknown, given: InspectOptions = {}): string {
  const options = withDefaults(given);
  const layout = layoutOf(options);
  return callBuiltin("inspect", [new Sketcher(options, layout).draw(value), layout]) as string;
}
