// One worker is lost with many runs in hand, and each test looks at what became of one of them.

import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { signalSandboxes } from "../sandbox-processes.ts";
import { startBackend } from "../servers/backend.ts";
import { nap, startEffects } from "../servers/effects.ts";
import { newCluster, newDatabase, query, until } from "../service.ts";

const LIMITS = { timeout_ms: 100_000 };
const HEAD = `import { db, execution, kv, metric, publish, queue, sleep } from "scriptyard";`;

/** Each run gets as far as the call that the backend holds, or to its own `napped`, and is there when the trouble comes. */
const SCRIPTS = {
  safe: `console.log("before"); const [seen, first] = [Math.random() + " " + Date.now(), await charge()];
    const held = await waitSafely(seen); console.log("after"); await charge(seen); return [first, held, execution.attempt];`,
  unsafe: `console.log("before"); await charge(); const held = await wait(); await charge(); return held;`,
  blocking: `const timer = new Promise((done) => setTimeout(done, 1)); chargeNow(); const held = hold(); await timer; return held;`,
  together: `return Promise.all([wait(), charge()]);`,
  answered: `await charge(); await kv.set("napped", 1); ${nap(4_000)} await charge(); return execution.attempt;`,
  own: `metric("orders"); await kv.increment("n"); await queue.push("jobs", 1); await publish("news", 1); await waitSafely();
    return kv.increment("n");`,
  get: `return (await fetch(input + "/held/get")).text();`,
  keyed: `const headers = { "idempotency-key": crypto.randomUUID() };
    return (await fetch(input + "/held/keyed", { method: "POST", headers })).text();`,
  post: `return (await fetch(input + "/held/post", { method: "POST" })).text();`,
  getBody: `const answer = await fetch(input + "/slow/get"); await charge(); return answer.text();`,
  postBody: `const answer = await fetch(input + "/slow/post", { method: "POST" }); await charge(); return answer.text();`,
  large: `const text = await (await fetch(input + "/large")).text(); await waitSafely(); return text.length;`,
  woken: `await charge(); await sleep("1s"); await charge(); await waitSafely(); return "done";`,
  transaction: `await db.query("shop", "begin"); await db.query("shop", "insert into orders values (1)"); await waitSafely();
    await db.query("shop", "insert into orders values (2)"); await db.query("shop", "commit"); return "committed";`,
};

async function start(trouble) {
  const [cluster, effects, shop] = await Promise.all([newCluster(), startEffects(), newDatabase()]);
  const gate = {};
  gate.promise = new Promise((resolve) => Object.assign(gate, { resolve }));
  const site = await startBackend(async (_, response, { url }) => {
    if (url === "/large") return void response.end("x".repeat(3_000_000));
    if (url.startsWith("/slow")) response.write("start ");
    await gate.promise;
    response.end("end");
  });
  const startWorker = () => cluster.start({ SCRIPTYARD_ROLE: "worker" });
  const [api, worker] = await Promise.all([cluster.start({ SCRIPTYARD_ROLE: "api" }), startWorker()]);
  const tenant = await effects.install(await api.newTenant());
  await query(shop, "create table orders (n int)");
  await tenant.put("/databases/shop", { url: shop });
  const manifest = {
    capabilities: ["platform.kv", "platform.queue.jobs", "platform.db.shop"],
    permissions: { allowed_urls: [`${site.url}/*`], send: ["news"] },
  };
  const ids = {};
  const names = Object.keys(SCRIPTS);
  for (const name of names) {
    await tenant.deploy(name, `${HEAD} export default async (input) => { ${SCRIPTS[name]} }`, {
      app: "effects",
      manifest,
    });
    await tenant.approveAll(name);
  }
  for (const script of names)
    ids[script] = (await tenant.execute({ script, input: site.url, async: true, limits: LIMITS })).id;
  const callsOf = async (name) => (await tenant.get(`/executions/${ids[name]}/calls`)).data;
  const hits = (path) => site.requests.filter(({ url }) => url === path);
  const hasArrived = async (name) => {
    const calls = await callsOf(name);
    if (name === "answered") return calls.at(-1)?.name === "kv.set";
    if (/^(get|keyed|post)$/.test(name)) return hits(`/held/${name}`).length > 0;
    if (/Body|together/.test(name) && calls.find((call) => call.name === "charge")?.outcome !== "succeeded")
      return false;
    return name.endsWith("Body") || effects.callsOf(ids[name]).some(({ binding }) => /^(wait|hold)/.test(binding));
  };
  for (const name of names) await until(() => hasArrived(name));

  const letGo = () => {
    effects.letGo();
    gate.resolve();
  };
  await trouble({ cluster, tenant, worker, startWorker, letGo });
  return {
    ids,
    tenant,
    effects,
    hits,
    callsOf,
    ended: (name) => tenant.finished(ids[name]),
    count: (name, binding) => effects.count(ids[name], binding),
    orders: () => query(shop, "select n from orders"),
    close: () => Promise.all([cluster.close(), effects.close(), site.close()]),
  };
}

