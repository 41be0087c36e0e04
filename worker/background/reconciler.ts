import { listRunning, recoverExecutions } from "../../db/executions/recovery.ts";
import { attemptKey } from "../../db/executions/states.ts";
import { NOT_STORED } from "../execution/attempt.ts";
import type { Worker } from "../execution/worker.ts";

/**
 * Returns a task that compares what a worker is running with what Postgres says that it is running. The two differ
 * when a message on the bus, or the answer to a statement, has been lost.
 */
export function reconciler(worker: Worker): () => Promise<void> {
  const { catalog, dispatcher } = worker.context.dependencies;
  let earlierStrays = new Set<string>();
  return async () => {
    const attempts = new Map(worker.load.attempts().map((attempt) => [attemptKey(attempt.row), attempt]));
    // A row that is still being inserted may be missing from the list below, and yet be this worker's.
    const established = [...attempts].filter(([, { writes }]) => writes.rowState === "stored");
    const rows = new Map((await listRunning(catalog.database, worker.id)).map((row) => [attemptKey(row), row]));
    for (const [key, { isCancelling, signals }] of rows) {
      const attempt = attempts.get(key);
      if (isCancelling) attempt?.stop();
      else if (attempt && signals > attempt.seenSignals) attempt.lookForSignals();
    }
    // These were taken away while this process was paused or cut off, so their results could not be written anyway.
    for (const [key, attempt] of established) if (!rows.has(key)) attempt.stop(NOT_STORED);

    // A stray is a row of ours that we are not running. It may just have been claimed, so it must be seen twice.
    const strays = [...rows].filter(([key]) => !attempts.has(key));
    const ids = strays.filter(([key]) => earlierStrays.has(key)).map(([, { id }]) => id);
    earlierStrays = new Set(strays.map(([key]) => key));
    if (ids.length === 0) return;
    const recovered = await recoverExecutions(catalog.database, { workerId: worker.id, ids });
    for (const { id, isOver } of recovered) if (isOver) dispatcher.replies.announce(id);
  };
}
