import type { Buckets } from "../catalog/buckets.ts";
import type { Plan } from "../catalog/plan.ts";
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

/** Holds a script to its manifest's `requests_per_minute`. */
export async function admitToScript(buckets: Buckets, { script, version }: Plan): Promise<void> {
  const size = version?.requestsPerMinute;
  if (!script || !size) return;
  if ((await buckets.take(script.tenantId, { name: `script ${script.id} ${size}`, size, seconds: 60 })) >= 0) return;
  const headers = {
    "Retry-After": String(Math.ceil(60 / size)),
    "RateLimit-Limit": String(size),
    "RateLimit-Remaining": "0",
  };
  throw new Refusal("rate_limited", `The script "${script.name}" is over its requests_per_minute of ${size}.`, {
    headers,
  });
}
