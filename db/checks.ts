import { QUEUE } from "../core/limits.ts";
import type { Sql } from "./database.ts";

export interface StoredCheck {
  id: string;
  tenantId: string;
  /** JSON text, like its answer. */
  request: string;
}

export async function addCheck(sql: Sql, { id, tenantId, request }: StoredCheck): Promise<void> {
  await sql.rows("insert into checks (id, tenant_id, request) values ($1, $2, $3)", [id, tenantId, request]);
}

/** Takes each tenant's oldest check that no live worker has. It also drops those that a dead api left behind. */
export function claimChecks(sql: Sql, workerId: string): Promise<StoredCheck[]> {
  return sql.rows(
    `with abandoned as (delete from checks where created_at <= now() - interval '5 minutes'),
     oldest as (
       select distinct on (tenant_id) id, worker_id from checks c
       where answer is null and created_at > now() - interval '5 minutes'
         and not exists (select from processes where id = c.worker_id and seen_at > now() - $2 * interval '1 ms')
       order by tenant_id, id limit 4)
     update checks c set worker_id = $1 from oldest where c.id = oldest.id and c.worker_id is not distinct from oldest.worker_id
     returning c.id, tenant_id as "tenantId", request`,
    [workerId, QUEUE.workerSilenceMs],
  );
}

export async function answerCheck(sql: Sql, id: string, answer: string): Promise<void> {
  await sql.rows("update checks set answer = $2, request = '' where id = $1", [id, answer]);
}

export async function findCheckAnswer(sql: Sql, id: string): Promise<string | undefined> {
  const [row] = await sql.rows<{ answer: string | null }>("select answer from checks where id = $1", [id]);
  return row?.answer ?? undefined;
}

export async function deleteCheck(sql: Sql, id: string): Promise<void> {
  await sql.rows("delete from checks where id = $1", [id]);
}
