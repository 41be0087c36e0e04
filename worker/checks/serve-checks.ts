import type { CheckAnswer } from "../../core/check.ts";
import { RepeatingTask } from "../../core/concurrency/repeating-task.ts";
import { complaining } from "../../core/log.ts";
import { answerCheck, claimChecks, type StoredCheck } from "../../db/checks.ts";
import { whenTold } from "../../queue/outbox.ts";
import type { Worker } from "../execution/worker.ts";
import { runCheck } from "./run-check.ts";

const FAULT: CheckAnswer = {
  error: { code: "worker_lost", name: "WorkerLostError", message: "The check met a fault." },
};

/** Runs the checks that apis in other processes have asked for. */
export function serveChecks(worker: Worker): RepeatingTask {
  const { catalog, dispatcher, log } = worker.context.dependencies;
  const complain = complaining(log, "a check failed");
  async function answer({ id, tenantId, request }: StoredCheck): Promise<void> {
    const result = await runCheck(worker.context, tenantId, JSON.parse(request)).catch(complain);
    await answerCheck(catalog.database.for(tenantId, "results"), id, JSON.stringify(result ?? FAULT));
  }
  async function claim(): Promise<boolean> {
    const checks = worker.isDraining ? [] : await claimChecks(catalog.database, worker.id);
    for (const check of checks) answer(check).catch(complain);
    return checks.length > 0;
  }
  const task = new RepeatingTask(1_000, claim, complain);
  whenTold(dispatcher.backend, "check", () => task.nudge());
  return task;
}
