import { setTimeout as sleep } from "node:timers/promises";
import type { ContractChecker } from "../catalog/checker/checker.ts";
import type { CompilerPool } from "../compiler/pool/pool.ts";
import { within } from "../core/concurrency/deadline.ts";
import type { RepeatingTask } from "../core/concurrency/repeating-task.ts";
import { StartupError } from "../core/errors.ts";
import { DEFAULT_RUN_LIMITS, MB, QUEUE } from "../core/limits.ts";
import type { Log } from "../core/log.ts";
import type { Settings } from "../core/settings.ts";
import type { RunCheck } from "../queue/checks.ts";
import { DirectTransport } from "../queue/dispatch/direct.ts";
import { readEngineId } from "../sandbox/protocol/assets.ts";
import type { Source } from "../sandbox/protocol/messages.ts";
import { poolSize } from "../sandbox/scheduler/size.ts";
import { CallbackDelivery } from "./background/callback-delivery.ts";
import { startConsumers } from "./background/consumers.ts";
import { startHousekeeping } from "./background/housekeeping.ts";
import { Lookout } from "./background/lookout.ts";
import { Scheduler } from "./background/scheduler.ts";
import { runCheck } from "./checks/run-check.ts";
import { serveChecks } from "./checks/serve-checks.ts";
import { Configs } from "./execution/configs.ts";
import { Intake } from "./execution/intake.ts";
import { Programs } from "./execution/programs.ts";
import { Worker } from "./execution/worker.ts";
import type { HostDependencies } from "./host/operation.ts";
import { runThroughCrashes } from "./run/run.ts";
import { SandboxClient } from "./sandbox-client/client.ts";

export interface RunningWorker {
  worker: Worker;
  intake: Intake;
  sandbox: SandboxClient;
  /** Runs a real script. */
  probe(): Promise<boolean>;
  runCheck: RunCheck;
  /** Hands its runs over, except for callers that wait in this process. Resolves once `isQuiet` and no run is left. */
  drain(isQuiet: () => boolean): Promise<void>;
  /** Stops its background work, such as schedules and callbacks. `close` does so too. */
  stopTasks(): Promise<unknown>;
  close(): Promise<void>;
}

export async function openSandbox(settings: Settings, log: Log): Promise<SandboxClient> {
  const { isolation, dedicatedProcesses, threads, memoryMb } = settings;
  const size = poolSize({ ...(threads && { quickThreads: threads }), ...(memoryMb && { memoryBytes: memoryMb * MB }) });
  const sandbox = new SandboxClient({ isolation, size, dedicatedProcesses, warn: log.warn.bind(log) });
  await sandbox.open().catch(({ message }: Error) => {
    throw new StartupError(`Cannot start the sandbox's process (SCRIPTYARD_ISOLATION=${isolation}): ${message}`);
  });
  return sandbox;
}

// The log and the metrics call these layers "walls".
function logIsolation({ layers: walls, filterProblem: reason }: SandboxClient, log: Log): void {
  if (walls.seccomp) log.info({ walls }, "scripts run in a separate process, under a seccomp filter");
  else if (walls.process) log.warn({ walls, reason }, "scripts run in a separate process, with no system-call filter");
  else log.warn({ walls, reason }, "scripts run inside the worker's process");
}

export async function startWorker(
  settings: Settings,
  dependencies: HostDependencies,
  compiler: CompilerPool,
  checker: ContractChecker,
  opening: Promise<SandboxClient>,
): Promise<RunningWorker> {
  const { catalog, dispatcher } = dependencies;
  const [sandbox, engineId] = await Promise.all([opening, readEngineId()]);
  logIsolation(sandbox, dependencies.log);
  const worker = new Worker({
    dependencies,
    sandbox,
    programs: new Programs(catalog, compiler),
    configs: new Configs(catalog, compiler, sandbox),
    checker,
    engineId,
  });
  if (settings.role === "all" && settings.dispatch === "auto") dispatcher.fastPath = new DirectTransport(worker);
  const intake = new Intake(worker);
  const lookout = new Lookout(catalog.database);
  const tasks: Pick<RepeatingTask, "stop">[] = [
    lookout,
    ...startHousekeeping(worker, intake, lookout),
    new Scheduler(dependencies, lookout),
    new CallbackDelivery(dependencies, lookout),
    lookout.watch("checks", serveChecks(worker)),
    ...startConsumers(dependencies, lookout),
  ];

  const source: Source = { code: "export default (n) => n + 1", format: "module", environment: {}, registers: false };
  const host = (): Promise<never> => Promise.reject(new Error("The probe makes no calls."));
  const probe = async (): Promise<boolean> => {
    const request = { tenantId: "probe", source, limits: DEFAULT_RUN_LIMITS, input: "1", host };
    return (await runThroughCrashes(sandbox, request)).value === "2";
  };
  await Promise.all([intake.ready(), within(20_000, probe(), () => {})]);

  let isClosed = false;
  const stopTasks = (): Promise<unknown> => Promise.all(tasks.splice(0).map((task) => task.stop()));
  return {
    worker,
    intake,
    sandbox,
    probe,
    stopTasks,
    runCheck: (tenantId, check) => runCheck(worker.context, tenantId, check),
    async drain(isQuiet) {
      const beganMs = Date.now();
      worker.isDraining = true;
      worker.handOver(beganMs, true);
      await within(1_000, intake.close(), () => {});
      const closedMs = Date.now();
      while (!isClosed && !(isQuiet() && worker.load.count === 0)) {
        const mayCallersStay = Date.now() < beganMs + QUEUE.callerDrainMs;
        const awaited = mayCallersStay ? [...dispatcher.replies.tenants] : [];
        // While claiming goes on for callers, a run that it brings is not handed back, or it would only be claimed again.
        worker.handOver(awaited.length > 0 ? closedMs : Date.now(), mayCallersStay);
        for (const tenantId of awaited) await intake.takeTurn(tenantId);
        await sleep(20);
      }
    },
    async close() {
      isClosed = true;
      await worker.close();
      await within(1_000, Promise.all([stopTasks(), sandbox.close()]), () => {});
    },
  };
}
