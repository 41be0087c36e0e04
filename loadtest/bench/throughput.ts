// Scriptyard beside its peers.

import { availableParallelism } from "node:os";
import { compile } from "../../compiler/compile.ts";
import { DEFAULT_RUN_LIMITS } from "../../core/limits.ts";
import { packagePath } from "../../core/paths.ts";
import { startEmbeddedPostgres } from "../../db/embedded/postgres.ts";
import { loadAssets } from "../../sandbox/protocol/assets.ts";
import { sourceOf } from "../../sandbox/protocol/runner.ts";
import { Pool } from "../../sandbox/scheduler/pool.ts";
import { poolSize } from "../../sandbox/scheduler/size.ts";
import { freePort, launch, launchRedis, until } from "../../test/processes.ts";
import type { RunRequest } from "../../worker/run/request.ts";
import { Run } from "../../worker/run/run.ts";
import { caller, type Execution } from "../caller.ts";
import { deploy, execute } from "../requests.ts";
import { newFolder } from "../scratch.ts";
import { startService } from "../service.ts";
import { measurePeer, QUICKJS_PEERS, startWorkerd } from "./peers.ts";
import { buildProgram } from "./program.ts";
import type { Report } from "./report.ts";
import { ADD, checkValue, deployAll, LIBRARIES, WORKLOADS, type Workload } from "./workloads.ts";
import { CONNECTIONS, drive, inTurns, sharesOf, type Timing } from "./wrk.ts";

const GOALS = { warm: [0.8, 0.5, 0.2, 0.1], fresh: 15, pool: [25, 25, 40, 10], split: 1.5 };

export async function http(report: Report, timing: Timing) {
  const service = await startService();
  const tenant = await service.newTenant();
  await deployAll(tenant);
  for (const [index, workload] of WORKLOADS.entries()) {
    const { name, input } = workload;
    const request = execute(name, input);
    const workerd = await startWorkerd(workload);
    const warm = { ...request, path: "/warm" };
    const fresh = { ...request, path: "/fresh" };
    checkValue("Scriptyard", workload, (await tenant<Execution>(request)).value);
    for (const each of [warm, fresh])
      checkValue("workerd", workload, (await caller(workerd.url, "")<Execution>(each)).value);

    // In a process of its own each time, since it leaves workerd with many isolates to clear away.
    const driveFresh = async (seconds: number) => {
      const spent = await startWorkerd(workload);
      return drive(spent, fresh, seconds).finally(() => spent.stop());
    };
    const [bare, keyed] = await sharesOf(
      (s) => drive(workerd, warm, s),
      [(s) => drive(tenant, request, s), (s) => drive(tenant, request, s, { isKeyed: true })],
      timing,
    );
    const [ours, kept] = [keyed.perSecond, keyed.perSecond / keyed.ratio];
    // Its first answers to 32 callers take about a second.
    const [made] = await inTurns([driveFresh], { seconds: Math.max(timing.seconds, 4), rounds: 1 });
    await workerd.stop();
    report.figure(`${name}: POST /execute, a second`, bare.perSecond);
    report.figure(`${name}: with a key, as the SDK sends it, a second`, ours);
    report.figure(`${name}: workerd warm, a second`, kept);
    report.figure(`${name}: workerd fresh, a second`, made);
    report.figure(`${name}: ÷ workerd warm`, bare.ratio, { least: GOALS.warm[index] });
    report.figure(`${name}: the same in the worst round`, bare.lowestRatio);
    report.figure(`${name}: with a key ÷ workerd warm`, keyed.ratio);
    report.figure(`${name}: with a key ÷ workerd fresh`, ours / made, { least: GOALS.fresh });
    report.chart.push({ name, ours, kept, made });
  }
  await service.stop("SIGTERM");
}

export async function isolation(report: Report, timing: Timing) {
  const services = await Promise.all([startService(), startService({ SCRIPTYARD_ISOLATION: "off" })]);
  const [isolated, open] = await Promise.all([services[0].newTenant(), services[1].newTenant()]);
  await Promise.all([isolated, open].map(deployAll));
  for (const { name, input } of WORKLOADS) {
    const request = execute(name, input);
    const [share] = await sharesOf((s) => drive(open, request, s), [(s) => drive(isolated, request, s)], timing);
    report.figure(`${name}: in a sandbox process ÷ in the worker`, share.ratio, { least: 0.85 });
  }
  await Promise.all(services.map((each) => each.stop("SIGTERM")));
}

