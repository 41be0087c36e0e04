import { readFileSync } from "node:fs";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { firstIdAt } from "../../core/ids.ts";
import { packagePath } from "../../core/paths.ts";
import { Database } from "../../db/database.ts";
import { createScriptyard } from "../../sdk/index.ts";
import { deployGranted } from "../../test/granted.ts";
import { startBackend } from "../../test/servers/backend.ts";
import { startEffects } from "../../test/servers/effects.ts";
import { newDatabase, openService, query, until } from "../../test/service.ts";
import { applyRetention } from "../background/retention.ts";

const service = await openService();
const effects = await startEffects();
afterAll(() => effects.close());
const admin = await effects.install(await service.newTenant());

const W = "const { sleep, waitFor, signalUrl } = scriptyard;\n";
const signal = (id, name, data, caller = admin) => caller.post(`/executions/${id}/signals/${name}`, { data });
const parkedAt = (id, name, caller = admin) =>
  until(async () => (await caller.get(`/executions/${id}`)).waiting_for?.signals.includes(name));

async function resumed(id, data, caller = admin) {
  await signal(id, "go", data, caller);
  return caller.finished(id);
}

/** A deployed script that does `before`, is parked until the signal "go", and gives `after`. */
async function parkedScript(before, after, manifest) {
  const script = await deployGranted(admin, `${W}${before}; await waitFor("go"); return ${after};`, manifest);
  const { id, status, error } = await script.execute();
  expect([status, error]).toEqual(["waiting", null]);
  return { ...script, id };
}

