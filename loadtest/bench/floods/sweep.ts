// Turns each route and each host call into one tenant's flood, while another tenant is timed.

import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { ROUTES } from "../../../api/routes/index.ts";
import { MB } from "../../../core/limits.ts";
import { Database } from "../../../db/database.ts";
import { startEmbeddedPostgres } from "../../../db/embedded/postgres.ts";
import type { Call, Caller, Execution } from "../../caller.ts";
import { newFolder } from "../../scratch.ts";
import { startService } from "../../service.ts";
import { percentile } from "../percentile.ts";
import type { Report } from "../report.ts";
import { pour, type Timing } from "../wrk.ts";
import { furnish, furnishUrl } from "./greedy.ts";
import { furnishHostCalls } from "./host-calls.ts";

const SLOW_COMMITS = ["commit_delay = 2000", "commit_siblings = 0"];
const COUNTER = {
  files: { "index.js": 'export default () => scriptyard.kv.increment("count")' },
  manifest: { capabilities: ["platform.kv"] },
};
const run = (body: object): Call => ({ method: "POST", path: "/execute", body });
/** In turn: a call that needs no database before its result, one that does, and a read. */
const QUIET_CALLS = [run({ code: "1 + 1" }), run({ script: "count" }), "/scripts"];

async function furnishQuiet(quiet: Caller): Promise<void> {
  const { grants } = await quiet<{ grants: { id: string }[] }>({
    method: "POST",
    path: "/scripts/count/versions",
    body: COUNTER,
  });
  for (const { id } of grants) await quiet({ method: "POST", path: `/grants/${id}/approve` });
  await quiet({
    method: "PUT",
    path: "/schedules/tick",
    body: { script: "count", cron: "* * * * * *", overlap: "allow" },
  });
}

/** A call starts every 20 ms, whether or not the last has been answered. */
async function timeQuiet(quiet: Caller, seconds: number): Promise<{ p95Ms: number; failures: number }> {
  const calls: Promise<number>[] = [];
  let failures = 0;
  for (const untilMs = Date.now() + 1_000 * seconds; Date.now() < untilMs; await sleep(20)) {
    const startedMs = performance.now();
    const answer = quiet<Partial<Execution>>(QUIET_CALLS[calls.length % QUIET_CALLS.length] as Call);
    const isGood = answer.then(
      ({ status = "succeeded" }) => status === "succeeded",
      () => false,
    );
    calls.push(
      isGood.then((good) => {
        if (!good) failures++;
        return performance.now() - startedMs;
      }),
    );
  }
  return { p95Ms: percentile(await Promise.all(calls), 0.95), failures };
}

/** The seconds, between its first tick and its last, for which no run was started. */
async function findMissedTicks(database: Database, tenantId: string): Promise<number[]> {
  const rows = await database.rows<{ ms: number }>(
    `with ticks as (
       select (metadata::json ->> 'scheduled_at')::timestamptz as at from executions where tenant_id = $1 and trigger = 'schedule')
     select (1000 * extract(epoch from at))::float8 as ms from (
       select generate_series(min(at), max(at), '1 second') as at from ticks except select at from ticks) missed`,
    [tenantId],
  );
  return rows.map(({ ms }) => ms);
}

/** `/healthz` needs only the main thread. It is asked until `signal` aborts, so also while a flood's work drains. */
async function watchPauses(url: string, signal: AbortSignal): Promise<{ atMs: number; ms: number }[]> {
  const pauses = [];
  for (; !signal.aborted; await sleep(50)) {
    const atMs = Date.now();
    await (await fetch(`${url}/healthz`)).text();
    pauses.push({ atMs, ms: Date.now() - atMs });
  }
  return pauses;
}

/** Answers anything with the most that a script may be given. On a thread, so that it delays no timing. */
const BACKEND = `
  const answer = Buffer.from(JSON.stringify({ value: Array(${Math.floor((4.5 * MB) / 40)}).fill({ id: "order-0123456789", total: 120.5 }) }));
  const server = require("node:http").createServer((request, response) => {
    request.resume().on("end", () => response.setHeader("content-type", "application/json").end(answer));
  });
  server.listen(0, "127.0.0.1", () => require("node:worker_threads").parentPort.postMessage(server.address().port));`;

async function startLargeBackend() {
  const thread = new Worker(BACKEND, { eval: true });
  const [port] = await once(thread, "message");
  return { thread, url: `http://127.0.0.1:${port}` };
}

