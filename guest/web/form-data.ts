import { feature } from "../core/bridge.ts";
import type * as Blobs from "./blob.ts";
import type * as Encoding from "./encoding.ts";
import { type Entry, readMultipart, writeMultipart } from "./fetch/multipart.ts";
import { defineInterface, INSPECT, labelled, requireArguments } from "./shared/interface.ts";
import type * as Urls from "./url.ts";

const { Blob, File } = feature<typeof Blobs>("blob");

const readName = (name: unknown): string => `${name}`.toWellFormed();

function entryOf(args: unknown[]): Entry {
  requireArguments(args, "name", "value");
  const [name, value, fileName] = args;
  if (!(value instanceof Blob)) {
    if (args.length > 2) throw new TypeError("A value with a file name must be a Blob.");
    return [readName(name), `${value}`.toWellFormed()];
  }
  if (value instanceof File && fileName === undefined) return [readName(name), value];
  const lastModified = value instanceof File ? value.lastModified : undefined;
  return [readName(name), new File([value], fileName ?? "blob", { type: value.type, lastModified })];
}

export class FormData {
  #entries: Entry[] = [];

  constructor(form?: unknown) {
    if (form !== undefined) throw new TypeError("FormData takes no argument: scripts have no HTML forms.");
  }

  append(...args: unknown[]): void {
    this.#entries.push(entryOf(args));
  }

  set(...args: unknown[]): void {
    const entry = entryOf(args);
    const first = this.#entries.findIndex(([name]) => name === entry[0]);
    this.delete(entry[0]);
    this.#entries.splice(first < 0 ? this.#entries.length : first, 0, entry);
  }

  delete(name: unknown): void {
    const gone = readName(name);
    this.#entries = this.#entries.filter(([each]) => each !== gone);
  }

  getAll(name: unknown): Entry[1][] {
    const wanted = readName(name);
    return this.#entries.flatMap(([each, value]) => (each === wanted ? [value] : []));
  }

  get(name: unknown): Entry[1] | null {
    const wanted = readName(name);
    return this.#entries.find(([each]) => each === wanted)?.[1] ?? null;
  }

  has(name: unknown): boolean {
    return this.get(name) !== null;
  }

  forEach(callback: (value: Entry[1], name: string, form: FormData) => void, self?: unknown): void {
    for (const [name, value] of this.#walk()) callback.call(self, value, name, this);
  }

  entries(): Generator<Entry> {
    return this.#walk();
  }

  /** Not through `entries`, which a subclass may build on `keys`. */
  *#walk(): Generator<Entry> {
    for (let at = 0; at < this.#entries.length; at++) yield [...(this.#entries[at] as Entry)];
  }

  *keys(): Generator<string> {
    for (const [name] of this.#walk()) yield name;
  }

  *values(): Generator<Entry[1]> {
    for (const [, value] of this.#walk()) yield value;
  }

  [Symbol.iterator](): Generator<Entry> {
    return this.#walk();
  }

  [INSPECT](): object {
    return labelled("FormData", Object.fromEntries(this.#walk()));
  }
}

defineInterface(FormData, "FormData");

export { writeMultipart };

export function readForm(bytes: Uint8Array, type: string): FormData {
  const form = new FormData();
  let entries: Iterable<Entry>;
  if (/^multipart\/form-data\s*(;|$)/i.test(type)) entries = readMultipart(bytes, type);
  else if (/^application\/x-www-form-urlencoded\s*(;|$)/i.test(type)) {
    const text = new (feature<typeof Encoding>("encoding").TextDecoder)().decode(bytes);
    entries = new (feature<typeof Urls>("url").URLSearchParams)(`&${text}`) as Iterable<Entry>;
  } else
    throw new TypeError('Content-Type was not one of "multipart/form-data" or "application/x-www-form-urlencoded".');
  for (const [name, value] of entries) form.append(name, value);
  return form;
}
