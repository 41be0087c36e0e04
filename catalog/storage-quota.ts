import { batchedBy } from "../core/concurrency/batcher.ts";
import { Refusal } from "../core/errors.ts";
import { MB, STORAGE, type TenantLimits } from "../core/limits.ts";
import type { Database } from "../db/database.ts";
import { measureStorage, type Storage, totalOf } from "../db/tenants/storage.ts";

const inMb = (bytes: number): string => `${(bytes / MB).toFixed(1)} MB`;

function explain(quotaMb: number, { kv, versions, libraries, executions }: Storage): string {
  return (
    `This would take the tenant past its max_storage_mb of ${quotaMb}. It has ${inMb(kv)} in kv, ` +
    `${inMb(versions)} of versions, ${inMb(libraries)} of libraries and ${inMb(executions)} of executions. ` +
    "Delete some of them, or ask the operator for more room"
  );
}

/** Holds tenants to their `max_storage_mb`. Near it, every write is weighed; far from it, a recent figure serves. */
export class StorageQuota {
  readonly #measure: (tenantId: string, _: null) => Promise<Storage>;
  /** What each had lately, and has been allowed since. */
  readonly #recent = new Map<string, { bytes: number }>();

  constructor(database: Database) {
    const measure = async (tenantId: string, callers: null[]): Promise<Storage[]> => {
      const storage = await measureStorage(database.for(tenantId, "lookups"), tenantId);
      if (!this.#recent.has(tenantId)) setTimeout(() => this.#recent.delete(tenantId), STORAGE.trustedMs).unref();
      this.#recent.set(tenantId, { bytes: totalOf(storage) });
      return callers.map(() => storage);
    };
    this.#measure = batchedBy(measure, { items: Number.POSITIVE_INFINITY, lanes: 1 });
  }

  /** Why so many more bytes may not be stored, where they may not. */
  async problem({ id, limits }: { id: string; limits: TenantLimits }, bytes: number): Promise<string | undefined> {
    const { max_storage_mb: quotaMb } = limits;
    if (quotaMb === null) return undefined;
    const fits = (margin: number): boolean => {
      const recent = this.#recent.get(id);
      if (!recent || recent.bytes + bytes + margin > quotaMb * MB) return false;
      recent.bytes += bytes;
      return true;
    };
    if (fits(STORAGE.nearBytes)) return undefined;
    const storage = await this.#measure(id, null);
    return fits(0) ? undefined : explain(quotaMb, storage);
  }

  async check(tenant: { id: string; limits: TenantLimits }, bytes: number): Promise<void> {
    const problem = await this.problem(tenant, bytes);
    if (problem) throw new Refusal("quota_exceeded", `${problem}.`, { headers: { "Retry-After": "3600" } });
  }
}
