// An operator replaces the processes one at a time, behind a balancer, while callers go on.

import { setTimeout as sleep } from "node:timers/promises";
import { expect, it, onTestFinished } from "vitest";
import { readMigrations } from "../../db/migrate.ts";
import { createScriptyard } from "../../sdk/index.ts";
import { nap } from "../servers/effects.ts";
import { newCluster, until } from "../service.ts";
import { BREAKPOINT, laterRelease } from "./later-release.ts";

const COMPATIBLE = `-- Works with releases since ${readMigrations().length - 1}.\n`;

const SOURCE = `import { kv, sleep } from "scriptyard";
  export default async ({ key, kind }) => {
    await kv.increment(key);
    if (kind === "naps") { ${nap(700)} }
    if (kind === "parks") await sleep("1s");
    return kv.increment(key);
  }`;

async function deploy(api) {
  const admin = await api.newTenant();
  await admin.deploy("job", SOURCE, { manifest: { capabilities: ["platform.kv"], limits: { timeout_ms: 60_000 } } });
  await admin.approveAll("job");
  return admin;
}

const statusOf = ({ url }) => fetch(`${url}/readyz`).then(async (response) => (await response.json()).status);

it("two apis and two workers are replaced under load: no request fails, and each run does its work once", async () => {
  const root = laterRelease(
    `${COMPATIBLE}ALTER TABLE executions ADD COLUMN later text;${BREAKPOINT}ALTER TABLE kv_entries ADD COLUMN later text;`,
    `${COMPATIBLE}DROP INDEX CONCURRENTLY IF EXISTS later;${BREAKPOINT}CREATE INDEX CONCURRENTLY later ON executions (later);`,
  );
  const cluster = await newCluster();
  onTestFinished(() => cluster.close());
  const roles = ["worker", "api", "worker", "api"];
  const old = await Promise.all(roles.map((role) => cluster.start({ SCRIPTYARD_ROLE: role })));
  const apis = new Set([old[1], old[3]]);
  const admin = await deploy(old[1]);
  let turn = 0;
  const balanced = async (request) => {
    const url = request.url.replace("http://balancer", [...apis][turn++ % apis.size].url);
    const { method, headers } = request;
    return fetch(url, { method, headers, body: request.body && (await request.text()) });
  };
  const yard = createScriptyard({ url: "http://balancer", key: admin.key, fetch: balanced });

  let [isOver, count] = [false, 0];
  const values = [];
  async function call(kind, isAsync) {
    while (!isOver) {
      const { id } = await yard.execute({ script: "job", input: { key: `run ${count++}`, kind }, async: isAsync });
      const { value, error } = await yard.waitFor(id);
      values.push(error ?? value);
      await sleep(20);
    }
  }
  const load = Promise.all(["quick", "naps", "parks"].flatMap((kind) => [call(kind, false), call(kind, true)]));
  load.catch(() => {});

  for (const [at, role] of roles.entries()) {
    const fresh = await cluster.start({ SCRIPTYARD_ROLE: role }, root);
    expect(await statusOf(old[at])).toBe("ready");
    if (role === "api") apis.add(fresh);
    // A balancer hears of the stop only a moment later.
    const stopped = old[at].stop("SIGTERM");
    await sleep(100);
    apis.delete(old[at]);
    expect(await stopped).toBe(0);
  }
  isOver = true;
  await load;
  expect(values).toEqual(Array(count).fill(2));
  expect(count).toBeGreaterThan(12);
  const [{ stored, isValid }] = await cluster.sql(
    `select (select count(*)::int from executions where status = 'succeeded') as stored,
       (select indisvalid from pg_index where indexrelid = 'later'::regclass) as "isValid"`,
  );
  expect([stored, isValid]).toEqual([count, true]);
  // The older release can still be started, which is how an upgrade is taken back.
  expect(await statusOf(await cluster.start({ SCRIPTYARD_ROLE: "api" }))).toBe("ready");
});

it("a process that cannot work with a later migration takes no more work, hands its runs over, and says so", async () => {
  const cluster = await newCluster();
  onTestFinished(() => cluster.close());
  const old = await cluster.start();
  const admin = await deploy(old);
  const code = `let n = 0; while (!(await scriptyard.kv.get("stop"))) { ${nap(100)} n = await scriptyard.kv.increment("n"); }`;
  await admin.deploy("loop", `export default async () => { ${code} return n; }`, {
    manifest: { capabilities: ["platform.kv"], limits: { timeout_ms: 100_000, host_calls: 10_000 } },
  });
  await admin.approveAll("loop");
  const { id } = await admin.execute({ script: "loop", async: true });
  await until(async () => (await admin.send("GET", "/scripts/loop/kv/n")).status === 200);

  const fresh = admin.at((await cluster.start({}, laterRelease("CREATE TABLE later (id int);"))).url);
  await until(async () => (await statusOf(old)) === "outdated");
  expect((await admin.send("POST", "/execute", { code: "1" })).status).toBe(503);
  expect((await fetch(`${old.url}/healthz`)).status).toBe(200);
  await until(async () => (await cluster.sql("select from processes")).length === 1);
  await fresh.put("/scripts/loop/kv/stop", { value: true });
  const { status, value, attempts } = await fresh.finished(id);
  expect([status, attempts, value]).toEqual(["succeeded", 1, (await fresh.get("/scripts/loop/kv/n")).value]);
  expect(await old.stop("SIGTERM")).toBe(0);
});
