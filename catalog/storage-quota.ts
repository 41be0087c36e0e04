import { LRUCache } from "lru-cache";
import { batchedBy } from "../core/concurrency/batcher.ts";
import { ApiError } from "../core/errors.ts";
import { MB, STORAGE, type TenantLimits } from "../core/limits.ts";
import type { Database } from "../db/database.ts";
import { measureStorage, type Storage, totalOf } from "../db/tenants/storage.ts";

interface Limited {
  id: string;
  limits: TenantLimits;
}

/** What this process knows of one tenant's storage. */
interface Estimate {
  /** The last measurement. */
  storage: Storage;
  measuredAtMs: number;
  /** The bytes that this process has allowed since that measurement began. */
  allowed: number;
  /** The bytes of results that are on their way to Postgres. */
  reserved: number;
}

const inMb = (bytes: number): string => `${(bytes / MB).toFixed(1)} MB`;

function explain(quotaMb: number, { kv, blobs, versions, libraries, executions, messages, audit }: Storage): string {
  return (
    `This would take the tenant past its max_storage_mb of ${quotaMb}. It has ${inMb(kv)} in kv, ${inMb(blobs)} of blobs, ` +
    `${inMb(versions)} of versions, ${inMb(libraries)} of libraries, ${inMb(executions)} of executions, ` +
    `${inMb(messages)} of messages and events, and ${inMb(audit)} of audit log. ` +
    "Delete some of them, or ask the operator for more room"
  );
}

const roomIn = ({ storage, allowed, reserved }: Estimate, quotaMb: number): number =>
  quotaMb * MB - totalOf(storage) - allowed - reserved;

/** Holds tenants to their `max_storage_mb`. Near it, every write waits for a measurement. Far from it, none does. */
export class StorageQuota {
  readonly #measure: (tenantId: string, _: null) => Promise<Estimate>;
  readonly #estimates = new LRUCache<string, Estimate>({ max: 50_000 });

  constructor(database: Database) {
    const measure = async (tenantId: string, callers: null[]): Promise<Estimate[]> => {
      const allowedBefore = this.#estimates.get(tenantId)?.allowed ?? 0;
      const storage = await measureStorage(database.for(tenantId, "lookups"), tenantId);
      const estimate = this.#estimates.get(tenantId) ?? { storage, measuredAtMs: 0, allowed: 0, reserved: 0 };
      Object.assign(estimate, { storage, measuredAtMs: Date.now(), allowed: estimate.allowed - allowedBefore });
      this.#estimates.set(tenantId, estimate);
      return callers.map(() => estimate);
    };
    this.#measure = batchedBy(measure, { items: Number.POSITIVE_INFINITY, concurrency: 1 });
  }

  /** Allows so many more bytes at once, if the tenant is known to be far from its quota. */
  allowsAtOnce({ id, limits }: Limited, bytes: number): boolean {
    if (limits.max_storage_mb === null) return true;
    const estimate = this.#estimates.get(id);
    const room = estimate ? roomIn(estimate, limits.max_storage_mb) - bytes : 0;
    if (!estimate || room <= STORAGE.nearBytes) return false;
    estimate.allowed += bytes;
    const now = Date.now();
    if (now - estimate.measuredAtMs > Math.min((1_000 * room) / STORAGE.nearBytes, STORAGE.longestBetweenMs)) {
      estimate.measuredAtMs = now;
      // If the database is away, the write itself will say so.
      this.#measure(id, null).catch(() => {});
    }
    return true;
  }

  /** Why so many more bytes may not be stored, where they may not. */
  async problem(tenant: Limited, bytes: number): Promise<string | undefined> {
    const { max_storage_mb: quotaMb } = tenant.limits;
    if (quotaMb === null || this.allowsAtOnce(tenant, bytes)) return undefined;
    const estimate = await this.#measure(tenant.id, null);
    if (bytes > roomIn(estimate, quotaMb)) return explain(quotaMb, estimate.storage);
    estimate.allowed += bytes;
    return undefined;
  }

  async check(tenant: Limited, bytes: number): Promise<void> {
    const problem = await this.problem(tenant, bytes);
    if (problem) throw new ApiError("quota_exceeded", `${problem}.`, { headers: { "Retry-After": "3600" } });
  }

  /**
   * For the result of a run that has been accepted: it is allowed unless the tenant is past its quota already. Gives the
   * problem, or a function to call once the result has been written.
   */
  async reserve(tenant: Limited, bytes: number): Promise<string | (() => void)> {
    const { max_storage_mb: quotaMb } = tenant.limits;
    if (quotaMb === null || this.allowsAtOnce(tenant, bytes)) return () => {};
    const estimate = await this.#measure(tenant.id, null);
    if (roomIn(estimate, quotaMb) < 0) return explain(quotaMb, estimate.storage);
    estimate.reserved += bytes;
    return () => {
      estimate.reserved -= bytes;
      estimate.allowed += bytes;
    };
  }
}
