// Prints a script's value by building a look-alike from its sketch, for Node's own `inspect` to lay out.

import { inspect } from "node:util";
import { isRecord } from "../../core/json.ts";
import { BUILTINS } from "../../core/limits.ts";
import {
  type Builtin,
  type BuiltinContext,
  readChoice,
  readInteger,
  readList,
  readText,
  tooLarge,
} from "./arguments.ts";
import type { Layout, ObjectKind, ObjectSketch } from "./sketch.ts";

const LAST_INDEX = 2 ** 32 - 2;

/** Ends a name that already has the true size in it. `inspect` escapes this character in strings and keys. */
const SIZED = "\0";

const BLANKS: Record<ObjectKind, () => object> = {
  object: () => ({}),
  // With its last index set, V8 keeps the array sparse whatever length it is then given.
  array: () => Object.assign([], { [LAST_INDEX]: 0 }),
  map: () => new Map(),
  set: () => new Set(),
  error: () => Object.assign(new Error(), { stack: "" }),
  WeakMap: () => new WeakMap(),
  WeakSet: () => new WeakSet(),
  class: () => class {},
  Function: () => () => {},
  AsyncFunction: () => async () => {},
  GeneratorFunction: () => function* () {},
  AsyncGeneratorFunction: () => async function* () {},
};

const nothing = (): void => {};
const DESCRIPTORS: Record<string, (value: unknown) => PropertyDescriptor> = {
  value: (value) => ({ value, enumerable: true }),
  hidden: (value) => ({ value, enumerable: false }),
  get: (value) => ({ get: () => value, enumerable: true }),
  set: () => ({ set: nothing, enumerable: true }),
  "get and set": (value) => ({ get: () => value, set: nothing, enumerable: true }),
};

const printedAs = (text: string): object => ({ [inspect.custom]: () => text });

function namedFunction(name: string): { prototype: object } {
  return Object.defineProperty(class {}, "name", { value: name });
}

/** Builds one value, within a budget that an honest guest stays well inside. */
class Builder {
  readonly #open: object[] = [];
  readonly #prototypes = new Map<string, object>();
  readonly #run: BuiltinContext;
  #values = 4 * BUILTINS.inspectMostValues;
  #chars = 2 * BUILTINS.inspectMostChars;

  constructor(run: BuiltinContext) {
    this.#run = run;
  }

  build(sketch: unknown): unknown {
    if (--this.#values < 0) throw tooLarge("The value", BUILTINS.inspectMostValues, "parts");
    if (this.#values % 1_000 === 0) this.#run.spend(2);
    if (typeof sketch === "string") return this.#text(sketch);
    if (typeof sketch !== "object" || sketch === null) return sketch;
    if (!Array.isArray(sketch)) return this.#object(sketch as ObjectSketch);
    const [kind, detail, leftOut] = sketch;
    if (kind === "undefined") return undefined;
    if (kind === "cycle") return this.#open[Number(detail)];
    const text = this.#text(detail);
    if (kind === "number") return Number(text);
    if (kind === "bigint") return BigInt(readText(text, "The number", BUILTINS.numberChars));
    if (kind === "symbol") return Symbol(text);
    if (kind !== "cut") return printedAs(text);
    const more = `... ${Number(leftOut)} more character${leftOut === 1 ? "" : "s"}`;
    return { [inspect.custom]: (_: number, options: object) => inspect(text, options) + more };
  }

  #text(value: unknown): string {
    const text = readText(value, "The value", this.#chars);
    this.#chars -= text.length;
    return text;
  }

  #object(sketch: ObjectSketch): object {
    if (this.#open.length > BUILTINS.inspectDepth + 2) throw tooLarge("The value", BUILTINS.inspectDepth, "levels");
    const object = readChoice(BLANKS, sketch.kind)();
    this.#open.push(object);
    if (Array.isArray(object)) object.length = Number(sketch.size);
    const items = readList(sketch.items ?? [], "The value", this.#values).map((item) => this.build(item));
    if (object instanceof Set) for (const item of items) object.add(item);
    if (object instanceof Map) for (let at = 0; at < items.length; at += 2) object.set(items[at], items[at + 1]);
    this.#name(object, sketch);
    for (const [key, kind, value] of sketch.properties) {
      const descriptor = readChoice(DESCRIPTORS, kind)(this.build(value));
      Reflect.defineProperty(object, this.build(key) as PropertyKey, { ...descriptor, configurable: true });
    }
    this.#open.pop();
    return object;
  }

  #name(object: object, { name, tag, size, parent }: ObjectSketch): void {
    if (typeof object === "function") {
      if (parent) Object.setPrototypeOf(object, namedFunction(this.#text(parent)));
      return;
    }
    const isCut = (object instanceof Map || object instanceof Set) && object.size < Number(size);
    if (isCut) Object.defineProperty(object, "size", { value: Number(size) });
    if (name === null) Object.setPrototypeOf(object, null);
    else if (isCut) this.#disguise(object, `${this.#text(name)}(${Number(size)})${SIZED}`, "");
    else if (name !== object.constructor.name || tag) this.#disguise(object, this.#text(name), this.#text(tag ?? ""));
  }

  #disguise(object: object, name: string, tag: string): void {
    const key = JSON.stringify([object.constructor.name, name, tag]);
    let prototype = this.#prototypes.get(key);
    if (!prototype) {
      prototype = Object.setPrototypeOf(namedFunction(name).prototype, Object.getPrototypeOf(object)) as object;
      this.#prototypes.set(key, Object.defineProperty(prototype, Symbol.toStringTag, { value: tag }));
    }
    Object.setPrototypeOf(object, prototype);
  }
}

function readLayout(given: unknown): Layout {
  const layout: Record<string, unknown> = isRecord(given) ? given : {};
  const { compact, getters } = layout;
  return {
    depth: Number(layout.depth),
    maxArrayLength: readInteger(
      Math.trunc(Number(layout.maxArrayLength)),
      "maxArrayLength",
      0,
      BUILTINS.inspectMostValues,
    ),
    breakLength: Number(layout.breakLength),
    compact: typeof compact === "number" ? compact : compact === true,
    getters: getters === "get" || getters === "set" ? getters : getters === true,
    showHidden: layout.showHidden === true,
    colors: layout.colors === true,
    sorted: layout.sorted === true,
    numericSeparator: layout.numericSeparator === true,
  };
}

const print: Builtin = ([sketch, given], _, run) => {
  const value = new Builder(run).build(sketch);
  // The guest has cut the strings.
  return inspect(value, { ...readLayout(given), maxStringLength: null }).replace(/\0\(\d+\)/g, "");
};

export const inspection: Record<string, Builtin> = { inspect: print };
