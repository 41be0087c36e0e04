// Decides whether the api takes on one more request, given those that are under way.

import type { Tenant } from "../catalog/tenants.ts";
import { Counter } from "../core/concurrency/counter.ts";
import { type ApiError, unavailable } from "../core/errors.ts";
import { ADMISSION } from "../core/limits.ts";

/** This error is made only once, because an overloaded service spends most of its time refusing. */
export const BEHIND = unavailable("This tenant's calls are arriving faster than they can be run. Try again shortly.");

export const tooBusy = (): ApiError => unavailable("Too many requests are under way. Try again shortly.");

export interface Capacity {
  requests: number;
  bytes: number;
}

/** Adds bytes to what the request holds. Returns false if that is more than there is room for. */
export type TakeBytes = (bytes: number) => boolean;

/** Limits the requests under way and the bytes that they hold, in total and for each key, which is a tenant or a URL. */
export class Admission {
  readonly #total: Capacity;
  readonly #perKey: Capacity;
  readonly #requests = new Counter();
  readonly #bytes = new Counter();
  /** Of the requests, those that start executions. */
  readonly #callers = new Counter();
  /** For each tenant that has too many callers, since when. It is forgotten once they have fallen to half. */
  readonly #overloadedSince = new Map<string, number>();

  constructor(total: Capacity, perKey: Capacity = { requests: total.requests / 2, bytes: total.bytes / 2 }) {
    this.#total = total;
    this.#perKey = perKey;
  }

  /** Counts a request while `work` lasts. Give `startsWorkFor` if the request starts executions of that tenant. */
  async during<T>(key: string, work: (take: TakeBytes) => Promise<T>, startsWorkFor?: Tenant): Promise<T> {
    if (this.#requests.total >= this.#total.requests || this.#requests.of(key) >= this.#perKey.requests)
      throw tooBusy();
    if (startsWorkFor) this.#admitCaller(startsWorkFor);
    this.#requests.add(key, 1);
    let heldBytes = 0;
    try {
      return await work((bytes) => {
        heldBytes += bytes;
        this.#bytes.add(key, bytes);
        return this.#bytes.total <= this.#total.bytes && this.#bytes.of(key) <= this.#perKey.bytes;
      });
    } finally {
      this.#requests.add(key, -1);
      this.#bytes.add(key, -heldBytes);
      if (startsWorkFor) this.#callers.add(startsWorkFor.id, -1);
    }
  }

  /** A burst of callers may wait for its turn. A backlog that outlasts `burstMs` gets no more added to it. */
  #admitCaller({ id, limits }: Tenant): void {
    const callers = this.#callers.of(id);
    const limit = Math.max(limits.max_concurrency + ADMISSION.callers / 3, ADMISSION.callers);
    if (callers < limit / 2) this.#overloadedSince.delete(id);
    else if (callers >= limit) {
      const sinceMs = this.#overloadedSince.get(id) ?? performance.now();
      this.#overloadedSince.set(id, sinceMs);
      if (performance.now() > sinceMs + ADMISSION.burstMs) throw BEHIND;
    }
    this.#callers.add(id, 1);
  }
}
