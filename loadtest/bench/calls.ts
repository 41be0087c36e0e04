// The calls that users make, each as a share of a bare `add`.

import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { FETCH, URLS } from "../../core/limits.ts";
import { startEmbeddedPostgres } from "../../db/embedded/postgres.ts";
import { launchRedis } from "../../test/processes.ts";
import { startBackend } from "../../test/servers/backend.ts";
import type { Caller } from "../caller.ts";
import { deploy, execute, SUM } from "../requests.ts";
import { newFolder } from "../scratch.ts";
import { startService } from "../service.ts";
import type { Report } from "./report.ts";
import { ADD, deployAll, RENDER } from "./workloads.ts";
import { drive, sharesOf, type Timing } from "./wrk.ts";

const QUEUED = 10_000;
const BARE = execute("add", SUM.input);
const HANDLER = 'export default { fetch: () => new Response("ok") };';
const RIGHT = `"status":"succeeded","value":${SUM.value},`;

/** Answers at once, and for less than an HTTP server would cost: it shares the cores with the service. */
export const BACKEND = `
  const answer = 'HTTP/1.1 200 OK\\r\\ncontent-type: application/json\\r\\ncontent-length: 11\\r\\n\\r\\n{"value":2}';
  const server = require("node:net").createServer((socket) => {
    socket.on("error", () => {}).on("data", (chunk) => chunk.includes(" HTTP/1.1\\r\\n") && socket.write(answer));
  });
  server.listen(0, "127.0.0.1", () => require("node:worker_threads").parentPort.postMessage(server.address().port));`;

/** Gives the path of the script that has a URL. */
export async function furnish(tenant: Caller, backendUrl: string): Promise<string> {
  const put = (path: string, body: object) => tenant({ method: "PUT", path, body });
  const gated = { description: "Gives 2", capability: "numbers" };
  const bindings = { later: { ...gated, async: true }, now: gated };
  const capabilities = { numbers: { description: "Numbers" } };
  await put("/manifests/shop", { xript: "0.7", name: "shop", capabilities, bindings });
  await put("/manifests/shop/endpoint", { url: backendUrl });
  const permissions = { allowed_urls: [`${backendUrl}/*`], max_fetch_per_minute: FETCH.maxPerMinute };
  const scripts: Record<string, [two: string, manifest: object]> = {
    binding: ["await later()", { capabilities: ["numbers"] }],
    ten: [
      "await (async () => { for (let n = 1; n < 10; n++) await later(); return later(); })()",
      { capabilities: ["numbers"] },
    ],
    blocking: ["now()", { capabilities: ["numbers"] }],
    kv: ['await scriptyard.kv.get("two")', { capabilities: ["platform.kv"] }],
    served: ["", { capabilities: ["platform.http"] }],
    fetch: [`(await (await fetch("${backendUrl}/two")).json()).value`, { permissions }],
  };
  for (const [name, [two, manifest]] of Object.entries(scripts)) {
    const body = {
      app: "shop",
      files: { "index.js": two ? `export default async ({ a }) => a + ${two};` : HANDLER },
      manifest,
    };
    const path = `/scripts/${name}/versions`;
    const { grants } = await tenant<{ grants: { id: string }[] }>({ method: "POST", path, body });
    for (const { id } of grants) await tenant({ method: "POST", path: `/grants/${id}/approve` });
  }
  await put("/scripts/kv/kv/two", { value: 2 });
  await deployAll(tenant);
  const cached = { files: { "index.js": RENDER.source }, manifest: { cache: { ttl_seconds: 3_600 } } };
  await tenant({ method: "POST", path: "/scripts/cached/versions", body: cached });
  const { url } = (await put("/scripts/served/url", { requests_per_minute: URLS.maxPerMinute })) as { url: string };
  return new URL(url).pathname;
}

/** From the first batch being sent until none is left unfinished. */
export async function runQueued(tenant: Caller): Promise<{ perSecond: number }> {
  const startedMs = performance.now();
  const body = { script: "add", inputs: Array(1_000).fill(SUM.input), async: true };
  for (let sent = 0; sent < QUEUED; sent += 1_000) await tenant({ method: "POST", path: "/execute/batch", body });
  const has = async (status: string) =>
    (await tenant<{ data: unknown[] }>(`/executions?status=${status}&limit=1`)).data.length > 0;
  while ((await has("queued")) || (await has("running"))) await sleep(25);
  const perSecond = (1_000 * QUEUED) / (performance.now() - startedMs);
  if (await has("failed")) throw new Error("A queued execution failed.");
  return { perSecond };
}

