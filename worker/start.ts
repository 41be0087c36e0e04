import { setTimeout as sleep } from "node:timers/promises";
import type { CompilerPool } from "../compiler/pool/pool.ts";
import { within } from "../core/deadline.ts";
import { DEFAULT_RUN_LIMITS, MB } from "../core/limits.ts";
import type { Chore } from "../core/repeating-task.ts";
import type { Settings } from "../core/settings.ts";
import { Pool } from "../sandbox/pool/pool.ts";
import { loadable } from "../sandbox/pool/pooled-program.ts";
import { Run } from "../sandbox/pool/run.ts";
import { loadAssets } from "../sandbox/protocol/assets.ts";
import { Courier } from "./background/callback-delivery.ts";
import { startConsumers } from "./background/consumers.ts";
import { startHousekeeping } from "./background/housekeeping.ts";
import { Scheduler } from "./background/scheduler.ts";
import type { Facilities } from "./host/operation.ts";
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
  facilities: Facilities,
  compiler: CompilerPool,
): Promise<RunningWorker> {
  const { catalog, dispatcher, log } = facilities;
  const assets = await loadAssets();
  const pool = new Pool(assets, {
    ...(settings.threads && { lanes: settings.threads }),
    ...(settings.memoryMb && { memoryBytes: settings.memoryMb * MB }),
    onError: (err) => log.error({ err }, "a sandbox thread failed"),
  });
  const worker = new Worker({ facilities, pool, programs: new Programs(catalog, compiler), engineId: assets.engineId });
  if (settings.role === "all" && settings.dispatch === "auto") dispatcher.shortcut = worker;
  const intake = new Intake(worker);
  const chores: Pick<Chore, "stop">[] = startHousekeeping(worker, intake);
  chores.push(new Scheduler(facilities), new Courier(facilities), ...startConsumers(facilities));

  const sum = loadable({ code: "export default (n) => n + 1", format: "module", environment: {}, registers: false });
  const host = (): Promise<never> => Promise.reject(new Error("The probe makes no calls."));
  const probe = async (): Promise<boolean> => {
    const run = new Run(pool, { owner: "probe", loadable: sum, limits: DEFAULT_RUN_LIMITS, input: "1", host });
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
      await within(1_000, Promise.all([...chores.map((chore) => chore.stop()), pool.close()]), () => {});
    },
  };
}
