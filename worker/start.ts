import { setTimeout as sleep } from "node:timers/promises";
import type { ContractChecker } from "../catalog/checker/checker.ts";
import type { CompilerPool } from "../compiler/pool/pool.ts";
import { within } from "../core/deadline.ts";
import { DEFAULT_RUN_LIMITS, MB } from "../core/limits.ts";
import type { RepeatingTask } from "../core/repeating-task.ts";
import type { Settings } from "../core/settings.ts";
import { DirectTransport } from "../queue/dispatch/direct.ts";
import { Pool } from "../sandbox/pool/pool.ts";
import { pooledProgram } from "../sandbox/pool/pooled-program.ts";
import { Run } from "../sandbox/pool/run.ts";
import { loadAssets } from "../sandbox/protocol/assets.ts";
import { CallbackDelivery } from "./background/callback-delivery.ts";
import { startConsumers } from "./background/consumers.ts";
import { startHousekeeping } from "./background/housekeeping.ts";
import { Scheduler } from "./background/scheduler.ts";
import type { HostDependencies } from "./host/operation.ts";
import { Intake } from "./run/intake.ts";
import { Programs } from "./run/programs.ts";
import { Worker } from "./run/worker.ts";

export interface RunningWorker {
  worker: Worker;
  intake: Intake;
  /** Runs a real script. */
  probe(): Promise<boolean>;
  /** Takes no more work but for callers waiting in this process, and resolves once `isQuiet` and all has ended. */
  drain(isQuiet: () => boolean): Promise<void>;
  close(): Promise<void>;
}

export async function startWorker(
  settings: Settings,
  dependencies: HostDependencies,
  compiler: CompilerPool,
  checker: ContractChecker,
): Promise<RunningWorker> {
  const { catalog, dispatcher, log } = dependencies;
  const assets = await loadAssets();
  const pool = new Pool(assets, {
    ...(settings.threads && { lanes: settings.threads }),
    ...(settings.memoryMb && { memoryBytes: settings.memoryMb * MB }),
    onError: (err) => log.error({ err }, "a sandbox thread failed"),
  });
  const worker = new Worker({
    dependencies,
    pool,
    programs: new Programs(catalog, compiler),
    checker,
    engineId: assets.engineId,
  });
  if (settings.role === "all" && settings.dispatch === "auto") dispatcher.shortcut = new DirectTransport(worker);
  const intake = new Intake(worker);
  const tasks: Pick<RepeatingTask, "stop">[] = startHousekeeping(worker, intake);
  tasks.push(new Scheduler(dependencies), new CallbackDelivery(dependencies), ...startConsumers(dependencies));

  const sum = pooledProgram({
    code: "export default (n) => n + 1",
    format: "module",
    environment: {},
    registers: false,
  });
  const host = (): Promise<never> => Promise.reject(new Error("The probe makes no calls."));
  const probe = async (): Promise<boolean> => {
    const run = new Run(pool, { owner: "probe", pooled: sum, limits: DEFAULT_RUN_LIMITS, input: "1", host });
    return (await run.outcome).value === "2";
  };
  await Promise.all([intake.ready(), within(20_000, probe(), () => {})]);

  let isClosed = false;
  return {
    worker,
    intake,
    probe,
    async drain(isQuiet) {
      worker.isDraining = true;
      await within(1_000, intake.close(), () => {});
      while (!isClosed && !(isQuiet() && worker.total.attempts === 0)) {
        for (const tenantId of dispatcher.replies.tenants) await intake.takeTurn(tenantId);
        await sleep(20);
      }
    },
    async close() {
      isClosed = true;
      await worker.close();
      await within(1_000, Promise.all([...tasks.map((task) => task.stop()), pool.close()]), () => {});
    },
  };
}