describe("after kill -9", () => {
  let yard;
  beforeAll(async () => {
    yard = await start(async ({ cluster, worker, startWorker, letGo }) => {
      await worker.stop("SIGKILL");
      letGo();
      await cluster.sql("update processes set seen_at = now() - interval '1 minute' where role = 'worker'");
      await startWorker();
    });
  }, 120_000);
  afterAll(() => yard.close());

  it("a run goes on, repeats no answered call, and sends an idempotent one again as it was", async () => {
    const { value, logs, attempts, usage } = await yard.ended("safe");
    const sent = yard.effects.callsOf(yard.ids.safe);
    expect(sent.map(({ binding }) => binding)).toEqual(["charge", "waitSafely", "waitSafely", "charge"]);
    expect(sent[2]).toEqual(sent[1]);
    expect([sent[3].args, value, attempts]).toEqual([sent[1].args, [sent[0].call_id, sent[1].call_id, 2], 2]);
    expect(logs).toMatchObject([
      { message: "before", attempt: 1 },
      { message: "after", attempt: 2 },
    ]);
    expect(usage.host_calls).toBe(3);
    expect((await yard.callsOf("safe")).map(({ name, outcome, attempt }) => `${attempt} ${name} ${outcome}`)).toEqual([
      "1 charge succeeded",
      "1 waitSafely unknown",
      "2 waitSafely succeeded",
      "2 charge succeeded",
      "2 execution succeeded",
    ]);
  });

  it.each(["safe", "own", "getBody", "large", "woken"])("the run %s replays the same", async (name) => {
    expect(await yard.ended(name)).toMatchObject({ status: "succeeded", attempts: 2 });
    expect(await yard.tenant.post(`/executions/${yard.ids[name]}/replay`)).toMatchObject({ same: true, changes: [] });
  });

  it.each([
    ["unsafe", "wait"],
    ["blocking", "hold"],
    ["together", "wait"],
  ])("the run %s fails over its call in flight, and a retry goes on from that call", async (name, binding) => {
    const { tenant, ids, ended, effects } = yard;
    const lost = await ended(name);
    expect(lost).toMatchObject({
      attempts: 1,
      error: { code: "worker_lost", message: expect.stringContaining(`${binding}()`) },
    });
    const listed = await tenant.get(`/executions/${ids[name]}/calls`);
    expect([listed.complete, listed.data.at(-1)]).toMatchObject([true, { name: binding, outcome: "unknown" }]);
    expect(lost.logs.length).toBe(name === "unsafe" ? 1 : 0);

    const retried = await (await tenant.as("developer")).send("POST", `/executions/${ids[name]}/retry`);
    expect(retried).toMatchObject({ status: 202, body: { id: ids[name], status: "queued" } });
    expect(await ended(name)).toMatchObject({ status: "succeeded", attempts: 2, logs: lost.logs });
    const callIds = effects.callsOf(ids[name]).map((call) => call.call_id);
    expect([yard.count(name, binding), callIds.length - new Set(callIds).size]).toEqual([2, 1]);
    const audit = await tenant.get(`/audit?execution_id=${ids[name]}&action=execution.retried`);
    expect(audit.data).toMatchObject([{ details: { after: "worker_lost", unknown_calls: 1 } }]);
  });

  it("a run that was waiting for a timer of its own is not lost", async () => {
    expect([(await yard.ended("answered")).status, yard.count("answered")]).toEqual(["succeeded", 2]);
  });

  it("the service's own writes happen once, and measurements are kept", async () => {
    expect((await yard.ended("own")).value).toBe(2);
    expect((await yard.tenant.get("/queues/jobs/messages")).data).toHaveLength(1);
    expect((await yard.tenant.get("/scripts/own/metrics")).data).toMatchObject([{ name: "orders", count: 1 }]);
  });

  it("a GET and a request with an Idempotency-Key are sent again, and another POST is not", async () => {
    const [get, keyed, post] = await Promise.all(["get", "keyed", "post"].map(yard.ended));
    expect([get.value, keyed.value, post.error.code]).toEqual(["end", "end", "worker_lost"]);
    const keys = yard.hits("/held/keyed").map(({ headers }) => headers["idempotency-key"]);
    expect([keys.length, new Set(keys).size, yard.hits("/held/post").length]).toEqual([2, 1, 1]);
  });

  it("a body that was still arriving is fetched again, unasked only if that is safe", async () => {
    expect([(await yard.ended("getBody")).value, yard.count("getBody")]).toEqual(["start end", 1]);
    expect((await yard.ended("postBody")).error.code).toBe("worker_lost");
    expect([(await yard.callsOf("postBody")).at(-1).outcome, yard.hits("/slow/post").length]).toEqual(["unknown", 1]);
    await yard.tenant.post(`/executions/${yard.ids.postBody}/retry`);
    expect([(await yard.ended("postBody")).value, yard.count("postBody")]).toEqual(["start end", 1]);
  });

  it("a run goes on from a large answer, and from after a park", async () => {
    expect([(await yard.ended("large")).value, yard.hits("/large").length]).toEqual([3_000_000, 1]);
    expect([(await yard.ended("woken")).value, yard.count("woken")]).toEqual(["done", 2]);
  });

  it("the rest of a transaction that was rolled back is refused, not committed alone", async () => {
    expect((await yard.ended("transaction")).error.message).toMatch(/transaction was rolled back/);
    expect(await yard.orders()).toEqual([]);
  });
});

