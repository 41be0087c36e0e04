// Scriptyard beside its peers.

import { availableParallelism } from "node:os";
import { compile } from "../../compiler/compile.ts";
import { DEFAULT_RUN_LIMITS } from "../../core/limits.ts";
import { packagePath } from "../../core/paths.ts";
import { startEmbeddedPostgres } from "../../db/embedded/postgres.ts";
import { Pool } from "../../sandbox/pool/pool.ts";
import { pooledProgram } from "../../sandbox/pool/pooled-program.ts";
import { Run } from "../../sandbox/pool/run.ts";
import { loadAssets } from "../../sandbox/protocol/assets.ts";
import { freePort, launch, launchRedis, until } from "../../test/processes.ts";
import { deploy, execute } from "../requests.js";
import { caller, newFolder, startService } from "../stage.js";
import { measurePeer, QUICKJS_PEERS, startWorkerd } from "./peers.js";
import { ADD, checkValue, deployAll, LIBRARIES, WORKLOADS } from "./workloads.js";
import { CONNECTIONS, drive, inTurns } from "./wrk.js";

const GOALS = { warm: [0.7, 0.4, 0.2, 0.1], fresh: 15, pool: [25, 25, 40, 10], split: 1.5 };

export async function http(report, timing) {
  const service = await startService();
  const tenant = await service.newTenant();
  await deployAll(tenant);
  for (const [index, workload] of WORKLOADS.entries()) {
    const { name, input } = workload;
    const request = execute(name, input);
    const workerd = await startWorkerd(workload);
    const [warm, fresh] = ["/warm", "/fresh"].map((path) => ({ ...request, path }));
    checkValue("Scriptyard", workload, (await tenant(request)).value);
    for (const each of [warm, fresh]) checkValue("workerd", workload, (await caller(workerd.url, "")(each)).value);

    // In a process of its own each time, since it leaves workerd with many isolates to clear away.
    const driveFresh = async (seconds) => {
      const spent = await startWorkerd(workload);
      return drive(spent, fresh, seconds).finally(() => spent.stop());
    };
    const [ours, kept, made] = await inTurns(
      [(s) => drive(tenant, request, s), (s) => drive(workerd, warm, s), driveFresh],
      timing,
    );
    await workerd.stop();
    report.figure(`${name}: POST /execute, a second`, ours);
    report.figure(`${name}: workerd warm, a second`, kept);
    report.figure(`${name}: workerd fresh, a second`, made);
    report.figure(`${name}: ÷ workerd warm`, ours / kept, { least: GOALS.warm[index] });
    report.figure(`${name}: ÷ workerd fresh`, ours / made, { least: GOALS.fresh });
    report.chart.push({ name, ours, kept, made });
  }
  await service.stop("SIGTERM");
}

async function measurePool(pool, workload, seconds) {
  const { program } = await compile({ files: { "index.js": workload.source }, libraries: LIBRARIES });
  const loaded = pooledProgram({ code: program.code, format: program.format, environment: {}, registers: false });
  const request = {
    owner: "bench",
    pooled: loaded,
    limits: DEFAULT_RUN_LIMITS,
    input: JSON.stringify(workload.input),
  };
  const right = JSON.stringify(workload.value);
  const runFor = async (ms) => {
    const startedMs = performance.now();
    let runs = 0;
    const lane = async () => {
      for (; performance.now() < startedMs + ms; runs++) {
        const { value } = await new Run(pool, request).outcome;
        if (value !== right) checkValue("The pool", workload, JSON.parse(value));
      }
    };
    await Promise.all(Array.from({ length: CONNECTIONS }, lane));
    return (1_000 * runs) / (performance.now() - startedMs);
  };
  await runFor(1_000);
  return runFor(1_000 * seconds);
}

