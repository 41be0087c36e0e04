// The last step of an attempt: writes its row, and tells whoever is waiting for it.

import { setTimeout as sleep } from "node:timers/promises";
import { apiErrorIn, unavailable } from "../../core/errors.ts";
import { isFinal, type Status } from "../../core/execution.ts";
import type { ResultUpdate } from "../../db/executions/states.ts";
import { Superseded, takesKeyLast } from "../../queue/dispatch/idempotency.ts";
import { tellWorkers } from "../../queue/outbox.ts";
import type { Attempt } from "./attempt.ts";

/** Told of each write that failed. It returns false to stop trying. */
type ShouldRetry = (error: unknown) => boolean;

/** Resolves to the status that Postgres then has, or to nothing if the row was no longer this attempt's to write. */
export async function persist(
  attempt: Attempt,
  update: ResultUpdate,
  shouldRetry: ShouldRetry,
): Promise<Status | undefined> {
  const { dispatcher } = attempt.context.dependencies;
  const { caller, writes, journal } = attempt;
  const { row } = update;
  // Only an update can park a row, or leave it to another attempt.
  if (writes.rowState === "unwritten" && (!row.finishedAt || takesKeyLast(row))) await writes.storeRow();

  if (writes.rowState === "unwritten") {
    // The row is written once, with its result. While that is under way, it must not be stored as a slow run's.
    attempt.caller = undefined;
    journal.takeLast(row, false);
    try {
      if (!(await dispatcher.store.insert({ row, audit: writes.takeEntries() }))) throw new Superseded();
    } catch (error) {
      caller?.reject(error);
      return undefined;
    }
    caller?.resolve(row);
    return row.status;
  }

  const status = await updateUntilAnswered(attempt, update, shouldRetry);
  if (update.isDoubted) return status;
  if (status) {
    announce(attempt, update, status);
    caller?.resolve(row);
  } else if (caller) {
    // Another worker has the execution now, so the caller gets what that one stores.
    const stored = dispatcher.await(row.tenantId, [row.id], Math.max(caller.untilMs - Date.now(), 0));
    stored.then(([view = row]) => caller.resolve(view), caller.reject);
  }
  return status;
}

/** Keeps trying while Postgres is away, so that an outage loses no result. */
async function updateUntilAnswered(
  attempt: Attempt,
  update: ResultUpdate,
  shouldRetry: ShouldRetry,
): Promise<Status | undefined> {
  const { writes, journal } = attempt;
  await writes.idle().catch((error) => {
    // The row may have been written all the same. The reconciler would find it, but would take the side effect in its
    // record for one that was sent.
    if (!writes.hasCheckpoints || !apiErrorIn(error)) throw error;
    attempt.caller?.reject(error);
    update.isDoubted = true;
  });
  update.pieces = journal.takeLast(update.row, true);
  update.audit = update.isDoubted ? undefined : writes.takeEntries();
  for (;;) {
    try {
      return await attempt.context.store.updateResult(update);
    } catch (error) {
      attempt.caller?.reject(error);
      if (!shouldRetry(error) || !apiErrorIn(error)) throw unavailable("The result could not be written.");
      await sleep(500);
    }
  }
}

function announce({ context, caller, parking }: Attempt, { row }: ResultUpdate, status: Status): void {
  const { dispatcher, log } = context.dependencies;
  if (isFinal(row.status)) dispatcher.replies.announce(row);
  // Postgres has ended it instead, because it was being cancelled, so our copy of the row is out of date.
  else if (isFinal(status)) dispatcher.replies.announce(row.id);
  else if (parking) dispatcher.replies.announcePark(row.id);
  if (row.callbackUrl || row.messageId) tellWorkers(dispatcher.backend, row.messageId ? "queue" : "callback");
  // An execution with a caller in this process is logged with that caller's request.
  if (!caller)
    log.info({ tenant_id: row.tenantId, execution_id: row.id, status: row.status, attempt: row.attempt }, "execution");
}
