import { viewBytes } from "../../web/shared/bytes.ts";

type Members = Record<PropertyKey, unknown>;

const tagOf = (value: object): string => Object.prototype.toString.call(value);
const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

class Comparison {
  readonly #isStrict: boolean;
  /** The pairs that are being compared further up, which count as equal. */
  readonly #open = new Map<object, Set<object>>();

  constructor(isStrict: boolean) {
    this.#isStrict = isStrict;
  }

  equal(a: unknown, b: unknown): boolean {
    if (!isObject(a) || !isObject(b)) {
      // biome-ignore lint/suspicious/noDoubleEquals: this is what the loose mode means
      return Object.is(a, b) || (!this.#isStrict && !isObject(a) && !isObject(b) && a == b);
    }
    if (a === b || this.#open.get(a)?.has(b)) return true;
    if (tagOf(a) !== tagOf(b) || (this.#isStrict && Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)))
      return false;
    const open = (this.#open.get(a) ?? new Set<object>()).add(b);
    this.#open.set(a, open);
    const isEqual = this.#sameContent(a, b) && (ArrayBuffer.isView(a) || this.#sameMembers(a as Members, b as Members));
    open.delete(b);
    return isEqual;
  }

  #sameContent(a: object, b: object): boolean {
    const same = (...names: string[]): boolean =>
      names.every((name) => this.equal(Reflect.get(a, name), Reflect.get(b, name)));
    if (Array.isArray(a)) return same("length");
    if (a instanceof RegExp) return same("source", "flags", "lastIndex");
    if (a instanceof Error) return same("name", "message", "cause", "errors");
    if (a instanceof Map || a instanceof Set) return same("size") && this.#sameItems(a, b as typeof a);
    if (ArrayBuffer.isView(a) || a instanceof ArrayBuffer) {
      const [ours, theirs] = [viewBytes(a, "a"), viewBytes(b, "b")];
      return ours.length === theirs.length && ours.every((byte, at) => byte === theirs[at]);
    }
    if (/ (Date|Number|String|Boolean|BigInt|Symbol)]$/.test(tagOf(a))) return Object.is(a.valueOf(), b.valueOf());
    return tagOf(a) !== "[object URL]" || same("href");
  }

  #sameItems(a: Map<unknown, unknown> | Set<unknown>, b: Map<unknown, unknown> | Set<unknown>): boolean {
    const unmatched = new Map<unknown, unknown>(b.entries());
    for (const [key, value] of a.entries()) {
      if (unmatched.has(key) && this.equal(value, unmatched.get(key))) unmatched.delete(key);
      else {
        const match = [...unmatched].find(([other, its]) => this.equal(key, other) && this.equal(value, its));
        if (!match) return false;
        unmatched.delete(match[0]);
      }
    }
    return true;
  }

  #sameMembers(a: Members, b: Members): boolean {
    const isListed = (value: object, key: PropertyKey): boolean =>
      Object.prototype.propertyIsEnumerable.call(value, key);
    const keysOf = (value: object): PropertyKey[] =>
      this.#isStrict ? Reflect.ownKeys(value).filter((key) => isListed(value, key)) : Object.keys(value);
    const keys = keysOf(a);
    return keys.length === keysOf(b).length && keys.every((key) => isListed(b, key) && this.equal(a[key], b[key]));
  }
}

export const deepEqual = (a: unknown, b: unknown, isStrict: boolean): boolean => new Comparison(isStrict).equal(a, b);