describe("a run that waits", () => {
  test.each([
    ["skips the queue", {}],
    ["goes through it", { retry: { attempts: 2 } }],
  ])("gives a caller that %s a 202 as it parks, and wakes when it is due", async (_, more) => {
    const code = `${W}console.log("before"); const from = Date.now(); await sleep("1s"); console.log("after"); Date.now() - from`;
    const { status, body } = await admin.send("POST", "/execute", { code, ...more });
    expect([status, body.status, body.waiting_for.signals, body.finished_at]).toEqual([202, "waiting", [], null]);
    expect(Date.parse(body.waiting_for.until) - Date.parse(body.created_at)).toBeGreaterThanOrEqual(1_000);
    const ended = await admin.finished(body.id);
    expect(ended).toMatchObject({ status: "succeeded", attempts: 1, waiting_for: null });
    expect(ended.value).toBeGreaterThanOrEqual(1_000);
    expect(ended.logs.map(({ message, at_ms }) => [message, at_ms >= 999])).toEqual([
      ["before", false],
      ["after", true],
    ]);
  });

  test("repeats no side effect, log line, metric or audit entry, and replays without waiting", async () => {
    const source = `${W}for (const name of ["a", "b"]) { console.log(name); metric("turns"); await kv.increment(name); await waitFor(name); } await kv.list()`;
    const script = await deployGranted(admin, source, { capabilities: ["platform.kv", "platform.eval"] });
    const { id } = await script.execute();
    await signal(id, "a");
    await parkedAt(id, "b");
    await signal(id, "b");
    const ended = await admin.finished(id);
    expect(ended.logs.map((log) => log.message)).toEqual(["a", "b"]);
    for (const key of "ab") expect((await admin.get(`/scripts/${script.name}/kv/${key}`)).value).toBe(1);
    expect((await admin.get(`/scripts/${script.name}/metrics`)).data[0]).toMatchObject({ count: 2 });
    const audit = (await admin.get(`/audit?execution_id=${id}`)).data.reverse();
    expect(audit.map(({ details }) => details.binding ?? details.name)).toEqual([
      "eval",
      "kv.increment",
      "a",
      "kv.increment",
      "b",
      "kv.list",
    ]);
    expect(await admin.post(`/executions/${id}/replay`)).toMatchObject({ same: true });
    expect(await service.sql("select from signals where execution_id = $1", [id])).toEqual([]);
  });

  test("is compared with a version that sleeps otherwise, under the limits of all its segments", async () => {
    const source = (time) =>
      `${W}await kv.get("a"); await Promise.race([sleep("${time}"), waitFor("go")]); await kv.get("b"); "${time}"`;
    const manifest = { capabilities: ["platform.kv"], limits: { host_calls: 1 } };
    const script = await deployGranted(admin, `${source("3d")}`, manifest);
    await resumed((await script.execute()).id);
    await admin.deploy(script.name, `const { kv } = scriptyard; ${source("4d")}`, { manifest, release: false });
    const report = await admin.post(`/scripts/${script.name}/versions/2/compare`);
    expect(report).toMatchObject({ total: 1, different: 1, samples: [{ diff: ["value"] }] });
  });

  test("for short times does not run out of time", async () => {
    const code = `${W}for (let i = 0; i < 8; i++) await sleep(400); "done"`;
    const { id } = await admin.execute({ code, limits: { timeout_ms: 3_000 } });
    expect(await admin.finished(id)).toMatchObject({ value: "done" });
  });

  test("that fails is retried from its last park", async () => {
    const code = `${W}await charge(); await waitFor("go"); await charge(); if (scriptyard.execution.attempt === 1) throw new Error("once"); "ok"`;
    const { id } = await admin.execute({ code, app: "effects", retry: { attempts: 2, backoff_ms: 0 } });
    expect(await resumed(id)).toMatchObject({ value: "ok", attempts: 2 });
    expect(effects.count(id)).toBe(3);
  });

  test("can be cancelled but not deleted, and keeps no record that it was not to keep", async () => {
    const start = () => admin.execute({ code: `${W}await waitFor("go"); input`, input: "private", record: false });
    const [first, second] = [await start(), await start()];
    expect((await admin.send("DELETE", `/executions/${first.id}`)).status).toBe(409);
    expect((await admin.get(`/executions/${first.id}/calls`)).data).toEqual([]);
    expect(await admin.post(`/executions/${first.id}/cancel`)).toMatchObject({
      status: "cancelled",
      waiting_for: null,
    });
    expect((await resumed(second.id)).value).toBe("private");
    const kept = await service.sql("select input, record from executions where id = any($1)", [[first.id, second.id]]);
    expect(kept).toEqual(Array(2).fill({ input: null, record: null }));
  });

  test("is left alone by retention, with its code", async () => {
    const tenant = await service.newTenant();
    await tenant.execute({ code: `${W}await waitFor("go"); "woke" // ${"long ".repeat(300)}` });
    const id = firstIdAt(Date.now() - 3 * 86_400_000);
    await service.sql("update executions set id = $2 where tenant_id = $1", [tenant.id, id]);
    const other = await tenant.execute({ code: "1" });
    await service.sql("update sources set used_at = now() - interval '3 days' where tenant_id = $1", [tenant.id]);
    await service.operator.patch(`/tenants/${tenant.id}`, { limits: { retention_days: 0 } });
    const database = new Database(service.cluster.databaseUrl, { connections: 1, timeoutMs: 0 });
    onTestFinished(() => database.close());
    while (await applyRetention(database));
    expect((await tenant.send("GET", `/executions/${other.id}`)).status).toBe(404);
    expect(await service.sql("select from sources where tenant_id = $1", [tenant.id])).toHaveLength(1);
    expect((await resumed(id, null, tenant)).value).toBe("woke");
  });

  test("counts against max_waiting from its first park to its end", async () => {
    const tenant = await service.newTenant({ max_waiting: 2 });
    const start = () => tenant.execute({ code: `${W}await waitFor("first"); await waitFor("go")` });
    const runs = await Promise.all([start(), start(), start(), start()]);
    const waiting = runs.filter(({ status }) => status === "waiting");
    expect(runs.flatMap(({ error }) => error?.message ?? [])).toEqual(
      Array(2).fill(expect.stringContaining("max_waiting of 2")),
    );
    await signal(waiting[0].id, "first", null, tenant);
    await parkedAt(waiting[0].id, "go", tenant);
    await resumed(waiting[0].id, null, tenant);
    expect((await start()).status).toBe("waiting");
  });
});

