// When each tenant next has something to remove. A trigger makes one due at once when its limits change or it is deleted.

import type { Sql } from "../database.ts";

export interface Visit {
  tenantId: string;
  /** Until then no other process takes it. Text, since a Date would lose the microseconds. */
  heldUntil: string;
}

export function takeDueTenants(sql: Sql, limit: number): Promise<Visit[]> {
  return sql.rows(
    `update retention set due_at = now() + interval '1 minute' where tenant = any(array(
       select tenant from retention where due_at <= now() order by due_at limit $1 for update skip locked))
     returning tenant as "tenantId", due_at::text as "heldUntil"`,
    [limit],
  );
}

/** Does nothing where the tenant has changed since the visit began. */
export async function setNextVisit(sql: Sql, { tenantId, heldUntil }: Visit, inMs: number): Promise<void> {
  await sql.rows(
    "update retention set due_at = now() + $3 * interval '1 ms' where tenant = $1 and due_at = $2::timestamptz",
    [tenantId, heldUntil, inMs],
  );
}

export async function findOldest(sql: Sql, tenantId: string): Promise<{ id: string | null; usedAt: Date | null }> {
  const [oldest] = await sql.rows<{ id: string | null; usedAt: Date | null }>(
    `select (select id from executions where tenant_id = $1 order by id limit 1) as id,
       (select min(used_at) from sources where tenant_id = $1) as "usedAt"`,
    [tenantId],
  );
  return oldest ?? { id: null, usedAt: null };
}
