import type { Tenant } from "../catalog/tenants.ts";
import { batchedBy } from "../core/batcher.ts";
import { Refusal } from "../core/errors.ts";
import type { Database } from "../db/database.ts";
import { takeTokens } from "../db/tenants/rates.ts";

/** Holds tenants to their `requests_per_second` across processes. Concurrent requests share one statement. */
export class RateLimiter {
  /** Gives the tokens that are left, or -1. */
  readonly #take: (tenantId: string, rate: number) => Promise<number>;

  constructor(database: Database) {
    const takeAll = async (tenantId: string, rates: number[]): Promise<number[]> => {
      const bucket = { name: "requests", size: rates.at(-1) ?? 0, seconds: 1 };
      const sql = database.for(tenantId, "lookups");
      const { granted, left } = await takeTokens(sql, tenantId, bucket, rates.length);
      return rates.map((_, index) => (index < granted ? left + granted - index - 1 : -1));
    };
    this.#take = batchedBy(takeAll, { items: 10_000, lanes: 1 });
  }

  /** Gives the headers for the answer, or throws the refusal. */
  async admit({ id }: Tenant, rate: number): Promise<Record<string, string>> {
    const left = await this.#take(id, rate);
    const headers = {
      "RateLimit-Limit": String(rate),
      "RateLimit-Remaining": String(Math.max(left, 0)),
      "RateLimit-Reset": "1",
    };
    if (left >= 0) return headers;
    const message = `This tenant is over its requests_per_second of ${rate}. Try again in a second.`;
    throw new Refusal("rate_limited", message, { headers: { ...headers, "Retry-After": "1" } });
  }
}
