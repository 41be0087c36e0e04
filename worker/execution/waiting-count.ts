import type { Tenant } from "../../catalog/tenants.ts";
import type { Database } from "../../db/database.ts";
import { countInStatus } from "../../db/executions/states.ts";
import { TenantCounter } from "../../queue/dispatch/shares.ts";

const TRUSTED_MS = 1_000;

interface Count {
  stored: Promise<number>;
  /** Those that it may have missed. */
  added: number;
}

/** Holds tenants to `max_waiting`. Counting takes long, so while there is room a count serves for a second. */
export class WaitingCount {
  readonly #database: Database;
  readonly #counts = new Map<string, Count>();
  readonly #unwritten = new TenantCounter();

  constructor(database: Database) {
    this.#database = database;
  }

  /** Nothing where there is no room. Otherwise, what to call once the run's row has been written. */
  async take({ id, limits }: Tenant): Promise<(() => void) | undefined> {
    const hasRoom = async (count: Count): Promise<boolean> => {
      const isRoomy = (await count.stored) + count.added < limits.max_waiting;
      if (isRoomy) count.added++;
      return isRoomy;
    };
    const known = this.#counts.get(id);
    if (!known || !(await hasRoom(known))) {
      // Some may have ended since.
      const newer = this.#counts.get(id);
      if (!(await hasRoom(newer && newer !== known ? newer : this.#count(id, limits.max_waiting)))) return undefined;
    }
    return this.#unwritten.take(id, 1);
  }

  #count(tenantId: string, most: number): Count {
    const stored = countInStatus(this.#database.for(tenantId, "results"), tenantId, "waiting", most);
    const count = { stored, added: this.#unwritten.of(tenantId) };
    const forget = (): boolean => this.#counts.get(tenantId) === count && this.#counts.delete(tenantId);
    this.#counts.set(tenantId, count);
    stored.then(() => setTimeout(forget, TRUSTED_MS).unref(), forget);
    return count;
  }
}
