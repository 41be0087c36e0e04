import { LRUCache } from "lru-cache";
import { ApiError } from "../core/errors.ts";
import { CACHE, KB } from "../core/limits.ts";
import { type Author, authorOf } from "../core/person.ts";
import { type AuditEntry, appendAudit } from "../db/audit/entries.ts";
import type { Database, Sql, SqlPool } from "../db/database.ts";
import { markChanged } from "../db/processes.ts";
import type { Keyring } from "../db/tenants/installation.ts";
import { lockTenant, type TenantRow } from "../db/tenants/tenants.ts";
import { Buckets } from "./buckets.ts";
import { createKvReader, type KvReader } from "./kv.ts";
import type { Lease } from "./lease.ts";
import { StorageQuota } from "./storage-quota.ts";

/** A kind of thing that processes keep in memory. */
export interface Cached<T> {
  name: string;
  /** `stale` is what the key held before a change, which may have been to something else. */
  load(database: SqlPool, tenantId: string, key: string, keyring: Keyring, stale?: T): Promise<T | undefined>;
  /** About how much memory one takes, beyond a kilobyte. */
  bytes?(value: T): number;
  /** For what is looked up before its tenant is known. */
  ownerOf?(value: T): string;
  /** For what never changes under its key. */
  isFixed?: boolean;
}

export interface Editor extends Author {
  /** Runs under the change's lock, before anything is written. It throws if the change must not be made. */
  precondition?(sql: Sql): Promise<void>;
}

export interface Change {
  sql: Sql;
  tenant: TenantRow;
  /** Written in the same transaction. */
  audit(action: string, details?: Record<string, unknown>, more?: Partial<AuditEntry>): void;
}

/** The inside of `Catalog.change`, which tells no process. `sql` is a transaction. */
export async function inChange<T>(
  sql: Sql,
  keyring: Keyring,
  tenantId: string,
  author: Editor,
  work: (change: Change) => Promise<T>,
): Promise<T> {
  const tenant = await lockTenant(sql, tenantId);
  if (!tenant) throw new ApiError("not_found", "There is no such tenant.");
  await author.precondition?.(sql);
  const entries: AuditEntry[] = [];
  const audit: Change["audit"] = (action, details = {}, more = {}) =>
    void entries.push({ tenantId, ...authorOf(author), action, details, ...more });
  const value = await work({ sql, tenant, audit });
  await appendAudit(sql, keyring.audit, entries);
  return value;
}

interface Entry {
  value: Promise<unknown>;
  epoch: number;
  /** These two are unknown until it has loaded. */
  loaded: unknown;
  owner: string | undefined;
}

/** What tenants have set up, cached. No process answers from before a change once `change` has resolved. */
export class Catalog {
  readonly database: Database;
  readonly keyring: Keyring;
  readonly lease: Lease;
  readonly storage: StorageQuota;
  readonly buckets: Buckets;
  readonly readKv: KvReader;
  readonly counts = { hits: 0, misses: 0 };
  readonly #announce: () => void;
  readonly #entries = new LRUCache<string, Entry>({ maxSize: CACHE.catalogBytes });

  /** `announce` tells other processes to renew now. Without it they would, within a second. */
  constructor(database: Database, keyring: Keyring, lease: Lease, announce: () => void) {
    this.database = database;
    this.keyring = keyring;
    this.lease = lease;
    this.storage = new StorageQuota(database);
    this.buckets = new Buckets(database);
    this.readKv = createKvReader(database);
    this.#announce = announce;
  }

  get bytes(): number {
    return this.#entries.calculatedSize;
  }

  get<T>(kind: Cached<T>, tenantId: string, key = ""): Promise<T | undefined> {
    const { lease } = this;
    if (!lease.isValid) return lease.regain().then(() => this.get(kind, tenantId, key));
    const id = `${kind.name} ${tenantId} ${key}`;
    const entry = this.#entries.get(id);
    const isGood = entry && this.#isGood(kind, entry);
    this.counts[isGood ? "hits" : "misses"]++;
    return (isGood ? entry.value : this.#load(kind, tenantId, key, id)) as Promise<T | undefined>;
  }

  /** As `get`, where that would need nothing to be waited for. */
  peek<T>(kind: Cached<T>, tenantId: string, key = ""): T | undefined {
    const entry = this.#entries.get(`${kind.name} ${tenantId} ${key}`);
    if (entry?.loaded === undefined || !this.lease.isValid || !this.#isGood(kind, entry)) return undefined;
    this.counts.hits++;
    return entry.loaded as T;
  }

  /** An administrative change: one transaction with its audit entries, in order with the tenant's others. */
  async change<T>(tenantId: string, author: Editor, work: (change: Change) => Promise<T>): Promise<T> {
    const [result, epoch] = await this.database.for(tenantId, "requests").transaction(async (sql) => {
      const value = await inChange(sql, this.keyring, tenantId, author, work);
      return [value, await markChanged(sql, tenantId)] as const;
    });
    this.#announce();
    await this.lease.confirm(epoch);
    return result;
  }

  #isGood<T>({ isFixed }: Cached<T>, { owner, epoch }: Entry): boolean {
    return isFixed || (owner ? this.lease.isFresh(owner, epoch) : epoch === this.lease.epoch);
  }

  #load<T>(kind: Cached<T>, tenantId: string, key: string, id: string): Promise<T | undefined> {
    const stale = this.#entries.peek(id)?.loaded as T | undefined;
    const value = kind.load(this.database.for(tenantId, "lookups"), tenantId, key, this.keyring, stale);
    const entry: Entry = {
      value,
      epoch: this.lease.epoch,
      loaded: undefined,
      owner: kind.ownerOf ? undefined : tenantId,
    };
    this.#entries.set(id, entry, { size: KB });
    const settle = (loaded: T | undefined): void => {
      if (this.#entries.peek(id) !== entry) return;
      // What is not there is not kept, or wrong names could push out what is.
      this.#entries.delete(id);
      if (loaded === undefined) return;
      entry.loaded = loaded;
      entry.owner ??= kind.ownerOf?.(loaded);
      this.#entries.set(id, entry, { size: KB + (kind.bytes?.(loaded) ?? 0) });
    };
    value.then(settle, () => settle(undefined));
    return value;
  }
}
