import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import type { Catalog } from "../../catalog/catalog.ts";
import { codeOf } from "../../core/execution.ts";
import { countExecutions, listBacklogs } from "../../db/executions/states.ts";
import type { RunningWorker } from "../../worker/start.ts";

const SECONDS = [0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 30, 300];

export interface Metrics {
  answered(route: string, status: number, ms: number): void;
  read(): Promise<string>;
}

/** No label holds anything of a tenant's, so their number is fixed. */
export function createMetrics(catalog: Catalog, running: RunningWorker | undefined): Metrics {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  const options = (name: string, help: string, labelNames: string[] = []) => ({
    name: `scriptyard_${name}`,
    help,
    labelNames,
    registers: [registry],
  });
  const gauge = (name: string, help: string, read: () => number | Promise<number>): Gauge =>
    new Gauge({
      ...options(name, help),
      // In an outage, the rest is wanted all the more.
      async collect() {
        this.set(await Promise.resolve(read()).catch(() => Number.NaN));
      },
    });

  const requests = new Histogram({
    ...options("http_request_duration_seconds", "Time to answer a request.", ["route", "status"]),
    buckets: SECONDS,
  });
  const { database, lease } = catalog;
  gauge("waiting_executions", "Executions that are parked, in the whole service.", () =>
    countExecutions(database, "waiting"),
  );
  gauge("queue_depth", "Executions that are queued, in the whole service.", () => countExecutions(database, "queued"));
  gauge("running_executions", "Executions that are on record as running, in the whole service.", () =>
    countExecutions(database, "running"),
  );
  gauge("queue_oldest_age_seconds", "How long the oldest due execution has waited.", async () =>
    (await listBacklogs(database)).reduce((most, { ageMs }) => Math.max(most, ageMs / 1_000), 0),
  );
  gauge("workers", "Live processes that run scripts.", () => lease.workers);

  const caches = { catalog, ...(running && { programs: running.worker.context.programs }) };
  new Gauge({
    ...options("cache_bytes", "What each cache holds.", ["cache"]),
    collect() {
      for (const [cache, { bytes }] of Object.entries(caches)) this.set({ cache }, bytes);
      if (running) this.set({ cache: "images" }, running.sandbox.figure("snapshotBytes"));
    },
  });
  new Counter({
    ...options("cache_lookups_total", "Look-ups in each cache.", ["cache", "result"]),
    collect() {
      this.reset();
      for (const [cache, { counts }] of Object.entries(caches)) {
        this.inc({ cache, result: "hit" }, counts.hits);
        this.inc({ cache, result: "miss" }, counts.misses);
      }
    },
  });

  if (running) {
    const { worker, intake, sandbox } = running;
    new Gauge({
      ...options("sandbox_wall", "1 for each wall that stands around QuickJS.", ["wall"]),
      collect() {
        for (const [wall, stands] of Object.entries(sandbox.layers)) this.set({ wall }, Number(stands));
      },
    });
    new Counter({
      ...options("sandbox_lost_processes_total", "Sandbox processes that died, hung or broke the protocol."),
      collect() {
        this.reset();
        this.inc(sandbox.lostProcesses);
      },
    });
    gauge("sandbox_processes", "Processes of the sandbox.", () => sandbox.processes.length);
    gauge("sandbox_threads", "Threads of the sandbox.", () => sandbox.figure("threads"));
    gauge("sandbox_held_threads", "Threads that a long or blocking run holds.", () => sandbox.figure("heldThreads"));
    gauge("sandbox_saved_bytes", "The saved states of runs that are awaiting.", () => sandbox.figure("savedBytes"));
    gauge("worker_executions", "Executions that this worker has in hand.", () => worker.load.count);
    const outcomes = new Counter(
      options("executions_total", "Executions that this worker finished.", ["status", "code"]),
    );
    const durations = new Histogram({
      ...options("execution_duration_seconds", "Wall time of runs."),
      buckets: SECONDS,
    });
    const waits = new Histogram({
      ...options("queue_wait_seconds", "The longest wait in each turn's executions."),
      buckets: SECONDS,
    });
    intake.onWaited = (ms) => waits.observe(ms / 1_000);
    worker.events.finished = ({ status, error, durationMs }) => {
      outcomes.inc({ status, code: codeOf(error) ?? "" });
      durations.observe((durationMs ?? 0) / 1_000);
    };
  }
  return {
    answered: (route, status, ms) => requests.observe({ route, status }, ms / 1_000),
    read: () => registry.metrics(),
  };
}
