import { QUEUE } from "../core/limits.ts";
import type { Sql } from "./database.ts";
import { isOutdated } from "./migrate.ts";

export interface Changes {
  epoch: number;
  /** Tenants that changed since the epoch that was asked about, each with the epoch of its latest change. */
  tenants: [string, number][];
  /** Live processes, by role. */
  live: Record<"all" | "api" | "worker", number>;
  /** Whether the database has a later migration that this release cannot work with. */
  isOutdated: boolean;
}

export async function renewProcess(sql: Sql, id: string, role: string, epoch: number): Promise<void> {
  await sql.rows(
    `insert into processes (id, role, epoch) values ($1, $2, $3)
     on conflict (id) do update set epoch = $3, seen_at = now()`,
    [id, role, epoch],
  );
}

export async function removeProcess(sql: Sql, id: string): Promise<void> {
  await sql.rows("delete from processes where id = $1 or seen_at < now() - interval '1 hour'", [id]);
}

/** With a null `since`, lists no tenants. `migrations` is how many this release has. */
export async function readChanges(sql: Sql, since: number | null, migrations: number): Promise<Changes> {
  const [changes] = await sql.rows<Changes>(
    `select (select epoch::float8 from installation) as epoch, ${isOutdated("$3")} as "isOutdated",
       (select coalesce(json_agg(json_build_array(id, epoch)), '[]') from tenants where epoch > $1) as tenants,
       json_build_object('all', count(*) filter (where role = 'all'), 'api', count(*) filter (where role = 'api'),
         'worker', count(*) filter (where role = 'worker')) as live
     from processes where seen_at > now() - $2 * interval '1 ms'`,
    [since, QUEUE.workerSilenceMs, migrations],
  );
  return changes as Changes;
}

/** The last statement of a transaction that changes what processes cache. It makes epochs follow commit order. */
export async function markChanged(sql: Sql, tenantId: string): Promise<number> {
  const [row] = await sql.rows<{ epoch: number }>(
    `with next as (update installation set epoch = epoch + 1 returning epoch),
       marked as (update tenants set epoch = next.epoch from next where id = $1)
     select epoch::float8 from next`,
    [tenantId],
  );
  return row?.epoch ?? 0;
}

/** Whether another process may still be answering from a cache older than `epoch`. */
export async function isAnyBehind(sql: Sql, self: string, epoch: number, leaseMs: number): Promise<boolean> {
  const behind = await sql.rows(
    "select from processes where id <> $1 and epoch < $2 and seen_at > now() - $3 * interval '1 ms' limit 1",
    [self, epoch, leaseMs],
  );
  return behind.length > 0;
}
