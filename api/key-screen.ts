import { LRUCache } from "lru-cache";
import type { Catalog } from "../catalog/catalog.ts";
import { CACHE } from "../core/limits.ts";
import { hashesAfter, isMarked } from "../db/tenants/keys.ts";

/** One bit for each value of a hash's first six digits: 2 MB. */
const PREFIX_DIGITS = 6;
const PAGE = 2_000;

const bitOf = (hash: string): number => Number.parseInt(hash.slice(0, PREFIX_DIGITS), 16);

/**
 * Turns away wrong keys without asking the database, and never a right one. A key that we make carries a mark that
 * nobody else can. Those from before there were marks can only become fewer, so their hashes are read once.
 */
export class KeyScreen {
  readonly #catalog: Catalog;
  /** A key is handed out only once it is stored, so one that was not found never will be. */
  readonly #missing = new LRUCache<string, true>({ max: CACHE.missingKeys });
  #stored: Promise<Uint8Array> | undefined;

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
  }

  async mayExist(key: string, hash: string): Promise<boolean> {
    if (isMarked(this.#catalog.keyring, key)) return true;
    this.#stored ??= this.#readStored().catch((error) => {
      this.#stored = undefined;
      throw error;
    });
    const bit = bitOf(hash);
    return (((await this.#stored)[bit >> 3] ?? 0) & (1 << (bit & 7))) !== 0;
  }

  /** Looks for the key that `name`, a hash or an id, stands for, unless it is known to be gone. */
  async unlessMissing<T>(name: string, find: () => Promise<T | undefined>): Promise<T | undefined> {
    if (this.#missing.get(name)) return undefined;
    const found = await find();
    if (!found) this.#missing.set(name, true);
    return found;
  }

  async #readStored(): Promise<Uint8Array> {
    const bits = new Uint8Array(16 ** PREFIX_DIGITS / 8);
    for (let after: string | undefined = ""; after !== undefined; ) {
      const hashes = await hashesAfter(this.#catalog.database, after, PAGE);
      for (const bit of hashes.map(bitOf)) bits[bit >> 3] = (bits[bit >> 3] ?? 0) | (1 << (bit & 7));
      after = hashes[PAGE - 1];
    }
    return bits;
  }
}
