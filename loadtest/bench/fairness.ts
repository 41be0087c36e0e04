// One tenant floods the service in each of four ways, while another is timed.

import { setTimeout as sleep } from "node:timers/promises";
import { startEmbeddedPostgres } from "../../db/embedded/postgres.ts";
import { launchRedis } from "../../test/processes.ts";
import { startBackend } from "../../test/servers/backend.ts";
import type { Call, Caller, Execution } from "../caller.ts";
import { inParallel } from "../in-parallel.ts";
import { deploy, execute, NOISE } from "../requests.ts";
import { newFolder } from "../scratch.ts";
import { type Service, startService } from "../service.ts";
import { percentile } from "./percentile.ts";
import type { Report } from "./report.ts";
import { ADD, checkValue } from "./workloads.ts";
import type { Timing } from "./wrk.ts";

const FLOODERS = 64;
const SLOW_APP = { xript: "0.7", name: "slow", bindings: { hold: { description: "Takes a second" } } };
const BLOCKING = { method: "POST", path: "/execute", body: { code: "for (;;) hold()", app: "slow" } };

export async function timeQuiet(quiet: Caller, seconds: number) {
  const waiting: number[] = [];
  const queued: number[] = [];
  for (const untilMs = Date.now() + 1_000 * seconds; Date.now() < untilMs; await sleep(10)) {
    const startedMs = performance.now();
    if (waiting.length % 10 === 9 && queued.length < waiting.length / 10) {
      const { id } = await quiet<Execution>(execute("add", ADD.input, { async: true }));
      checkValue("A queued run", ADD, (await quiet<Execution>(`/executions/${id}?wait=30`)).value);
      queued.push(performance.now() - startedMs);
    } else {
      checkValue("A waiting call", ADD, (await quiet<Execution>(execute("add", ADD.input))).value);
      waiting.push(performance.now() - startedMs);
    }
  }
  return { p95Ms: percentile(waiting, 0.95), queuedMs: Math.max(...queued) };
}

async function flood(report: Report, label: string, service: Service, backendUrl: string, seconds: number) {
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
    await noisy({ method: "PUT", path: "/manifests/slow/endpoint", body: { url: backendUrl } });
    let isOver = false;
    const again = async (noise: Call) => {
      while (!isOver) await noisy(noise).catch((error) => isOver || Promise.reject(error));
    };
    if (!request) await inParallel(10, 1, () => noisy(NOISE.backlog));
    const flooding = request && inParallel(FLOODERS, FLOODERS, () => again(request));
    const { p95Ms, queuedMs } = await timeQuiet(quiet, seconds);
    isOver = true;
    await service.operator({ method: "DELETE", path: `/tenants/${noisy.id}` });
    await Promise.race([flooding, sleep(1_000)]);
    report.figure(`${label}, beside ${name}: p95 ms`, p95Ms, { most: 100 });
    report.figure(`${label}, beside ${name}: slowest queued run, ms`, queuedMs, { most: 1_000 });
  }
}

export async function fairness(report: Report, { seconds }: Timing) {
  const backend = await startBackend(() => sleep(1_000, { value: null }));
  const env = { SCRIPTYARD_EGRESS_ALLOW: "127.0.0.1" };
  const alone = await startService(env);
  await flood(report, "one process", alone, backend.url, 2 * seconds);
  await alone.stop();

  const [postgres, redis] = await Promise.all([startEmbeddedPostgres(newFolder()), launchRedis()]);
  const servers = { ...env, DATABASE_URL: postgres.url, REDIS_URL: redis.url };
  const start = (role: string) => startService({ ...servers, SCRIPTYARD_ROLE: role });
  const services = await Promise.all([start("api"), start("worker"), start("worker")]);
  await flood(report, "an api and two workers", services[0], backend.url, 2 * seconds);
  await Promise.all([...services, redis].map((each) => each.stop()));
  await postgres.stop();
  backend.close();
}
