import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { createApi } from "../../api/app.ts";
import { Authenticator } from "../../api/authenticator.ts";
import { ResultCache } from "../../api/cache/result-cache.ts";
import { countOpenStreams } from "../../api/open-streams.ts";
import { blobLinkRoute } from "../../api/public/blob-link.ts";
import { scriptUrlRoute } from "../../api/public/script-url.ts";
import { signalUrlRoutes } from "../../api/public/signal-url.ts";
import type { ProcessHealth } from "../../api/route.ts";
import { ROUTES } from "../../api/routes/index.ts";
import { healthRoutes } from "../../api/routes/operation/health.ts";
import { listen } from "../../api/server.ts";
import { Issuers } from "../../api/sso/issuers.ts";
import { ContractChecker } from "../../catalog/checker/checker.ts";
import { CompilerPool } from "../../compiler/pool/pool.ts";
import { batched } from "../../core/concurrency/batcher.ts";
import { within } from "../../core/concurrency/deadline.ts";
import { OPERATOR_ID } from "../../core/ids.ts";
import { ISSUERS, QUEUE } from "../../core/limits.ts";
import type { Log } from "../../core/log.ts";
import type { Settings } from "../../core/settings.ts";
import { isWritable } from "../../db/database.ts";
import { checkRunner } from "../../queue/checks.ts";
import { parseAllowList } from "../../worker/egress/allow-list.ts";
import { asFetch } from "../../worker/egress/as-fetch.ts";
import { EgressClient } from "../../worker/egress/client.ts";
import { connectionsOver } from "../../worker/egress/for-providers.ts";
import { Guard } from "../../worker/egress/guard.ts";
import { openSandbox, type RunningWorker, startWorker } from "../../worker/start.ts";
import { createMetrics } from "./metrics.ts";
import { type OnStop, openStorage, type Storage } from "./storage.ts";
import { warmUp } from "./warm-up.ts";
import { welcome } from "./welcome.ts";

const CHECK_MS = 2_000;

export interface Service {
  greeting: string;
  /** Resolves when running work has ended and its callers have their answers, or the time for that is up. */
  drain(hurry: Promise<unknown>): Promise<void>;
}

function healthCheck({ catalog, dispatcher }: Storage, running: RunningWorker | undefined): ProcessHealth["check"] {
  const passes = (check: Promise<unknown>): Promise<boolean> =>
    within(
      CHECK_MS,
      check.then(
        (result) => result !== false,
        () => false,
      ),
      () => false,
    );
  // Anyone may ask, so callers who ask at once share one check.
  const shared = batched<void, Record<string, boolean>>(
    async (callers) => {
      const { lease } = catalog;
      const [database, disk, queue, sandbox] = await Promise.all([
        passes(Promise.all([isWritable(catalog.database), lease.isValid || lease.regain()]).then(([can]) => can)),
        passes(catalog.database.disk.hasRoom()),
        dispatcher.backend.isUp && passes(dispatcher.tickets.count()),
        running && passes(running.probe()),
      ]);
      return callers.map(() => ({ database, disk, queue, ...(sandbox !== undefined && { sandbox }) }));
    },
    { items: Number.POSITIVE_INFINITY, concurrency: 2 },
  );
  return () => shared();
}

/** Wires the api and the worker together, as far as the role asks for each. */
export async function startService(settings: Settings, log: Log, onStop: OnStop): Promise<Service> {
  const guard = new Guard(parseAllowList(settings.egressAllow));
  const bypass = parseAllowList(settings.egressNoProxy, "SCRIPTYARD_EGRESS_NO_PROXY");
  const http = await listen(settings.host, settings.port);
  // It starts while the database does.
  const sandbox = settings.role === "api" ? undefined : openSandbox(settings, log);
  sandbox?.catch(() => {});
  const storage = await openStorage(settings, log, onStop);
  if (settings.traceProtocol) onStop((await import("./telemetry.ts")).startTracing(settings, log));
  const { catalog, dispatcher, operatorKey } = storage;
  const compiler = new CompilerPool();
  onStop(() => compiler.close());
  const checker = new ContractChecker();
  onStop(() => checker.close());

  const egress = new EgressClient(
    guard,
    settings.egressProxy ? { url: new URL(settings.egressProxy), bypass } : undefined,
  );
  onStop(() => egress.close());
  const connections = connectionsOver(catalog, egress);

  let running: RunningWorker | undefined;
  if (sandbox) {
    const publicUrl = settings.publicUrl ?? (settings.role === "all" ? http.url : undefined);
    running = await startWorker(
      settings,
      { catalog, dispatcher, egress, connections, guard, log, publicUrl },
      compiler,
      checker,
      sandbox,
    );
  }

  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);
  const { answered, read } = createMetrics(catalog, running);
  const health: ProcessHealth = {
    stopping: stopping.signal,
    check: healthCheck(storage, running),
    metrics: read,
    answered,
  };
  const terms = {
    tenantId: OPERATOR_ID,
    trusted: true,
    timeoutMs: ISSUERS.timeoutMs,
    maxResponseBytes: ISSUERS.answerBytes,
  };
  const issuers = new Issuers(catalog, asFetch(egress, terms));
  const services = {
    catalog,
    database: catalog.database,
    dispatcher,
    results: new ResultCache(catalog, dispatcher),
    compiler,
    checker,
    runCheck: checkRunner(catalog, dispatcher.backend, running?.runCheck),
    authenticator: new Authenticator(catalog, { operatorKey, metricsKey: settings.metricsKey }, issuers),
    issuers,
    connections,
    health,
    log,
    publicUrl: settings.publicUrl,
    embedOrigins: settings.embedOrigins,
    corsOrigins: settings.corsOrigins,
  };
  const api =
    settings.role === "worker"
      ? createApi(services, healthRoutes)
      : createApi(services, [...ROUTES, ...signalUrlRoutes(), blobLinkRoute], scriptUrlRoute(services));
  if (running && settings.warmUpMs > 0) await warmUp(services, running.worker, settings.warmUpMs);
  const greeting = await welcome(settings, catalog, http.url);
  http.serve(api.listener);

  const isQuiet = (): boolean => api.underWay() + countOpenStreams() === 0;
  async function quiet(): Promise<void> {
    while (!isQuiet()) await sleep(10);
  }
  let retiring: Promise<void> | undefined;
  let hurryUp = (): void => {};
  const hurried = new Promise<void>((resolve) => (hurryUp = resolve));
  async function retire(): Promise<void> {
    stopping.abort();
    await within(QUEUE.drainMs, Promise.race([running?.drain(isQuiet) ?? quiet(), hurried]), () => {});
    await running?.close();
    dispatcher.replies.release();
    await within(1_000, quiet(), () => {});
  }

  // It stays up until it is replaced. If it exited, it would only be started again.
  void catalog.lease.outdated.then(async () => {
    log.warn("a later release has migrated the database, and this one cannot work with it: taking no more work");
    health.isOutdated = true;
    void running?.stopTasks();
    retiring ??= retire();
    await retiring;
    await catalog.lease.close();
  });

  return {
    greeting,
    async drain(hurry) {
      void hurry.then(hurryUp);
      retiring ??= retire();
      await retiring;
      // The last answers are still being written.
      await within(1_000, new Promise((resolve) => http.server.close(resolve)), () => {});
    },
  };
}
