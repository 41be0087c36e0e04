// One tenant floods the service in each of four ways, while another is timed.

import { setTimeout as sleep } from "node:timers/promises";
import { startEmbeddedPostgres } from "../../db/embedded/postgres.ts";
import { startBackend } from "../../test/backend.ts";
import { launchRedis } from "../../test/processes.ts";
import { deploy, execute, NOISE } from "../requests.js";
import { inParallel, newFolder, percentile, startService } from "../stage.js";
import { ADD, checkValue } from "./workloads.js";

const FLOODERS = 64;
const SLOW_APP = { xript: "0.7", name: "slow", bindings: { hold: { description: "Takes a second" } } };
const BLOCKING = { method: "POST", path: "/execute", body: { code: "for (;;) hold()", app: "slow" } };

async function timeQuiet(quiet, seconds) {
  const [waiting, queued] = [[], []];
  for (const untilMs = Date.now() + 1_000 * seconds; Date.now() < untilMs; await sleep(10)) {
    const startedMs = performance.now();
    if (waiting.length % 10 === 9 && queued.length < waiting.length / 10) {
      const { id } = await quiet(execute("add", ADD.input, { async: true }));
      checkValue("A queued run", ADD, (await quiet(`/executions/${id}?wait=30`)).value);
      queued.push(performance.now() - startedMs);
    } else {
      checkValue("A waiting call", ADD, (await quiet(execute("add", ADD.input))).value);
      waiting.push(performance.now() - startedMs);
    }
  }
  return { p95Ms: percentile(waiting, 0.95), queuedMs: Math.max(...queued) };
}

async function flood(report, label, service, backend, seconds) {
  const quiet = await service.newTenant();
  await quiet(deploy("add", ADD.source));
  await timeQuiet(quiet, 1);
  const floods = {
    "endless loops": NOISE.loops,
    "memory hogs": NOISE.memory,
    "blocking calls": BLOCKING,
    "a backlog of 10,000": null,
  };
  for (const [name, request] of Object.entries(floods)) {
    const noisy = await service.newTenant();
    await noisy({ method: "PUT", path: "/manifests/slow", body: SLOW_APP });
    await noisy({ method: "PUT", path: "/manifests/slow/endpoint", body: { url: backend.url } });
    let isOver = false;
    const again = async () => {
      while (!isOver) await noisy(request).catch((error) => isOver || Promise.reject(error));
    };
    if (!request) await inParallel(10, 1, () => noisy(NOISE.backlog));
    const flooding = request && inParallel(FLOODERS, FLOODERS, again);
    const { p95Ms, queuedMs } = await timeQuiet(quiet, seconds);
    isOver = true;
    await service.operator({ method: "DELETE", path: `/tenants/${noisy.id}` });
    await Promise.race([flooding, sleep(1_000)]);
    report.figure(`${label}, beside ${name}: p95 ms`, p95Ms, { most: 100 });
    report.figure(`${label}, beside ${name}: slowest queued run, ms`, queuedMs, { most: 1_000 });
  }
}

export async function fairness(report, { seconds }) {
  const backend = await startBackend(() => sleep(1_000, { value: null }));
  const env = { SCRIPTYARD_EGRESS_ALLOW: "127.0.0.1" };
  const alone = await startService(env);
  await flood(report, "one process", alone, backend, 2 * seconds);
  await alone.stop();

  const [postgres, redis] = await Promise.all([startEmbeddedPostgres(newFolder()), launchRedis()]);
  const servers = { ...env, DATABASE_URL: postgres.url, REDIS_URL: redis.url };
  const services = await Promise.all(
    ["api", "worker", "worker"].map((role) => startService({ ...servers, SCRIPTYARD_ROLE: role })),
  );
  await flood(report, "an api and two workers", services[0], backend, 2 * seconds);
  await Promise.all([...services, redis].map((each) => each.stop()));
  await postgres.stop();
  backend.close();
}