describe("a signal", () => {
  test("is heard while the run is awake, and keeps long integers", async () => {
    const code = `${W}await Promise.race([wait(), waitFor("go")])`;
    const { id } = await admin.execute({ code, app: "effects", async: true });
    await until(() => effects.count(id, "wait") === 1);
    await admin.post(`/executions/${id}/signals/go`, '{"data":[9007199254740993,"\\u0000"]}');
    expect((await admin.send("GET", `/executions/${id}?wait=50`)).text).toContain(
      '"value":[9007199254740993,"\\u0000"]',
    );
  });

  test("that races with parking is neither lost nor given twice", async () => {
    const code = `${W}const got = []; while (got.length < 25) got.push(await waitFor("n")); got`;
    const play = async () => {
      const { id } = await admin.execute({ code, async: true });
      for (let n = 0; n < 25; n++) await signal(id, "n", n);
      return (await admin.finished(id)).value;
    };
    expect(await Promise.all([play(), play(), play(), play()])).toEqual(Array(4).fill([...Array(25).keys()]));
  });

  test("that came in time wins, however late the run is woken", async () => {
    const code = `${W}await Promise.race([waitFor("go", { timeout: "1h" }), sleep("2h")]).catch((e) => e.name)`;
    const outcomes = [];
    for (const sent of ["150 minutes", "90 minutes"]) {
      const { id } = await admin.execute({ code });
      const [{ record }] = await service.sql("select record from executions where id = $1", [id]);
      const earlier = record.replace(/"untilMs":(\d+)/g, (_, ms) => `"untilMs":${ms - 3 * 3_600_000}`);
      await service.sql("insert into signals values ($1, $2, 'go', 1, '\"in time\"', null, now() - $3::interval)", [
        admin.id,
        id,
        sent,
      ]);
      // On a slow machine the run may have saved its heap, and would then ignore the rewritten record.
      await service.sql("delete from saved_heaps where execution_id = $1", [id]);
      await service.sql("update executions set record = $2, signals = 1, due_at = now() where id = $1", [id, earlier]);
      outcomes.push((await admin.finished(id)).value);
    }
    expect(outcomes).toEqual(["in time", "TimeoutError"]);
  });

  test("is sent once for each Idempotency-Key, and refused once the run has ended", async () => {
    const { id } = await admin.execute({ code: `${W}[await waitFor("n"), await waitFor("n")]` });
    const send = async (data, key) =>
      (await admin.send("POST", `/executions/${id}/signals/n`, { data }, { "idempotency-key": id + key })).status;
    expect(await Promise.all([send(1, "a"), send(1, "a"), send(1, "a")])).toEqual([202, 202, 202]);
    expect([await send(9, "a"), await send(2, "b")]).toEqual([409, 202]);
    expect((await admin.finished(id)).value).toEqual([1, 2]);
    expect([await send(2, "b"), await send(3, "c")]).toEqual([202, 409]);
  });

  test("past a limit is refused by name", async () => {
    const { id } = await admin.execute({ code: `${W}await waitFor("go")` });
    const send = async (name, data) =>
      (await admin.send("POST", `/executions/${id}/signals/${name}`, { data })).body.error.message;
    expect(await send("a%20b")).toContain("must be up to 128");
    expect(await send("go", "x".repeat(300_000))).toContain("256 KB");
    await service.sql("update executions set signals = 10000 where id = $1", [id]);
    expect(await send("go")).toContain("10000 signals");
  });
});

