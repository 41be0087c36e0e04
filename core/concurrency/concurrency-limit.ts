import type { AbortSignalLike } from "./abort.ts";

interface Line {
  taken: number;
  waiting: Set<() => void>;
}

/** So many at once under each name. The rest wait in the order that they came. */
export class ConcurrencyLimit {
  readonly #size: number;
  readonly #lines = new Map<string, Line>();

  constructor(size: number) {
    this.#size = size;
  }

  /** Gives the function that frees the slot, to be called once; or nothing, where the signal aborted first. */
  async take(name: string, signal?: AbortSignalLike): Promise<(() => void) | undefined> {
    if (signal?.aborted) return undefined;
    const line = this.#lines.get(name) ?? { taken: 0, waiting: new Set() };
    this.#lines.set(name, line);
    const free = (): void => {
      const [next] = line.waiting;
      if (next) next();
      else if (--line.taken === 0) this.#lines.delete(name);
    };
    if (line.taken < this.#size) {
      line.taken++;
      return free;
    }
    return new Promise((resolve) => {
      const leave = (): void => {
        line.waiting.delete(leave);
        signal?.removeEventListener("abort", leave);
        resolve(signal?.aborted ? undefined : free);
      };
      line.waiting.add(leave);
      signal?.addEventListener("abort", leave);
    });
  }
}
