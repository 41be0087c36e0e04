import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { batched } from "../core/concurrency/batcher.ts";
import { within } from "../core/concurrency/deadline.ts";
import { unavailable } from "../core/errors.ts";
import { OPERATOR_ID } from "../core/ids.ts";
import { CACHE } from "../core/limits.ts";
import { Database } from "../db/database.ts";
import { readMigrations } from "../db/migrate.ts";
import { isAnyBehind, readChanges, removeProcess, renewProcess } from "../db/processes.ts";

const RENEW_MS = 1_000;
/** Covers the drift between a process's clock and the database's over one lease. */
const SLACK_MS = 250;
/** After this long the row of a deleted tenant may be gone, and with it the news. */
const FORGET_MS = 60_000;

/**
 * A process's sign of life, and its right to answer from its cache. Each renewal is written before the changes are
 * read, so whoever commits a change need only wait until every process has confirmed it or its lease has lapsed.
 */
export class Lease {
  readonly processId = randomUUID();
  /** The latest change that this process knows of. */
  epoch = 0;
  /** Live processes, by role. */
  live = { all: 0, api: 0, worker: 0 };
  /** Told of each tenant that changed, before the change is confirmed. */
  onChange: (tenantId: string) => void = () => {};
  /** Resolves once a later release has migrated the database in a way that this one cannot work with. */
  readonly outdated: Promise<void>;
  #onOutdated!: () => void;
  readonly #migrations = readMigrations().length;
  /** Resolves after a renewal that began after the call. */
  readonly renew: () => Promise<void>;
  // Of its own, so that a busy pool cannot make this process look dead.
  readonly #database: Database;
  readonly #role: string;
  readonly #changedAt = new Map<string, number>();
  #timer: NodeJS.Timeout | undefined;
  #renewedMs = Number.NEGATIVE_INFINITY;
  #unbrokenSinceMs = 0;
  #isClosed = false;

  constructor(databaseUrl: string, role: string) {
    this.#database = new Database(databaseUrl, { connections: 1, timeoutMs: CACHE.leaseMs });
    this.#role = role;
    this.outdated = new Promise((resolve) => {
      this.#onOutdated = resolve;
    });
    const round = batched<void, undefined>(() => this.#round(), { items: Number.POSITIVE_INFINITY, concurrency: 1 });
    this.renew = () => round();
  }

  async start(onError: (error: unknown) => void): Promise<void> {
    await this.renew();
    this.#timer = setInterval(() => this.renew().catch(onError), RENEW_MS);
  }

  /** Live processes that run scripts. */
  get workers(): number {
    return this.live.all + this.live.worker;
  }

  get isAlone(): boolean {
    return this.workers + this.live.api <= 1;
  }

  get isValid(): boolean {
    return performance.now() < this.#renewedMs + CACHE.leaseMs;
  }

  /** How long renewals have gone on without a gap. After an outage, others need as long to show that they live. */
  get unbrokenMs(): number {
    return this.isValid ? performance.now() - this.#unbrokenSinceMs : 0;
  }

  /** Refuses quickly where a lapsed lease cannot be renewed. */
  async regain(): Promise<void> {
    await within(1_500, this.renew(), () => {});
    if (!this.isValid) throw unavailable("The database is not answering. Try again shortly.");
  }

  /** Whether what was read of a tenant while the process knew of `epoch` still holds. */
  isFresh(tenantId: string, epoch: number): boolean {
    if (epoch === this.epoch) return true;
    return epoch >= (this.#changedAt.get(tenantId) ?? 0) && epoch >= (this.#changedAt.get(OPERATOR_ID) ?? 0);
  }

  /** Resolves once no process can still answer from before this change. */
  async confirm(epoch: number): Promise<void> {
    await this.renew();
    const isBehind = () => isAnyBehind(this.#database, this.processId, epoch, CACHE.leaseMs + SLACK_MS);
    for (let waitMs = 1; await isBehind(); waitMs = Math.min(2 * waitMs, 100)) await sleep(waitMs);
  }

  async close(): Promise<void> {
    if (this.#isClosed) return;
    clearInterval(this.#timer);
    this.#isClosed = true;
    await this.renew().catch(() => {});
    await removeProcess(this.#database, this.processId).catch(() => {});
    await this.#database.close();
  }

  async #round(): Promise<undefined[]> {
    if (this.#isClosed) return [];
    const startedMs = performance.now();
    const isLost = startedMs > this.#renewedMs + FORGET_MS;
    await renewProcess(this.#database, this.processId, this.#role, this.epoch);
    const { epoch, tenants, live, isOutdated } = await readChanges(
      this.#database,
      isLost ? null : this.epoch,
      this.#migrations,
    );
    if (isOutdated) this.#onOutdated();
    const hasChanged = epoch !== this.epoch;
    Object.assign(this, { epoch, live });
    for (const [tenantId, changedAt] of isLost ? [[OPERATOR_ID, epoch] as const] : tenants) {
      this.#changedAt.set(tenantId, changedAt);
      this.onChange(tenantId);
    }
    if (!this.isValid) this.#unbrokenSinceMs = startedMs;
    this.#renewedMs = startedMs;
    if (hasChanged) await renewProcess(this.#database, this.processId, this.#role, epoch);
    return [];
  }
}