/** `CALLS` is a regular expression that keeps to some of them, by name. */
export async function calls(report: Report, timing: Timing) {
  const backend = new Worker(BACKEND, { eval: true });
  const [[port], service] = await Promise.all([
    once(backend, "message"),
    startService({ SCRIPTYARD_EGRESS_ALLOW: "127.0.0.1" }),
  ]);
  const tenant = await service.newTenant();
  const path = await furnish(tenant, `http://127.0.0.1:${port}`);
  const calling = (script: string, more?: object) => (seconds: number) =>
    drive(tenant, execute(script, SUM.input), seconds, { success: RIGHT, ...more });
  const all: [name: string, goal: number, measure: (seconds: number) => Promise<{ perSecond: number }>][] = [
    ["with a new Idempotency-Key", 0.7, calling("add", { isKeyed: true })],
    ["one gated binding", 0.35, calling("binding")],
    ["ten gated bindings in sequence", 0.03, calling("ten")],
    ["one blocking binding", 0.3, calling("blocking")],
    ["one kv read", 0.5, calling("kv")],
    ["one fetch", 0.3, calling("fetch")],
    ["a URL that answers ok", 0.7, (s) => drive({ ...tenant, key: "" }, { method: "GET", path }, s, { success: "ok" })],
    ["render, from the cache", 1, (s) => drive(tenant, execute("cached", RENDER.input), s)],
    ["512 callers", 0.8, calling("add", { connections: 512 })],
    ["10,000 queued, to their end", 1, () => runQueued(tenant)],
  ];
  const chosen = all.filter(([name]) => new RegExp(process.env.CALLS ?? "").test(name));
  const shares = await sharesOf(
    calling("add"),
    chosen.map(([, , measure]) => measure),
    timing,
  );
  for (const [index, [name, least]] of chosen.entries()) {
    const { perSecond = 0, ratio = 0 } = shares[index] ?? {};
    report.figure(`${name} (${Math.round(perSecond)} a second) ÷ a bare add`, ratio, { least });
  }
  await Promise.all([service.stop("SIGTERM"), backend.terminate()]);
}

export async function callsApart(report: Report, timing: Timing) {
  const [postgres, redis] = await Promise.all([startEmbeddedPostgres(newFolder()), launchRedis()]);
  const start = (role: string) =>
    startService({ DATABASE_URL: postgres.url, REDIS_URL: redis.url, SCRIPTYARD_ROLE: role });
  const services = await Promise.all([start("api"), start("worker")]);
  const tenant = await services[0].newTenant();
  await tenant(deploy("add", ADD.source));
  const [keyed] = await sharesOf(
    (s) => drive(tenant, BARE, s),
    [(s) => drive(tenant, BARE, s, { isKeyed: true })],
    timing,
  );
  const name = `api and worker apart, with a key (${Math.round(keyed.perSecond)} a second) ÷ without`;
  report.figure(name, keyed.ratio, { least: 0.7 });
  await Promise.all([...services, redis].map((each) => each.stop()));
  await postgres.stop();
}

/** Failing runs of a tenant that has an alert for them, beside one that has none. */
export async function alerts(report: Report, timing: Timing) {
  const [service, receiver] = await Promise.all([
    startService({ SCRIPTYARD_EGRESS_ALLOW: "127.0.0.1" }),
    startBackend(() => ({})),
  ]);
  const [silent, alerted] = [await service.newTenant(), await service.newTenant()];
  const body = { url: receiver.url, on: ["execution.failed", "execution.recovered"], quiet_seconds: 5 };
  await alerted({ method: "PUT", path: "/alerts/all", body });
  for (const each of [silent, alerted])
    await each(deploy("half", "export default (n) => { if (n) throw new Error(); }"));
  for (const [input, status] of ["succeeded", "failed"].entries()) {
    const calling = (tenant: Caller) => (s: number) => drive(tenant, execute("half", input), s, { success: status });
    const [{ ratio }] = await sharesOf(calling(silent), [calling(alerted)], timing);
    report.figure(`runs that ${status}, with an alert ÷ without`, ratio, { least: 0.9 });
  }
  const counts = () => receiver.requests.map(({ call }) => (call?.data as { count: number } | undefined)?.count ?? 0);
  await sleep(7_000);
  const { data } = await alerted<{ data: { failed: number }[] }>("/usage");
  const failed = data.reduce((sum, row) => sum + row.failed, 0);
  const told = counts().reduce((sum, count) => sum + count, 0);
  report.figure(`failures told of in ${counts().length} messages ÷ the ${failed} in usage`, told / failed, {
    least: 1,
    most: 1,
  });
  receiver.close();
  await service.stop("SIGTERM");
}
