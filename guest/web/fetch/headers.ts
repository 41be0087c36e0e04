import { defineInterface, INSPECT, labelled } from "../shared/interface.ts";

export type Pair = [name: string, value: string];

export const TOKEN = /^[!#$%&'*+.^`|~\w-]+$/;

function readName(name: unknown): string {
  const text = `${name}`;
  if (!TOKEN.test(text)) throw new TypeError(`"${text}" is an invalid header name.`);
  return text.toLowerCase();
}

function readValue(value: unknown): string {
  const text = `${value}`.replace(/^[\t\n\r ]+|[\t\n\r ]+$/g, "");
  if (/[\0\n\r\u0100-\uffff]/.test(text)) throw new TypeError(`"${text}" is an invalid header value.`);
  return text;
}

/** Headers that nothing can change, from pairs that need no check. */
export let sealedHeaders: (pairs: Iterable<Pair>) => Headers;
/** The same, but open to change. */
export let openHeaders: (pairs: Iterable<Pair>) => Headers;
/** A copy that is sealed if the original is. */
export let copyHeaders: (headers: Headers) => Headers;
export let fieldsOf: (headers: Headers) => Record<string, string>;

export class Headers {
  readonly #values = new Map<string, string[]>();
  #isSealed = false;

  static {
    openHeaders = (pairs) => {
      const headers = new Headers();
      for (const [name, value] of pairs) headers.#add(name.toLowerCase(), value);
      return headers;
    };
    fieldsOf = (headers) => {
      const fields = Object.create(null);
      for (const [name, values] of headers.#values) fields[name] = values.join(", ");
      return fields;
    };
    sealedHeaders = (pairs) => {
      const headers = openHeaders(pairs);
      headers.#isSealed = true;
      return headers;
    };
    copyHeaders = (headers) => (headers.#isSealed ? headers : new Headers(headers));
  }

  constructor(init?: unknown) {
    if (init === undefined) return;
    if (Object(init) !== init) throw new TypeError("Headers are made from an object or a list of pairs.");
    const source = init as object;
    for (const entry of Symbol.iterator in source ? (source as Iterable<unknown>) : Object.entries(source)) {
      const pair = typeof entry === "object" && entry ? [...(entry as unknown[])] : [];
      if (pair.length !== 2) throw new TypeError("Each header must be a pair of a name and a value.");
      this.#add(readName(pair[0]), readValue(pair[1]));
    }
  }

  append(name: unknown, value: unknown): void {
    this.#checkOpen();
    this.#add(readName(name), readValue(value));
  }

  set(name: unknown, value: unknown): void {
    this.#checkOpen();
    this.#values.set(readName(name), [readValue(value)]);
  }

  delete(name: unknown): void {
    this.#checkOpen();
    this.#values.delete(readName(name));
  }

  get(name: unknown): string | null {
    const key = readName(name);
    return this.#values.get(key)?.join(key === "cookie" ? "; " : ", ") ?? null;
  }

  getSetCookie(): string[] {
    return [...(this.#values.get("set-cookie") ?? [])];
  }

  has(name: unknown): boolean {
    return this.#values.has(readName(name));
  }

  entries(): Generator<Pair> {
    return this.#walk();
  }

  /** Not through `entries`, which a subclass may build on `keys`. */
  *#walk(): Generator<Pair> {
    for (const name of [...this.#values.keys()].sort()) {
      const values =
        name === "set-cookie"
          ? [...(this.#values.get(name) ?? [])]
          : [this.#values.get(name)?.join(name === "cookie" ? "; " : ", ") ?? null];
      for (const value of values) if (value !== null) yield [name, value];
    }
  }

  *keys(): Generator<string> {
    for (const [name] of this.#walk()) yield name;
  }

  *values(): Generator<string> {
    for (const [, value] of this.#walk()) yield value;
  }

  forEach(visit: (value: string, name: string, headers: this) => void, self?: unknown): void {
    for (const [name, value] of this.#walk()) visit.call(self, value, name, this);
  }

  [Symbol.iterator](): Generator<Pair> {
    return this.#walk();
  }

  [INSPECT](): object {
    return labelled("Headers", Object.fromEntries([...this.keys()].map((name) => [name, this.get(name)])));
  }

  #add(name: string, value: string): void {
    if (!this.#values.get(name)?.push(value)) this.#values.set(name, [value]);
  }

  #checkOpen(): void {
    if (this.#isSealed) throw new TypeError("These headers are immutable. Copy them with new Headers(headers).");
  }
}

defineInterface(Headers, "Headers");