async function measurePool(pool: Pool, workload: Workload, seconds: number) {
  const compiled = await compile({ files: { "index.js": workload.source }, libraries: LIBRARIES });
  if (!compiled.ok) throw new Error(`${workload.name} does not compile: ${compiled.errors[0]?.message}`);
  const { program } = compiled;
  const loaded = sourceOf(program, {}, false);
  const request: RunRequest = {
    tenantId: "bench",
    source: loaded,
    limits: DEFAULT_RUN_LIMITS,
    input: JSON.stringify(workload.input),
    host: () => Promise.reject(new Error("No workload makes a host call.")),
  };
  const right = JSON.stringify(workload.value);
  const runFor = async (ms: number) => {
    const startedMs = performance.now();
    let runs = 0;
    const lane = async () => {
      for (; performance.now() < startedMs + ms; runs++) {
        const { value } = await new Run(pool, request).outcome;
        if (value !== right) checkValue("The pool", workload, JSON.parse(value ?? "null"));
      }
    };
    await Promise.all(Array.from({ length: CONNECTIONS }, lane));
    return (1_000 * runs) / (performance.now() - startedMs);
  };
  await runFor(1_000);
  return runFor(1_000 * seconds);
}

/** Each peer gets a process for each core, as the pool has a thread for each. */
export async function pool(report: Report, { seconds }: Timing) {
  const threads = new Pool(await loadAssets(), poolSize());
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

export async function split(report: Report, timing: Timing) {
  const [postgres, redis] = await Promise.all([startEmbeddedPostgres(newFolder()), launchRedis()]);
  const servers = { DATABASE_URL: postgres.url, REDIS_URL: redis.url };
  const start = (role: string, more = {}) => startService({ ...servers, SCRIPTYARD_ROLE: role, ...more });
  const services = await Promise.all([start("api"), start("worker"), start("api", { SCRIPTYARD_DISPATCH: "queue" })]);
  const tenant = await services[0].newTenant();
  await tenant(deploy("add", ADD.source));

  const env = { ...servers, PORT: String(await freePort()) };
  const program = buildProgram(packagePath("loadtest", "bench", "baseline.ts"), packagePath());
  const plain = ["api", "worker"].map((role) => launch(process.execPath, [program, role], { env }));
  await until(() => plain[0]?.output.includes("listening"));
  const baseline = caller(`http://127.0.0.1:${env.PORT}`, "none");
  const request = execute("add", ADD.input);
  for (const each of [tenant, baseline]) checkValue(each.url, ADD, (await each<Execution>(request)).value);

  const [ours, theirs] = await inTurns([(s) => drive(tenant, request, s), (s) => drive(baseline, request, s)], timing);
  report.figure("api and worker apart, on Redis, a second", ours);
  report.figure("plain baseline, a second", theirs);
  report.figure("÷ the baseline", ours / theirs, { least: GOALS.split });
  const keyed = (url: string) => (s: number) => drive({ url, key: tenant.key }, request, s, { isKeyed: true });
  const [queued] = await sharesOf(keyed(tenant.url), [keyed(services[2].url)], timing);
  report.figure("with a key: through the queue ÷ by the fast path", queued.ratio);
  await Promise.all([...services, ...plain, redis].map((each) => each.stop()));
  await postgres.stop();
}

export async function inline(report: Report, timing: Timing) {
  const service = await startService();
  const tenant = await service.newTenant();
  await tenant(deploy("add", ADD.source));
  const withCode = (code: string) => ({
    method: "POST",
    path: "/execute",
    body: JSON.stringify({ code, input: ADD.input }),
  });
  const [deployed, seen] = await inTurns(
    [(s) => drive(tenant, execute("add", ADD.input), s), (s) => drive(tenant, withCode(ADD.source), s)],
    timing,
  );
  report.figure("code seen before ÷ deployed", seen / deployed, { least: 0.9 });

  // One at a time on both sides, so that a rate is the inverse of a latency.
  const unseen = (seconds: number) =>
    drive(tenant, withCode(`${ADD.source} // {n}`), seconds, { variants: 2 ** 31, connections: 1 });
  const [ours] = await inTurns([unseen], { ...timing, rounds: 1 });
  let faster = 0;
  for (const peer of QUICKJS_PEERS) faster = Math.max(faster, await measurePeer(peer, ADD, timing.seconds, 1));
  report.figure("code never seen: ms for POST /execute", 1_000 / ours);
  report.figure("the faster QuickJS peer: ms for a run", 1_000 / faster);
  report.figure("code never seen: time ÷ the peer's", faster / ours, { most: 1 });
  await service.stop("SIGTERM");
}