/** `FLOODS` is a regular expression that keeps to some of them, by name. */
export async function floods(report: Report, timing: Timing) {
  // A p95 needs a hundred calls.
  const seconds = Math.max(timing.seconds, 2);
  const [postgres, backend] = await Promise.all([startEmbeddedPostgres(newFolder()), startLargeBackend()]);
  const database = new Database(postgres.url, { connections: 1, timeoutMs: 0 });
  await database.rows("create database other");
  for (const setting of SLOW_COMMITS) await database.rows(`alter database postgres set ${setting}`);
  const service = await startService({ DATABASE_URL: postgres.url, SCRIPTYARD_EGRESS_ALLOW: "127.0.0.1" });
  const [quiet, greedy] = [await service.newTenant(), await service.newTenant()];
  const callOf = await furnish(greedy, backend.url);
  const hostCalls = await furnishHostCalls(greedy, backend.url, postgres.url.replace("/postgres?", "/other?"));
  await furnishQuiet(quiet);

  // Reads come first and deletions last, so that each finds what it works on.
  const routes = ["GET", "PUT", "PATCH", "POST", "DELETE"].flatMap((method) =>
    ROUTES.filter((route) => route.method === method && route.access !== "operator"),
  );
  const atUrl: [string, Call][] = [
    ["callScriptUrl", await furnishUrl(greedy, "whole")],
    ["callScriptUrl, streamed", await furnishUrl(greedy, "streamed")],
  ];
  const all = [...hostCalls, ...atUrl, ...routes.map((route): [string, Call] => [route.id, callOf(route)])];
  const chosen = new RegExp(process.env.FLOODS ?? "");

  /** Ends what the last flood left, so that the next starts alone. */
  async function calmDown(): Promise<void> {
    // It is served after all that the flood left waiting.
    await greedy("/scripts").catch(() => {});
    const cancelQueued = `update executions set status = 'cancelled', finished_at = now() where tenant_id = $1 
      and (status = 'queued' or status = 'waiting' and script is not null)`;
    const running = "select id from executions where tenant_id = $1 and status = 'running'";
    for (let tries = 0, cpu = 0; tries < 240; tries++, await sleep(250)) {
      await database.rows(cancelQueued, [greedy.id]);
      const [before, left] = [cpu, await database.rows<{ id: string }>(running, [greedy.id])];
      // One that has ended meanwhile is refused.
      await Promise.allSettled(left.map(({ id }) => greedy({ method: "POST", path: `/executions/${id}/cancel` })));
      cpu = service.used().cpuSeconds;
      if (left.length === 0 && cpu - before < 0.05) return;
    }
  }

  await timeQuiet(quiet, 2);
  await calmDown();
  report.figure("alone: p95 ms", (await timeQuiet(quiet, seconds)).p95Ms);
  let failed = 0;
  const begun: { name: string; atMs: number }[] = [];
  const floodAt = (atMs: number): string => begun.findLast((flood) => flood.atMs <= atMs)?.name ?? "nothing";
  const watch = new AbortController();
  const pauses = watchPauses(quiet.url, watch.signal);
  if (chosen.test("ticks")) {
    begun.push({ name: "ticks", atMs: Date.now() });
    await database.rows("update schedules set cron = '* * * * * *', next_at = now() where tenant_id = $1", [greedy.id]);
    const { p95Ms, failures } = await timeQuiet(quiet, 2 * seconds);
    failed += failures;
    report.figure("beside schedules that all tick every second: p95 ms", p95Ms, { most: 100 });
    await database.rows("update schedules set next_at = now() + interval '1 day' where tenant_id = $1", [greedy.id]);
    await calmDown();
  }
  for (const [name, call] of all.filter(([name]) => chosen.test(name))) {
    begun.push({ name, atMs: Date.now() });
    // A script takes a while to make its data.
    const span = hostCalls.has(name) ? 2 * seconds : seconds;
    const [{ p95Ms, failures }, poured] = await Promise.all([timeQuiet(quiet, span), pour(greedy, call, span)]);
    failed += failures;
    report.figure(`beside ${name} (${poured.requests} answered, ${poured.refused} refused): p95 ms`, p95Ms, {
      most: 100,
    });
    await calmDown();
  }
  watch.abort();
  const longest = new Map((await pauses).sort((a, b) => a.ms - b.ms).map(({ atMs, ms }) => [floodAt(atMs), ms]));
  for (const [name, ms] of [...longest].sort((a, b) => b[1] - a[1]).slice(0, 10))
    report.figure(`the slowest /healthz, beside ${name} or as it drained: ms`, ms);
  report.figure("failed calls of the quiet tenant", failed, { most: 0 });
  const missed = await findMissedTicks(database, quiet.id);
  const ticked = await quiet<{ data: unknown[] }>("/executions?trigger=schedule&limit=1");
  report.figure("missed ticks of the quiet tenant", ticked.data.length > 0 ? missed.length : Number.NaN, { most: 0 });
  const floodsMissed = missed.map(floodAt);
  for (const name of new Set(floodsMissed))
    report.figure(`of those, beside ${name}`, floodsMissed.filter((each) => each === name).length);

  await Promise.all([service.stop(), database.close()]);
  await postgres.stop();
  await backend.thread.terminate();
}