describe("what changes while a run waits", () => {
  test("a new version and config leave it as it began", async () => {
    const manifest = { config: { word: { type: "string", defaultValue: "old" } } };
    const { id, name } = await parkedScript("", "scriptyard.config.word", manifest);
    await admin.deploy(name, '"second"', { manifest });
    await admin.put(`/scripts/${name}/config`, { word: "new" });
    expect(await resumed(id)).toMatchObject({ value: "old", version: 1 });
  });

  test("a revoked grant denies its next call", async () => {
    const { id, name } = await parkedScript('await kv.get("a")', 'await kv.get("a")', {
      capabilities: ["platform.kv"],
    });
    await admin.post(`/grants/${(await admin.get(`/grants?script=${name}`)).data[0].id}/revoke`);
    expect((await resumed(id)).error.code).toBe("capability_denied");
  });

  test("disabling its script holds it until that is enabled, and deleting that cancels it", async () => {
    const { id, name, execute } = await parkedScript("", '"woke"');
    const other = await execute();
    await admin.patch(`/scripts/${name}`, { disabled: true });
    await signal(id, "go");
    await until(async () => (await admin.get(`/executions/${id}`)).waiting_for?.held);
    await admin.patch(`/scripts/${name}`, { disabled: false });
    expect(await admin.finished(id)).toMatchObject({ value: "woke", attempts: 1 });
    await admin.delete(`/scripts/${name}`);
    expect(await admin.finished(other.id)).toMatchObject({
      status: "cancelled",
      error: { message: expect.stringContaining("deleted") },
    });
  });

  test("one that parks just after its script was deleted is cancelled too", async () => {
    const gate = await startEffects();
    onTestFinished(gate.close);
    const tenant = await gate.install(await service.newTenant());
    await tenant.deploy("late", `${W}await wait(); await sleep("1d")`, {
      app: "effects",
      manifest: { limits: { timeout_ms: 60_000 } },
    });
    const { id } = await tenant.execute({ script: "late", async: true });
    await until(() => gate.count(id, "wait"));
    await tenant.delete("/scripts/late");
    gate.letGo();
    expect((await tenant.finished(id)).status).toBe("cancelled");
  });

  test("it keeps its app's globals, while its calls go by the app as it is now", async () => {
    const tenant = await effects.install(await service.newTenant());
    const code = `${W}const had = typeof added; await charge(); await waitFor("go"); [had, typeof added, await charge().catch((e) => e.name)]`;
    const [first, second] = [
      await tenant.execute({ code, app: "effects" }),
      await tenant.execute({ code, app: "effects" }),
    ];
    const bindings = {
      added: { description: "New" },
      charge: { description: "Gated", async: true, capability: "pay" },
    };
    const manifest = { xript: "0.7", name: "effects", capabilities: { pay: { description: "Pay" } }, bindings };
    await tenant.put("/manifests/effects", manifest);
    expect((await resumed(first.id, null, tenant)).value).toEqual(["undefined", "undefined", "CapabilityDeniedError"]);
    await tenant.delete("/manifests/effects");
    await tenant.put("/manifests/effects", manifest);
    expect((await resumed(second.id, null, tenant)).error).toMatchObject({
      code: "diverged",
      message: expect.stringContaining("deleted"),
    });
  });

  test("a library that inline code imports must stay the same, and others need not", async () => {
    const tenant = await service.newTenant();
    const put = (name, n) => tenant.put(`/libraries/${name}`, { version: `${n}`, source: `export default ${n};` });
    await put("used", 1);
    const start = () => tenant.execute({ code: `import n from "used"; ${W}await waitFor("go"); n` });
    const [first, second] = [await start(), await start()];
    await put("other", 1);
    expect((await resumed(first.id, null, tenant)).value).toBe(1);
    await put("used", 2);
    expect((await resumed(second.id, null, tenant)).error).toMatchObject({
      code: "diverged",
      message: expect.stringContaining("library"),
    });
  });

  test("a secret's placeholder stands for its new value, and fails by name once it is deleted", async () => {
    const api = await startBackend(() => ({}));
    onTestFinished(api.close);
    const put = (value) => admin.put("/secrets/token", { value, urls: [`${api.url}/*`] });
    await put("the-old-value");
    const manifest = { permissions: { allowed_urls: [`${api.url}/*`], secrets: ["token"] } };
    const send = `(await fetch("${api.url}/", { headers: { token } })).status`;
    const { id, execute } = await parkedScript('const token = secret("token")', send, manifest);
    const other = await execute();
    await put("the-new-value");
    expect((await resumed(id)).value).toBe(200);
    await admin.delete("/secrets/token");
    expect((await resumed(other.id)).error.message).toContain('The secret "token" was deleted');
    expect(api.requests.map(({ headers }) => headers.token)).toEqual(["the-new-value"]);
  });
});

describe("what cannot outlive a park fails by name", () => {
  test("a transaction, which is rolled back", async () => {
    const url = await newDatabase();
    await query(url, "create table notes (text text)");
    await admin.put("/databases/notes", { url });
    const before = `const sql = (text) => db.query("notes", text); await sql("begin"); await sql("insert into notes values ('lost')")`;
    const after = `[(await failure(() => sql("commit"))).message, await sql("rollback").then(() => sql("select * from notes")).then((r) => r.rows)]`;
    const { id } = await parkedScript(before, after, { capabilities: ["platform.db.notes"] });
    expect((await resumed(id)).value).toEqual([expect.stringContaining("rolled back when the run was parked"), []]);
  });

  test("a body that is half read, though a whole one is kept", async () => {
    const api = await startBackend((_, response, { url }) => (url === "/whole" ? [1] : void response.write("half")));
    onTestFinished(api.close);
    const before = `const [whole, half] = [await fetch("${api.url}/whole"), await fetch("${api.url}/half")]`;
    const { id } = await parkedScript(before, "[await whole.json(), (await failure(() => half.text())).message]", {
      permissions: { allowed_urls: [`${api.url}/*`] },
    });
    // A slow run wakes from a saved heap, whose abridged record cannot tell a lost body from a cancelled one.
    const lost = expect.stringMatching(/(lost|still arriving) when the run was parked/);
    expect((await resumed(id)).value).toEqual([[1], lost]);
  });

  test("an instance of a host class", async () => {
    const classes = {
      Cart: { description: "A cart", constructor: { description: "New" }, methods: { add: { description: "Adds" } } },
    };
    await admin.put("/manifests/carts", { xript: "0.7", name: "carts", classes });
    const bindings = { "new Cart": { $class: "Cart", $handle: "1" }, "Cart#add": 1 };
    const code = `${W}const cart = new Cart(); cart.add(); await waitFor("go"); new Cart().add(); cart.add()`;
    const { id } = await admin.execute({ code, app: "carts", bindings });
    expect((await resumed(id)).error.message).toContain("released when the run was parked");
  });
});

