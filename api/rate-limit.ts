import type { Buckets } from "../catalog/buckets.ts";
import type { Tenant } from "../catalog/tenants.ts";
import { Refusal } from "../core/errors.ts";

/** Holds a tenant to its `requests_per_second`. Gives the headers for the answer, or throws the refusal. */
export async function admitAtRate(buckets: Buckets, { id }: Tenant, rate: number): Promise<Record<string, string>> {
  const left = await buckets.take(id, { name: "requests", size: rate, seconds: 1 });
  const headers = {
    "RateLimit-Limit": String(rate),
    "RateLimit-Remaining": String(Math.max(left, 0)),
    "RateLimit-Reset": "1",
  };
  if (left >= 0) return headers;
  const message = `This tenant is over its requests_per_second of ${rate}. Try again in a second.`;
  throw new Refusal("rate_limited", message, { headers: { ...headers, "Retry-After": "1" } });
}