describe.each([
  [
    "SIGTERM",
    async ({ tenant, worker, startWorker, letGo }) => {
      worker.child.kill("SIGTERM");
      await until(async () => (await tenant.get("/executions?status=queued")).data.length > 0);
      letGo();
      expect(await worker.exited).toBe(0);
      await startWorker();
    },
  ],
  [
    "the loss of the sandbox process",
    async ({ worker, letGo }) => {
      signalSandboxes(worker.child.pid, "SIGKILL");
      letGo();
    },
  ],
])("after %s", (_, trouble) => {
  it("every run succeeds in its first attempt, and no call is sent twice", { timeout: 180_000 }, async (context) => {
    const yard = await start(trouble);
    context.onTestFinished(yard.close);
    for (const name of Object.keys(SCRIPTS))
      expect.soft(await yard.ended(name), name).toMatchObject({ status: "succeeded", error: null, attempts: 1 });
    const callIds = yard.effects.requests.map(({ call }) => call.call_id);
    expect(new Set(callIds).size).toBe(callIds.length);
    expect(["/held/post", "/slow/post", "/slow/get"].map((path) => yard.hits(path).length)).toEqual([1, 1, 1]);
    expect((await yard.ended("safe")).logs.map(({ message }) => message)).toEqual(["before", "after"]);
    expect(await yard.orders()).toEqual([{ n: 1 }, { n: 2 }]);
    expect((await yard.tenant.get("/scripts/own/metrics")).data).toMatchObject([{ name: "orders", count: 1 }]);
  });
});
