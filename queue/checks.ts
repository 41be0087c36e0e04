import { setTimeout as sleep } from "node:timers/promises";
import type { Catalog } from "../catalog/catalog.ts";
import type { Check, CheckAnswer } from "../core/check.ts";
import { within } from "../core/concurrency/deadline.ts";
import { unavailable } from "../core/errors.ts";
import { newId } from "../core/ids.ts";
import { addCheck, deleteCheck, findCheckAnswer } from "../db/checks.ts";
import type { Backend } from "./backends/backend.ts";
import { tellWorkers } from "./outbox.ts";

const WAIT_MS = 60_000;
const LONGEST_POLL_MS = 250;

export type RunCheck = (tenantId: string, check: Check) => Promise<CheckAnswer>;

/** Returns a function that has a worker run a check: the one in this process if there is one, or else any other. */
export function checkRunner(catalog: Catalog, backend: Backend, local: RunCheck | undefined): RunCheck {
  return async (tenantId, check) => {
    const answer = await (local
      ? within(WAIT_MS, local(tenantId, check), () => undefined)
      : ask(catalog, backend, tenantId, check));
    if (answer && !("error" in answer && answer.error.code === "worker_lost")) return answer;
    throw unavailable("This needs a worker to load the script, and none was free. Try again.");
  };
}

/** A program can be far too large for the bus, so the check and its answer go through a row. */
async function ask(
  { lease, database }: Catalog,
  backend: Backend,
  tenantId: string,
  check: Check,
): Promise<CheckAnswer | undefined> {
  if (lease.workers === 0) await lease.renew();
  if (lease.workers === 0) return undefined;
  const sql = database.for(tenantId, "requests");
  const id = newId();
  await addCheck(sql, { id, tenantId, request: JSON.stringify(check) });
  try {
    tellWorkers(backend, "check");
    const untilMs = Date.now() + WAIT_MS;
    for (let pauseMs = 10; Date.now() < untilMs; pauseMs = Math.min(1.5 * pauseMs, LONGEST_POLL_MS)) {
      await sleep(pauseMs);
      const answer = await findCheckAnswer(sql, id);
      if (answer) return JSON.parse(answer);
    }
    return undefined;
  } finally {
    await deleteCheck(sql, id);
  }
}
