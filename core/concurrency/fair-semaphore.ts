import type { AbortSignalLike } from "./abort.ts";
import { Counter } from "./counter.ts";

/** Decides whether a key may have one more permit, given how many it holds and how many all keys hold. */
export type Policy = (held: number, total: number, key: string) => boolean;

/**
 * Gives a permit back, and must be called once. With `keptUntil`, other keys can use the permit at once, but it still
 * counts against its own key until that promise resolves.
 */
export type Release = (keptUntil?: Promise<void>) => void;

/** A policy with a limit for each key, and none for the total. */
export const perKey =
  (limit: number): Policy =>
  (held) =>
    held < limit;

/**
 * Hands out permits to keys, usually tenants. Callers of one key are served in order. Between keys, the one that holds
 * the fewest permits goes first, and equals take turns, so a long backlog delays only its own key.
 */
export class FairSemaphore {
  readonly #policy: Policy;
  readonly #held = new Counter();
  /** The waiting callers of each key. The key that was served last is last in the map. */
  readonly #waiting = new Map<string, Set<(release: Release | undefined) => void>>();
  #total = 0;

  constructor(policy: Policy) {
    this.#policy = policy;
  }

  /** Returns nothing if the caller would have to wait. */
  tryAcquire(key: string): Release | undefined {
    return !this.#waiting.has(key) && this.#hasRoom(key) ? this.#grant(key) : undefined;
  }

  /** Resolves to nothing if the signal aborts first, or `cancelWaiting` is called. */
  acquire(key: string, signal?: AbortSignalLike): Promise<Release | undefined> {
    if (signal?.aborted) return Promise.resolve(undefined);
    const release = this.tryAcquire(key);
    if (release) return Promise.resolve(release);
    return new Promise((resolve) => {
      const callers = this.#waiting.get(key) ?? new Set();
      const abort = (): void => leave(undefined);
      const leave = (granted: Release | undefined): void => {
        signal?.removeEventListener("abort", abort);
        callers.delete(leave);
        if (callers.size === 0) this.#waiting.delete(key);
        resolve(granted);
      };
      signal?.addEventListener("abort", abort);
      this.#waiting.set(key, callers.add(leave));
    });
  }

  cancelWaiting(): void {
    for (const callers of this.#waiting.values()) for (const leave of callers) leave(undefined);
  }

  #hasRoom(key: string): boolean {
    return this.#policy(this.#held.of(key), this.#total, key);
  }

  #grant(key: string): Release {
    this.#held.add(key, 1);
    this.#total++;
    const releaseKey = (): void => {
      this.#held.add(key, -1);
      this.#moveToBack(key);
      this.#serveWaiting();
    };
    return (keptUntil) => {
      this.#total--;
      if (!keptUntil) return releaseKey();
      this.#serveWaiting();
      void keptUntil.then(releaseKey);
    };
  }

  #moveToBack(key: string): void {
    const callers = this.#waiting.get(key);
    if (callers && this.#waiting.delete(key)) this.#waiting.set(key, callers);
  }

  #serveWaiting(): void {
    for (let key = this.#nextKey(); key !== undefined; key = this.#nextKey()) {
      const [first] = this.#waiting.get(key) ?? [];
      first?.(this.#grant(key));
    }
  }

  #nextKey(): string | undefined {
    let next: string | undefined;
    for (const key of this.#waiting.keys()) {
      if (!this.#hasRoom(key)) continue;
      if (this.#held.of(key) === 0) return key;
      if (next === undefined || this.#held.of(key) < this.#held.of(next)) next = key;
    }
    return next;
  }
}
