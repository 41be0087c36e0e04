import { SCRIPT } from "../../../catalog/scripts.ts";
import { ApiError } from "../../../core/errors.ts";
import { attemptOf, codeOf, type Execution, writeExecution } from "../../../core/execution.ts";
import { MB, RECORD } from "../../../core/limits.ts";
import { authorOf } from "../../../core/person.ts";
import { isUnknown, type Piece } from "../../../core/record-pieces.ts";
import { appendAudit } from "../../../db/audit/entries.ts";
import type { Sql } from "../../../db/database.ts";
import { bytesOfStored, loadOutline } from "../../../db/executions/pieces.ts";
import { type Reopening, reopenExecution } from "../../../db/executions/recovery.ts";
import { takeDeadMessage } from "../../../db/messaging/messages.ts";
import { type Request, route } from "../../route.ts";
import { execution } from "../../schemas.ts";
import { shownTo } from "../../visibility.ts";
import { requireExecution } from "./executions.ts";

const cannot = (why: string): ApiError => new ApiError("conflict", `The execution cannot be retried: ${why}.`);

/** How the execution goes on, and how many calls that may have taken effect it will send again. */
async function planRetry(
  sql: Sql,
  row: Execution,
): Promise<Pick<Reopening, "version" | "hasEffects"> & { piece?: Piece; resent: number }> {
  if (row.status !== "failed") throw cannot(`it is ${row.status}, and only a failed one can be`);
  if (row.trigger === "replay") throw cannot("it is a replay. Replay the original again");
  if (row.spec.record === false) throw cannot('its input was not kept, because "record" was off');
  if (bytesOfStored(row) > RECORD.storedBytes)
    throw cannot(`the records of its attempts have passed the limit of ${RECORD.storedBytes / MB} MB`);
  const { record, isAtPark, mayRestart } = await loadOutline(sql, row);
  const code = codeOf(row.error);
  const goesOn = code === "worker_lost" || code === "expired";
  if (goesOn && record?.parked && !record.isCut && !isAtPark) {
    const resent = record.calls?.filter(isUnknown).length ?? 0;
    return {
      version: row.version,
      hasEffects: row.hasEffects,
      resent,
      ...(resent > 0 && { piece: { mayRepeat: true } }),
    };
  }
  if (!mayRestart || (goesOn && row.hasEffects))
    throw cannot("its record does not show what it has done, so it would repeat side effects. Start a new execution");
  const version = record?.parks ? row.version : (row.spec.version ?? null);
  return { version, hasEffects: false, resent: 0, piece: { restart: row.logs?.length ?? 0 } };
}

async function checkScript({ services }: Request<unknown, unknown, "id">, { tenantId, script: name, spec }: Execution) {
  if (name === null) return;
  const script = await services.catalog.get(SCRIPT, tenantId, name);
  if (!script || script.id !== (spec.scriptId ?? script.id)) throw cannot("its script has been deleted");
  if (script.isDisabled) throw cannot("its script is disabled");
}

export const retryRoute = route({
  id: "retryExecution",
  method: "POST",
  path: "/executions/{id}/retry",
  summary: "Continue a failed execution, under the same id",
  description:
    "After `worker_lost`, the calls whose outcome is unknown are sent again, and the run goes on from there. After " +
    "another failure, the run starts again from its latest park or from its beginning, and repeats its side effects.",
  access: "developer",
  scope: "handler",
  isRated: true,
  responses: { 202: ["The execution, which is queued.", execution] },
  async handle(request) {
    const { services, caller, tenantId } = request;
    const row = await requireExecution(request);
    const { id, script, attempt, messageId } = row;
    const { piece, resent, ...plan } = await planRetry(services.database, row);
    await checkScript(request, row);
    await services.catalog.storage.check(caller.tenant, 0);
    await services.database.transaction(async (sql) => {
      if (!(await reopenExecution(sql, { tenantId, id, attempt, piece: piece && JSON.stringify(piece), ...plan })))
        throw cannot("it has just been retried or deleted");
      if (messageId && !(await takeDeadMessage(sql, messageId, id)))
        throw cannot("it consumed a queue's message, and can be retried only while that is its dead letter");
      const details = { after: codeOf(row.error), attempt: attemptOf(row) + 1, unknown_calls: resent };
      const entry = { tenantId, ...authorOf(caller), action: "execution.retried", script, executionId: id, details };
      await appendAudit(sql, services.catalog.keyring.audit, [entry]);
    });
    services.dispatcher.tickets.add(tenantId);
    const queued = { ...row, ...plan, status: "queued", value: null, error: null, finishedAt: null } as const;
    return { status: 202, body: writeExecution(shownTo(caller, queued)), executionId: id };
  },
});
