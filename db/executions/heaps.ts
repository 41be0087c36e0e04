// The heaps that long runs save at their parks. A run has one at most, and a trigger deletes it when the run ends.

import type { Sql } from "../database.ts";
import type { Ref } from "./ref.ts";

/** The lock on the execution keeps it from ending unseen, which would leave the heap behind. */
export async function storeHeap(
  sql: Sql,
  row: Ref & { attempt: number },
  engine: string,
  sealed: Buffer,
): Promise<void> {
  await sql.rows(
    `insert into saved_heaps as h (tenant_id, execution_id, attempt, engine, sealed)
     select tenant_id, id, $3, $4, $5 from executions where tenant_id = $1 and id = $2 and finished_at is null for share
     on conflict (tenant_id, execution_id) do update
       set attempt = excluded.attempt, engine = excluded.engine, sealed = excluded.sealed where h.attempt < excluded.attempt`,
    [row.tenantId, row.id, row.attempt, engine, sealed],
  );
}

export async function findHeap(sql: Sql, { tenantId, id }: Ref, engine: string) {
  const text = "select attempt, sealed from saved_heaps where tenant_id = $1 and execution_id = $2 and engine = $3";
  return (await sql.rows<{ attempt: number; sealed: Buffer }>(text, [tenantId, id, engine]))[0];
}
