import type { Tenant } from "../catalog/tenants.ts";
import { batched } from "../core/batcher.ts";
import { Refusal } from "../core/errors.ts";
import type { Sql } from "../db/database.ts";
import { takeTokens } from "../db/tenants/rates.ts";

interface Queue {
  take(rate: number): Promise<number>;
  users: number;
}

/** Holds tenants to their `requests_per_second` across processes. Concurrent requests share one statement. */
export class RateLimiter {
  readonly #sql: Sql;
  readonly #queues = new Map<string, Queue>();

  constructor(sql: Sql) {
    this.#sql = sql;
  }

  /** Gives the headers for the answer, or throws the refusal. */
  async admit({ id }: Tenant, rate: number): Promise<Record<string, string>> {
    const queue = this.#queues.get(id) ?? this.#open(id);
    queue.users++;
    const left = await queue.take(rate).finally(() => --queue.users === 0 && this.#queues.delete(id));
    const headers = {
      "RateLimit-Limit": String(rate),
      "RateLimit-Remaining": String(Math.max(left, 0)),
      "RateLimit-Reset": "1",
    };
    if (left >= 0) return headers;
    const message = `This tenant is over its requests_per_second of ${rate}. Try again in a second.`;
    throw new Refusal("rate_limited", message, { headers: { ...headers, "Retry-After": "1" } });
  }

  #open(tenantId: string): Queue {
    const takeAll = async (rates: number[]): Promise<number[]> => {
      const bucket = { name: "requests", size: rates.at(-1) ?? 0, seconds: 1 };
      const { granted, left } = await takeTokens(this.#sql, tenantId, bucket, rates.length);
      return rates.map((_, index) => (index < granted ? left + granted - index - 1 : -1));
    };
    const queue = { take: batched(takeAll, { items: 10_000, lanes: 1 }), users: 0 };
    this.#queues.set(tenantId, queue);
    return queue;
  }
}
