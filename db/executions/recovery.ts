// Executions that nobody is seeing to: their worker is gone, or none ever came.

import { writeError } from "../../core/execution.ts";
import { QUEUE } from "../../core/limits.ts";
import type { Sql } from "../database.ts";
import type { Ref } from "./reads.ts";
import { CANCELLED } from "./states.ts";

type Running = Ref & { attempt: number; isCancelling: boolean; signals: number };

export function listRunning(sql: Sql, workerId: string): Promise<Running[]> {
  return sql.rows(
    `select tenant_id as "tenantId", id, attempt, is_cancelling as "isCancelling", signals
     from executions where status = 'running' and worker_id = $1`,
    [workerId],
  );
}

const lostError = (message: string): string => writeError({ code: "worker_lost", name: "WorkerLostError", message });

const LOST = {
  afterEffects: lostError("The worker was lost after the run had made a call, so it was not run again. See `retry`."),
  tooOften: lostError(`The run was given up after it had lost ${QUEUE.workerLosses} workers.`),
};

/**
 * Takes runs from workers that have gone silent, and these ids from a worker that does not know of them. A run with
 * no side effect goes back to the queue, as does one with a retry left; any other fails.
 */
export function recoverExecutions(
  sql: Sql,
  disowned: { workerId: string; ids: string[] } | null,
): Promise<(Ref & { isOver: boolean })[]> {
  return sql.rows(
    `with lost as (
       select tenant_id, id, case
           when is_cancelling then 'cancelled'
           when has_effects and attempt - losses - wakes >= coalesce(substring(spec from '"retry":\\{"attempts":(\\d+)')::int, 1)
             then 'failed'
           when not has_effects and losses + 1 >= $3 then 'failed'
           else 'queued' end as next
       from executions e where status = 'running' and case when $1::uuid is null
         then not exists (select from processes where id = e.worker_id and seen_at > now() - $4 * interval '1 ms')
         else worker_id = $1 and id = any($2::uuid[]) end
       limit 1000 for update skip locked)
     update executions e set status = next, worker_id = null, value = null, losses = losses + (not has_effects)::int,
       error = case next when 'cancelled' then $5 when 'failed' then case when has_effects then $6 else $7 end end,
       has_effects = has_effects and next <> 'queued', finished_at = case when next <> 'queued' then now() end
     from lost where (e.tenant_id, e.id) = (lost.tenant_id, lost.id) returning e.tenant_id as "tenantId", e.id,
       next <> 'queued' as "isOver"`,
    [
      disowned?.workerId,
      disowned?.ids,
      QUEUE.workerLosses,
      QUEUE.workerSilenceMs,
      CANCELLED,
      LOST.afterEffects,
      LOST.tooOften,
    ],
  );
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
