import type { Buckets } from "../catalog/buckets.ts";
import type { Plan } from "../catalog/plan.ts";
import type { Tenant } from "../catalog/tenants.ts";
import { ApiError } from "../core/errors.ts";
import type { Bucket } from "../db/tenants/rates.ts";

const tenantBucket = (size: number): Bucket => ({ name: "requests", size, seconds: 1 });

function batchOverRate(runs: number, limit: string, { size, seconds }: Bucket): ApiError {
  const advice = runs > size ? `Split it into batches of up to ${size}.` : "Try again shortly.";
  const message = `Each input of a batch counts as a request, and ${runs} would pass ${limit} of ${size}. ${advice}`;
  const retryAfter = String(Math.ceil(seconds * Math.min(runs / size, 1)));
  return new ApiError("rate_limited", message, {
    headers: { "Retry-After": retryAfter, "RateLimit-Limit": String(size) },
  });
}

/** Holds a tenant to its `requests_per_second`. Gives the headers for the answer, or throws the refusal. */
export async function admitAtRate(buckets: Buckets, { id }: Tenant, rate: number): Promise<Record<string, string>> {
  const left = await buckets.take(id, tenantBucket(rate));
  const headers = {
    "RateLimit-Limit": String(rate),
    "RateLimit-Remaining": String(Math.max(left, 0)),
    "RateLimit-Reset": "1",
  };
  if (left >= 0) return headers;
  const message = `This tenant is over its requests_per_second of ${rate}. Try again in a second.`;
  throw new ApiError("rate_limited", message, { headers: { ...headers, "Retry-After": "1" } });
}

/** For the runs of a batch beyond the first, which was counted with the request. */
export async function admitBatch(buckets: Buckets, { id, limits }: Tenant, runs: number): Promise<void> {
  if (!limits.requests_per_second) return;
  const bucket = tenantBucket(limits.requests_per_second);
  if (runs > bucket.size || !(await buckets.takeAll(id, bucket, runs - 1)))
    throw batchOverRate(runs, "this tenant's requests_per_second", bucket);
}

/** Holds a script to its manifest's `requests_per_minute`. */
export async function admitToScript(buckets: Buckets, { script, version }: Plan, runs = 1): Promise<void> {
  const size = version?.manifest.requests_per_minute;
  if (!script || !size) return;
  const bucket = { name: `script ${script.id} ${size}`, size, seconds: 60 };
  if (runs > 1) {
    if (runs <= size && (await buckets.takeAll(script.tenantId, bucket, runs))) return;
    throw batchOverRate(runs, "the script's requests_per_minute", bucket);
  }
  if ((await buckets.take(script.tenantId, bucket)) >= 0) return;
  const headers = {
    "Retry-After": String(Math.ceil(60 / size)),
    "RateLimit-Limit": String(size),
    "RateLimit-Remaining": "0",
  };
  throw new ApiError("rate_limited", `The script "${script.name}" is over its requests_per_minute of ${size}.`, {
    headers,
  });
}
