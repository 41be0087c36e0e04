// The steps of an erasure. Each removes a bounded number of the rows whose metadata has all of these tags.

import type { Sql, SqlPool } from "../database.ts";
import { CANCELLED } from "./states.ts";

const HAS_TAGS = "tenant_id = $1 and tags @> $2::jsonb";
/** An execution may have a gigabyte of record, so a step is bounded by size too. */
const STEP = { rows: 200, bytes: 64 * 2 ** 20 };

/**
 * Gives the ids that have gone. A queued or parked run is cancelled first, so that its usage is counted. That happens in
 * the same transaction, so its callback is never sent.
 */
export function eraseExecutions(pool: SqlPool, tenantId: string, tags: string[]): Promise<string[]> {
  return pool.transaction(async (sql) => {
    const found = await sql.rows<{ id: string }>(
      `select id from (select id, sum(bytes) over (order by id) - bytes as before from (
         select id, bytes_of(spec, input, null, value, error, logs, record) + piece_bytes as bytes from executions
         where ${HAS_TAGS} and status <> 'running' limit $3 for update) locked) sized where before < $4`,
      [tenantId, JSON.stringify(tags), STEP.rows, STEP.bytes],
    );
    const ids = found.map(({ id }) => id);
    if (ids.length === 0) return ids;
    await sql.rows(
      `update executions set status = 'cancelled', error = $3, finished_at = now()
       where tenant_id = $1 and id = any($2) and finished_at is null`,
      [tenantId, ids, CANCELLED],
    );
    await sql.rows("delete from executions where tenant_id = $1 and id = any($2)", [tenantId, ids]);
    return ids;
  });
}

/**
 * Marks the running executions as cancelled, for their workers to stop. It also removes their callback URLs, because a
 * callback would send out the data that is being erased.
 */
export async function stopRunning(sql: Sql, tenantId: string, tags: string[]): Promise<string[]> {
  const text = `update executions set is_cancelling = true, callback_url = null
    where ${HAS_TAGS} and status = 'running' returning id`;
  return (await sql.rows<{ id: string }>(text, [tenantId, JSON.stringify(tags)])).map(({ id }) => id);
}

export async function eraseRows(
  sql: Sql,
  table: "messages" | "events",
  tenantId: string,
  tags: string[],
): Promise<number> {
  const text = `delete from ${table} where ctid = any(array(select ctid from ${table} where ${HAS_TAGS} limit $3 for update))
    returning 1`;
  return (await sql.rows(text, [tenantId, JSON.stringify(tags), STEP.rows])).length;
}

/** One statement sees all three tables at one moment, so it misses nothing that moves from one to another. */
export async function isAnyLeft(sql: Sql, tenantId: string, tags: string[]): Promise<boolean> {
  const text = ["executions", "messages", "events"].map((table) => `exists (select from ${table} where ${HAS_TAGS})`);
  return (await sql.rows(`select where ${text.join(" or ")}`, [tenantId, JSON.stringify(tags)])).length > 0;
}
