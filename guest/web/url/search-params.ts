import { defineInterface, INSPECT, requireArguments, typeError } from "../shared/interface.ts";
import { type Pair, parseForm, writeForm } from "./form.ts";

export const wellFormed = (value: unknown): string => `${value}`.toWellFormed();

function readPairs(init: unknown): Pair[] {
  if (init === undefined || init === null) return [];
  if (typeof init !== "object" && typeof init !== "function") return parseForm(wellFormed(init));
  const entries = Symbol.iterator in init ? [...(init as Iterable<unknown>)] : Object.entries(init);
  return entries.map((entry) => {
    const pair = typeof entry === "object" && entry && Symbol.iterator in entry ? [...(entry as unknown[])] : [];
    if (pair.length !== 2)
      throw typeError("Each query pair must be an iterable [name, value] tuple", "ERR_INVALID_TUPLE");
    return pair.map(wellFormed) as Pair;
  });
}

/** Gives the parameters a URL's query, and says whom to tell of changes. Only URL may do that. */
export let attach: (params: URLSearchParams, query: string, onChange: () => void) => void;

export class URLSearchParams {
  #pairs: Pair[];
  #onChange: (() => void) | undefined;

  static {
    attach = (params, query, onChange) => {
      params.#pairs = parseForm(query);
      params.#onChange = onChange;
    };
  }

  constructor(init?: unknown) {
    this.#pairs = readPairs(init);
  }

  get size(): number {
    return this.#pairs.length;
  }

  append(...args: unknown[]): void {
    requireArguments(args, "name", "value");
    this.#pairs.push([wellFormed(args[0]), wellFormed(args[1])]);
    this.#onChange?.();
  }

  delete(...args: unknown[]): void {
    const matches = matcher(args, args[1]);
    this.#pairs = this.#pairs.filter((pair) => !matches(pair));
    this.#onChange?.();
  }

  get(...args: unknown[]): string | null {
    return this.#pairs.find(matcher(args))?.[1] ?? null;
  }

  getAll(...args: unknown[]): string[] {
    return this.#pairs.filter(matcher(args)).map((pair) => pair[1]);
  }

  has(...args: unknown[]): boolean {
    return this.#pairs.some(matcher(args, args[1]));
  }

  set(...args: unknown[]): void {
    requireArguments(args, "name", "value");
    const [name, value] = [wellFormed(args[0]), wellFormed(args[1])];
    const first = this.#pairs.findIndex((pair) => pair[0] === name);
    if (first >= 0) this.#pairs = this.#pairs.filter((pair, at) => at <= first || pair[0] !== name);
    this.#pairs[first < 0 ? this.#pairs.length : first] = [name, value];
    this.#onChange?.();
  }

  sort(): void {
    this.#pairs.sort(([a], [b]) => (a < b ? -1 : Number(a > b)));
    this.#onChange?.();
  }

  // By index, since the list may change or be replaced while it is walked.
  entries(): Generator<Pair> {
    return this.#walk();
  }

  /** Not through `entries`, which a subclass may build on `keys`. */
  *#walk(): Generator<Pair> {
    for (let at = 0; at < this.#pairs.length; at++) yield [...(this.#pairs[at] as Pair)];
  }

  *keys(): Generator<string> {
    for (const [name] of this.#walk()) yield name;
  }

  *values(): Generator<string> {
    for (const [, value] of this.#walk()) yield value;
  }

  forEach(visit: (value: string, name: string, params: this) => void, self?: unknown): void {
    if (typeof visit !== "function")
      throw typeError('The "callback" argument must be a function.', "ERR_INVALID_ARG_TYPE");
    for (const [name, value] of this.#walk()) visit.call(self, value, name, this);
  }

  toString(): string {
    return writeForm(this.#pairs);
  }

  [Symbol.iterator](): Generator<Pair> {
    return this.#walk();
  }

  [INSPECT](_depth: number, _options: object, inspect: (value: unknown) => string): string {
    const pairs = this.#pairs.map(([name, value]) => `${inspect(name)} => ${inspect(value)}`);
    return `URLSearchParams {${pairs.length > 0 ? ` ${pairs.join(", ")} ` : ""}}`;
  }
}

function matcher(args: unknown[], value?: unknown): (pair: Pair) => boolean {
  requireArguments(args, "name");
  const [wantedName, wantedValue] = [wellFormed(args[0]), value === undefined ? undefined : wellFormed(value)];
  return (pair) => pair[0] === wantedName && (wantedValue === undefined || pair[1] === wantedValue);
}

defineInterface(URLSearchParams, "URLSearchParams");