/** Each peer gets a process for each core, as the pool has a thread for each. */
export async function pool(report, { seconds }) {
  const threads = new Pool(await loadAssets());
  for (const [index, workload] of WORKLOADS.entries()) {
    const ours = await measurePool(threads, workload, seconds);
    report.figure(`${workload.name}: the pool, a second`, ours);
    let faster = 0;
    for (const peer of QUICKJS_PEERS) {
      const theirs = await measurePeer(peer, workload, seconds, availableParallelism());
      report.figure(`${workload.name}: ${peer}, a second`, theirs);
      faster = Math.max(faster, theirs);
    }
    report.figure(`${workload.name}: ÷ the faster QuickJS peer`, ours / faster, { least: GOALS.pool[index] });
  }
  await threads.close();
}

export async function split(report, timing) {
  const [postgres, redis] = await Promise.all([startEmbeddedPostgres(newFolder()), launchRedis()]);
  const servers = { DATABASE_URL: postgres.url, REDIS_URL: redis.url };
  const services = await Promise.all(
    ["api", "worker"].map((role) => startService({ ...servers, SCRIPTYARD_ROLE: role })),
  );
  const tenant = await services[0].newTenant();
  await tenant(deploy("add", ADD.source));

  const env = { ...servers, PORT: String(await freePort()) };
  const plain = ["api", "worker"].map((role) =>
    launch(process.execPath, [packagePath("loadtest", "bench", "baseline.js"), role], { env }),
  );
  await until(() => plain[0].output.includes("listening"));
  const baseline = caller(`http://127.0.0.1:${env.PORT}`, "none");
  const request = execute("add", ADD.input);
  for (const each of [tenant, baseline]) checkValue(each.url, ADD, (await each(request)).value);

  const [ours, theirs] = await inTurns(
    [tenant, baseline].map((each) => (seconds) => drive(each, request, seconds)),
    timing,
  );
  report.figure("api and worker apart, on Redis, a second", ours);
  report.figure("plain baseline, a second", theirs);
  report.figure("÷ the baseline", ours / theirs, { least: GOALS.split });
  await Promise.all([...services, ...plain, redis].map((each) => each.stop()));
  await postgres.stop();
}

/** More callers than a tenant has direct runs, so that most wait in the queue. */
export async function crowd(report, timing) {
  const service = await startService();
  const tenant = await service.newTenant();
  await tenant(deploy("add", ADD.source));
  const request = execute("add", ADD.input);
  const [few, many] = await inTurns(
    [CONNECTIONS, 1_000].map((connections) => (seconds) => drive(tenant, request, seconds, { connections })),
    timing,
  );
  report.figure("add from 1,000 connections, a second", many);
  report.figure(`÷ from ${CONNECTIONS}`, many / few);
  await service.stop("SIGTERM");
}

export async function inline(report, timing) {
  const service = await startService();
  const tenant = await service.newTenant();
  await tenant(deploy("add", ADD.source));
  const withCode = (code) => ({ method: "POST", path: "/execute", body: JSON.stringify({ code, input: ADD.input }) });
  const [deployed, seen] = await inTurns(
    [execute("add", ADD.input), withCode(ADD.source)].map((request) => (s) => drive(tenant, request, s)),
    timing,
  );
  report.figure("code seen before ÷ deployed", seen / deployed, { least: 0.9 });

  // One at a time on both sides, so that a rate is the inverse of a latency.
  const unseen = (seconds) =>
    drive(tenant, withCode(`${ADD.source} // {n}`), seconds, { variants: 2 ** 31, connections: 1 });
  const [ours] = await inTurns([unseen], { ...timing, rounds: 1 });
  let faster = 0;
  for (const peer of QUICKJS_PEERS) faster = Math.max(faster, await measurePeer(peer, ADD, timing.seconds, 1));
  report.figure("code never seen: ms for POST /execute", 1_000 / ours);
  report.figure("the faster QuickJS peer: ms for a run", 1_000 / faster);
  report.figure("code never seen: time ÷ the peer's", faster / ours, { most: 1 });
  await service.stop("SIGTERM");
}
