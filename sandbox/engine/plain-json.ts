// QuickJS takes longer to write a result as JSON than many scripts take to compute it. Plain data is read straight
// from its memory instead. That memory is untrusted: whatever it holds, the work is bounded and the text is JSON.

import { KB } from "../../core/limits.ts";
import type { Instance } from "./instance.ts";
import {
  Atom,
  ClassId,
  FLOAT_OFFSET,
  ObjectField,
  PropertyFlags,
  RuntimeField,
  ShapeField,
  STRING_ATOM,
  StringField,
  Tag,
} from "./layout.ts";

/** No clock is looked at meanwhile, so more than this is left to the engine. */
const MAX_CHARS = 128 * KB;
const MAX_DEPTH = 32;
const MAX_PROTOTYPE_PROPERTIES = 256;

/** Addresses that are the same in every snapshot. */
export interface FixedAddresses {
  runtime: number;
  objectPrototype: number;
  arrayPrototype: number;
}

const floatWords = new Int32Array(2);
const float = new Float64Array(floatWords.buffer);

/** Each method gives null for what only the engine can write. */
class Reader {
  readonly #words: Int32Array;
  readonly #bytes: Buffer;
  readonly #addresses: FixedAddresses;
  readonly #keys = new Map<number, string | null>();
  #room = MAX_CHARS;

  constructor({ words, bytes }: Instance, addresses: FixedAddresses) {
    this.#words = words;
    this.#bytes = bytes;
    this.#addresses = addresses;
  }

  /** Whether a script has given every object or every list a say in how it is written. */
  get hasInheritedToJson(): boolean {
    const { objectPrototype, arrayPrototype } = this.#addresses;
    const inherited = this.#at(this.#at(arrayPrototype + ObjectField.shape) + ShapeField.prototype);
    return inherited !== objectPrototype || this.#mayHaveToJson(objectPrototype) || this.#mayHaveToJson(arrayPrototype);
  }

  value(cell: number, depth: number): string | null {
    const tag = this.#at(cell + 4);
    const text = tag === Tag.object ? this.#container(this.#at(cell), depth + 1) : this.#primitive(tag, this.#at(cell));
    // The members of a container have been counted already.
    this.#room -= tag === Tag.object ? 3 : (text?.length ?? 0) + 1;
    return this.#room < 0 ? null : text;
  }

  #at(address: number): number {
    return this.#words[address >>> 2] ?? 0;
  }

  #mayHaveToJson(object: number): boolean {
    const shape = this.#at(object + ObjectField.shape);
    const count = this.#at(shape + ShapeField.count);
    if (count > MAX_PROTOTYPE_PROPERTIES) return true;
    for (let index = 0; index < count; index++) {
      if (this.#at(shape + ShapeField.properties + 8 * index + 4) === Atom.toJSON) return true;
    }
    return false;
  }

  #primitive(tag: number, word: number): string | null {
    if (tag === Tag.int) return String(word);
    if (tag === Tag.string) return this.#string(word);
    if (tag === Tag.boolean) return word ? "true" : "false";
    if (tag === Tag.null || tag === Tag.undefined) return "null";
    if (tag >= Tag.first && tag <= Tag.last) return null;
    floatWords[0] = word;
    floatWords[1] = tag + FLOAT_OFFSET;
    // The guest has more to say of a number that JSON would change.
    return Math.abs(float[0] as number) <= 2 ** 53 ? JSON.stringify(float[0]) : null;
  }

  #string(address: number): string | null {
    const header = this.#at(address + StringField.length);
    const length = header & 0x7fff_ffff;
    if (length > this.#room || address < 0) return null;
    const start = address + StringField.characters;
    const isWide = header < 0;
    return JSON.stringify(
      this.#bytes.toString(isWide ? "utf16le" : "latin1", start, start + (isWide ? 2 : 1) * length),
    );
  }

  #container(object: number, depth: number): string | null {
    if (depth > MAX_DEPTH) return null;
    const shape = this.#at(object + ObjectField.shape);
    const prototype = this.#at(shape + ShapeField.prototype);
    const classId = this.#at(object + ObjectField.classId) >>> 16;
    if (classId === ClassId.array && prototype === this.#addresses.arrayPrototype)
      return this.#list(object, shape, depth);
    const isPlain = classId === ClassId.object && (prototype === this.#addresses.objectPrototype || prototype === 0);
    return isPlain ? this.#record(object, shape, depth) : null;
  }

  #list(object: number, shape: number, depth: number): string | null {
    const count = this.#at(object + ObjectField.itemCount);
    // Its one property is `length`, which a list with holes has more of than items.
    const length = this.#at(object + ObjectField.values);
    if (this.#at(shape + ShapeField.count) !== 1 || this.#at(length + 4) !== Tag.int || this.#at(length) !== count)
      return null;
    const items = this.#at(object + ObjectField.items);
    let text = "[";
    for (let index = 0; index < count; index++) {
      const item = this.value(items + 8 * index, depth);
      if (item === null) return null;
      text += index === 0 ? item : `,${item}`;
    }
    return `${text}]`;
  }

  #record(object: number, shape: number, depth: number): string | null {
    const values = this.#at(object + ObjectField.values);
    let text = "";
    for (let index = 0, count = this.#at(shape + ShapeField.count); index < count; index++) {
      const property = shape + ShapeField.properties + 8 * index;
      const atom = this.#at(property + 4);
      if (--this.#room < 0) return null;
      // It has been deleted.
      if (atom === 0) continue;
      const key = (this.#at(property) & PropertyFlags.kind) === PropertyFlags.plain ? this.#key(atom) : null;
      if (key === null) return null;
      this.#room -= key.length;
      if (this.#at(values + 8 * index + 4) === Tag.undefined) continue;
      const member = this.value(values + 8 * index, depth);
      if (member === null) return null;
      text += `${text && ","}${key}:${member}`;
    }
    return `{${text}}`;
  }

  #key(atom: number): string | null {
    let key = this.#keys.get(atom);
    if (key !== undefined) return key;
    const name = this.#at(this.#at(this.#addresses.runtime + RuntimeField.atoms) + 4 * atom);
    key = atom > 0 && this.#at(name + StringField.hash) >>> 30 === STRING_ATOM ? this.#string(name) : null;
    // Keys that are indexes go first, in their own order.
    if (key !== null && /^"\d/.test(key)) key = null;
    this.#keys.set(atom, key);
    return key;
  }
}

/** The value in this cell as the guest's `encode` would write it, or null unless it is small and plain data. */
export function readPlainJson(instance: Instance, addresses: FixedAddresses, cell: number): string | null {
  const reader = new Reader(instance, addresses);
  return reader.hasInheritedToJson ? null : reader.value(cell, 0);
}
