import { LRUCache } from "lru-cache";
import { CACHE } from "../core/limits.ts";

/**
 * Remembers the keys that were not found, so that a caller who keeps sending one costs a single look-up.
 * A key is handed out only once it is stored, so one that was not found never will be.
 */
export class MissingKeys {
  readonly #names = new LRUCache<string, true>({ max: CACHE.missingKeys });

  /** Looks for the key that `name`, a hash or an id, stands for, unless it is known to be gone. */
  async unlessMissing<T>(name: string, find: () => Promise<T | undefined>): Promise<T | undefined> {
    if (this.#names.get(name)) return undefined;
    const found = await find();
    if (!found) this.#names.set(name, true);
    return found;
  }
}