describe("who may wait", () => {
  test("a consumer, whose parked runs leave its queue's places free", async () => {
    const { name } = await deployGranted(admin, `${W}await waitFor("go")`);
    await admin.put("/queues/slow", { consumer: name, concurrency: 1 });
    for (const body of [1, 2]) await admin.post("/queues/slow/push", { body });
    const waiting = async () => (await admin.get(`/executions?script=${name}&status=waiting`)).data;
    await until(async () => (await waiting()).length === 2);
    expect((await admin.get("/queues/slow/messages")).data.map(({ status }) => status)).toEqual(["running", "running"]);
    for (const { id } of await waiting()) await resumed(id);
    expect((await admin.get("/queues/slow/messages")).data).toEqual([]);
  });

  test("a schedule, which skips its ticks meanwhile if told to", async () => {
    const { name } = await deployGranted(admin, `${W}await waitFor("go")`);
    await admin.put("/schedules/slow", { script: name, cron: "* * * * * *", overlap: "skip" });
    await until(async () => JSON.stringify(await admin.get("/schedules/slow")).includes("was still waiting"));
    await admin.delete("/schedules/slow");
    expect((await admin.get(`/executions?script=${name}`)).data).toMatchObject([
      { status: "waiting", trigger: "schedule" },
    ]);
  });

  test("a URL's handler, once it has answered or where it is queued", async () => {
    const source = `${W}export default { async fetch(request, _, context) {
      const later = waitFor("go");
      if (request.url.endsWith("later")) context.waitUntil(later); else await later;
      return "answer"; } }`;
    const { name } = await deployGranted(admin, { "index.js": source }, { capabilities: ["platform.http"] });
    const call = async (mode, path) => {
      const answer = await fetch((await admin.put(`/scripts/${name}/url`, { mode })).url + path);
      return { status: answer.status, id: answer.headers.get("scriptyard-execution-id") };
    };
    const [refused, early, queued] = [await call("wait", ""), await call("wait", "/later"), await call("queue", "")];
    expect([refused.status, early.status, queued.status]).toEqual([500, 200, 202]);
    expect((await admin.finished(refused.id)).error.message).toContain("needs its answer");
    for (const { id } of [early, queued]) {
      await parkedAt(id, "go");
      expect((await resumed(id)).value).toBe("answer");
    }
  });

  test("not a hook, but for a moment", async () => {
    await admin.put("/manifests/hooked", { xript: "0.7", name: "hooked", hooks: { save: { description: "Saves" } } });
    await admin.deploy("sleepy", `${W}hooks.save(async (time) => (await sleep(time), "slept"));`, { app: "hooked" });
    const fire = async (time) => (await admin.post("/manifests/hooked/hooks/save", { args: [time] })).results[0];
    expect((await fire(20)).value).toBe("slept");
    expect((await fire("1h")).error.message).toContain("a hook's handler cannot wait");
  });
});

test("the manual's script is signalled through the SDK, which waits for its end across parks", async () => {
  const [, code] = /^```js\n(.*?)^```/ms.exec(readFileSync(packagePath("docs", "waiting.md"), "utf8"));
  const yard = createScriptyard({ url: admin.url, key: admin.key });
  const { id, status } = await yard.execute({ code, input: "A-17" });
  const ended = yard.waitFor(id);
  await parkedAt(id, "approved");
  await yard.signal(id, "approved", { by: "finance" });
  expect([status, (await ended).value]).toEqual(["waiting", { by: "finance" }]);
});
