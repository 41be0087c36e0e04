// Executions that nobody is seeing to: their worker is gone, none ever came, or they have failed.

import { writeError } from "../../core/execution.ts";
import { QUEUE } from "../../core/limits.ts";
import type { Sql } from "../database.ts";
import type { Ref } from "./ref.ts";
import { CANCELLED } from "./states.ts";

type Running = Ref & { attempt: number; isCancelling: boolean; signals: number };

export function listRunning(sql: Sql, workerId: string): Promise<Running[]> {
  return sql.rows(
    `select tenant_id as "tenantId", id, attempt, is_cancelling as "isCancelling", signals
     from executions where status = 'running' and worker_id = $1`,
    [workerId],
  );
}

/**
 * Takes runs from workers that have gone silent, and these ids from a worker that does not know of them. Each goes back
 * to the queue with the log that its attempt had stored. The next worker decides from the record whether it can go on.
 */
export function recoverExecutions(
  sql: Sql,
  disowned: { workerId: string; ids: string[] } | null,
): Promise<(Ref & { isOver: boolean })[]> {
  return sql.rows(
    `with lost as (
       select tenant_id, id, (select string_agg(logs, ',' order by number) from record_pieces p
           where (p.tenant_id, p.execution_id, p.attempt) = (e.tenant_id, e.id, e.attempt)) as lines
       from executions e where status = 'running' and case when $1::uuid is null
         then not exists (select from processes where id = e.worker_id and seen_at > now() - $3 * interval '1 ms')
         else worker_id = $1 and id = any($2::uuid[]) end
       limit 1000 for update skip locked)
     update executions e set status = case when is_cancelling then 'cancelled' else 'queued' end, worker_id = null, live_logs = null,
       losses = losses + 1, strikes = strikes + 1, error = case when is_cancelling then $4 end,
       finished_at = case when is_cancelling then now() end,
       logs = coalesce(coalesce(left(logs, -1) || ',', '[') || lines || ']', logs)
     from lost where (e.tenant_id, e.id) = (lost.tenant_id, lost.id)
     returning e.tenant_id as "tenantId", e.id, is_cancelling as "isOver"`,
    [disowned?.workerId, disowned?.ids, QUEUE.workerSilenceMs, CANCELLED],
  );
}

export interface Reopening extends Ref {
  /** The attempt that failed. */
  attempt: number;
  /** What to append to its record. */
  piece: string | undefined;
  /** The version to go on with, or null for the one that is released by then. */
  version: number | null;
  hasEffects: boolean;
}

/** Queues a failed execution again. Gives false if it has changed since it was read. Call it in a transaction. */
export async function reopenExecution(sql: Sql, reopening: Reopening): Promise<boolean> {
  const { tenantId, id, attempt, piece, version, hasEffects } = reopening;
  const [failed] = await sql.rows<{ bytes: number }>(
    `select (bytes_of(spec, input, metadata, value, error, logs, record) + piece_bytes)::float8 as bytes from executions
     where tenant_id = $1 and id = $2 and attempt = $3 and status = 'failed' for update`,
    [tenantId, id, attempt],
  );
  if (!failed) return false;
  await sql.rows(
    `with added as (
       insert into record_pieces (tenant_id, execution_id, attempt, number, piece)
       select $1, $2, $3, 2147483647, $4 where $4::text is not null on conflict do nothing),
     unsent as (delete from callbacks where tenant_id = $1 and execution_id = $2),
     uncounted as (
       insert into execution_bytes as b (tenant_id, shard, bytes) values ($1, pg_backend_pid() % 16, -$7::bigint)
       on conflict (tenant_id, shard) do update set bytes = b.bytes + excluded.bytes)
     update executions set status = 'queued', due_at = now(), finished_at = null, value = null, error = null,
       waiting_for = null, is_cancelling = false, strikes = 0, version = $5, has_effects = $6,
       piece_bytes = piece_bytes + coalesce(length($4), 0),
       counted = array[coalesce(duration_ms, 0), cpu_ms, fuel, host_calls]
     where tenant_id = $1 and id = $2`,
    [tenantId, id, attempt, piece, version, hasEffects, failed.bytes],
  );
  return true;
}

const EXPIRED = writeError({
  code: "expired",
  name: "ExecutionLimitError",
  message: `The execution was still queued after ${QUEUE.expiryMs / 3_600_000} hours.`,
});

export function expireExecutions(sql: Sql, tenantId: string): Promise<Ref[]> {
  return sql.rows(
    `update executions set status = 'failed', error = $3, finished_at = now() where tenant_id = $1 and id = any(array(
       select id from executions where tenant_id = $1 and status = 'queued' and due_at < now() - $2 * interval '1 ms'
       limit 1000 for update skip locked)) returning tenant_id as "tenantId", id`,
    [tenantId, QUEUE.expiryMs, EXPIRED],
  );
}
