import { explainFailure } from "../../../catalog/kv.ts";
import { parseJson, RawJson, writeJson } from "../../../core/json.ts";
import { KV } from "../../../core/limits.ts";
import { bindingError } from "../operation.ts";

export interface Entry {
  /** JSON text. */
  value: string;
  expiresAtMs: number;
}

type WriteOptions = { ttl?: number | null } | null | undefined;
type ListOptions = { prefix?: string | null; after?: string | null; limit?: number | null } | null | undefined;

export const byCodePoints = (a: string, b: string): number => Buffer.compare(Buffer.from(a), Buffer.from(b));
const sizeOf = (key: string, entry: Entry | undefined): number => (entry ? Buffer.byteLength(key + entry.value) : 0);
const expiryOf = (nowMs: number, options: WriteOptions): number =>
  nowMs + (options?.ttl ?? Number.POSITIVE_INFINITY) * 1_000;

/** The service adds in decimal, where 0.1 and 0.2 make 0.3. */
function decimalSum(a: number, b: number): number {
  const placesOf = (value: number): number => {
    const [digits = "", exponent] = value.toExponential().split("e");
    return (digits.split(".")[1]?.length ?? 0) - Number(exponent);
  };
  const places = Math.max(placesOf(a), placesOf(b), 0);
  return places > 100 ? a + b : Number((a + b).toFixed(places));
}

/** A store in memory, for a local run or a draft. The kv service has checked the arguments. */
export class MemoryStore {
  /** How much time runs have skipped by sleeping. */
  aheadMs = 0;
  quotaBytes: number = KV.bytes;
  readonly #entries = new Map<string, Entry>();
  #bytes = 0;

  fill(values: Record<string, unknown>): void {
    for (const [key, value] of Object.entries(values)) this.set(key, value, undefined);
  }

  get contents(): Record<string, unknown> {
    return Object.fromEntries(this.#keys().map((key) => [key, this.get(key)]));
  }

  get(key: string): RawJson | null {
    const entry = this.entry(key);
    return entry ? new RawJson(entry.value) : null;
  }

  set(key: string, value: unknown, options: WriteOptions): void {
    this.#write("kv.set", key, { value: writeJson(value), expiresAtMs: expiryOf(this.#nowMs, options) });
  }

  increment(key: string, by: number | bigint | null | undefined, options: WriteOptions): number | bigint {
    const name = "kv.increment";
    const before = this.entry(key);
    const [held, added] = [parseJson(before?.value ?? "0"), by ?? 1];
    if (typeof held !== "number" && typeof held !== "bigint")
      throw bindingError(name, explainFailure("not_a_number", this.quotaBytes), "E_INVALID_DATA");
    const isWhole = [held, added].every((part) => typeof part === "bigint" || Number.isSafeInteger(part));
    const sum = isWhole ? BigInt(held) + BigInt(added) : decimalSum(Number(held), Number(added));
    if (!Number.isFinite(Number(sum)))
      throw bindingError(name, explainFailure("overflow", this.quotaBytes), "E_OUT_OF_RANGE");
    const expiresAtMs =
      before && Number.isFinite(before.expiresAtMs) ? before.expiresAtMs : expiryOf(this.#nowMs, options);
    this.#write(name, key, { value: writeJson(sum), expiresAtMs });
    return sum;
  }

  delete(key: string): boolean {
    const before = this.entry(key);
    this.#bytes -= sizeOf(key, before);
    return this.#entries.delete(key);
  }

  /** Puts an entry in place as it is, or takes one out, whatever the quota. */
  restore(key: string, entry: Entry | undefined): void {
    this.delete(key);
    this.#bytes += sizeOf(key, entry);
    if (entry) this.#entries.set(key, entry);
  }

  matching(options: ListOptions): string[] {
    const [prefix, after] = [options?.prefix ?? "", options?.after ?? ""];
    return this.#keys().filter((key) => key.startsWith(prefix) && byCodePoints(key, after) > 0);
  }

  list(options: ListOptions): string[] {
    const keys = this.matching(options).slice(0, options?.limit ?? undefined);
    if (keys.length <= KV.listedKeys) return keys;
    throw bindingError("kv.list", `more than ${KV.listedKeys} keys match`, "E_OUT_OF_RANGE");
  }

  #keys(): string[] {
    return [...this.#entries.keys()].filter((key) => this.entry(key)).sort(byCodePoints);
  }

  entry(key: string): Entry | undefined {
    const entry = this.#entries.get(key);
    if (!entry || entry.expiresAtMs > this.#nowMs) return entry;
    this.#bytes -= sizeOf(key, entry);
    this.#entries.delete(key);
    return undefined;
  }

  #write(name: string, key: string, entry: Entry): void {
    const before = this.entry(key);
    const bytes = this.#bytes - sizeOf(key, before) + sizeOf(key, entry);
    const failure = bytes > this.quotaBytes ? "full" : !before && this.#entries.size >= KV.keys && "too_many_keys";
    if (failure) throw bindingError(name, explainFailure(failure, this.quotaBytes), "E_OUT_OF_RANGE");
    this.#bytes = bytes;
    this.#entries.set(key, entry);
  }

  get #nowMs(): number {
    return Date.now() + this.aheadMs;
  }
}
