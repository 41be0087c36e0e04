import { readFileSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { packagePath } from "../../core/paths.ts";
import { createScriptyard } from "../../sdk/index.ts";
import { openTerminal } from "../../test/command.ts";
import { deployGranted } from "../../test/granted.ts";
import { startEffects } from "../../test/servers/effects.ts";
import { openService, until } from "../../test/service.ts";
import { isPurged } from "./purges.ts";

const service = await openService();
const [other, effects] = await Promise.all([service.cluster.start({ SCRIPTYARD_ROLE: "api" }), startEffects()]);
afterAll(() => effects.close());
const admin = await effects.install(await service.newTenant());
const folderWith = openTerminal({ SCRIPTYARD_URL: admin.url, SCRIPTYARD_KEY: admin.key });
const cache = { ttl_seconds: 600 };
const TAGGED = "if (input) scriptyard.cache.tag(input); Math.random()";
const purge = (body) => admin.post("/cache/purge", body);

test("equal calls share a result, which is marked and counted, and others do not", async () => {
  const { name, execute } = await deployGranted(admin, TAGGED, { cache, config: { word: { type: "string" } } });
  const first = await execute(["a"], { metadata: { of: "first" } });
  const again = await admin.post("/execute", `{ "input": [ "a" ], "script": "${name}" }`, { "idempotency-key": name });
  expect([first.cached, again.cached, again.id, again.value, again.metadata]).toEqual([
    false,
    true,
    first.id,
    first.value,
    {},
  ]);
  const others = [
    await execute(["b"]),
    await execute(["a"], { context: 1 }),
    await execute(["a"], { capabilities: [] }),
  ];
  await admin.put(`/scripts/${name}/config`, { word: "new" });
  others.push(await execute(["a"]));
  await admin.deploy(name, `${TAGGED} + 1`, { manifest: { cache } });
  others.push(await execute(["a"]), await execute(["a"], { async: true }));
  expect(others.filter(({ cached }) => cached)).toEqual([]);
  await admin.finished(others.at(-1).id);
  const [usage] = (await admin.get(`/usage?script=${name}`)).data;
  expect(usage).toMatchObject({ executions: 7, cache_hits: 1 });
  expect(usage.p99_ms).toBeGreaterThanOrEqual(usage.p50_ms);
  expect(usage.p50_ms).toBeGreaterThan(0);
  expect(
    (await admin.send("POST", "/execute", { script: name, input: ["a"] }, { authorization: "Bearer no" })).status,
  ).toBe(401);
});

test("concurrent calls share one run, but none joins a run from before a purge", async () => {
  await admin.deploy("slow", "await wait()", { app: "effects", manifest: { cache } });
  const call = () => admin.execute({ script: "slow" });
  const before = Array.from({ length: 20 }, call);
  await until(() => effects.requests.length === 1);
  await purge({ tags: ["any"] });
  const after = call();
  await until(() => effects.requests.length === 2);
  effects.letGo();
  const ids = [...(await Promise.all(before)), await after].map(({ id }) => id);
  expect([new Set(ids).size, ids[0] === ids.at(-1), effects.requests.length]).toEqual([2, false, 2]);
});

test("a purge, by tag or by script, and a revocation hold for the very next call in every process", async () => {
  const manifest = { cache, capabilities: ["platform.kv"] };
  const [one, two] = [
    await deployGranted(admin, `await kv.get("a"); ${TAGGED}`, manifest),
    await deployGranted(admin, TAGGED, { cache }),
  ];
  const calls = [
    [one, "x"],
    [one, "y"],
    [two, "x"],
  ];
  const look = (caller) =>
    Promise.all(calls.map(async ([{ name }, input]) => (await caller.execute({ script: name, input })).cached));
  const both = async () => [await look(admin.at(other.url)), await look(admin)];
  await both();
  for (const [body, cached] of [
    [{ tags: ["z"] }, [true, true, true]],
    [{ tags: ["x", "z"] }, [false, true, false]],
    [{ tags: ["x"], script: two.name }, [true, true, false]],
    [{ script: one.name }, [false, false, true]],
    [{}, [false, false, false]],
  ]) {
    await createScriptyard({ url: admin.url, key: admin.key }).purgeCache(body);
    expect(await both()).toEqual([cached, cached]);
  }
  await admin.post(`/grants/${(await admin.get(`/grants?script=${one.name}`)).data[0].id}/revoke`);
  expect((await admin.at(other.url).execute({ script: one.name, input: "x" })).error.code).toBe("capability_denied");
  expect((await admin.get("/audit?action=cache.purged")).data.length).toBeGreaterThanOrEqual(5);
  expect((await admin.send("POST", "/cache/purge", { script: "misspelt" })).status).toBe(404);
});

test("an idempotency key's old execution is not taken for a fresh result", async () => {
  const { name, execute } = await deployGranted(admin, TAGGED, { cache });
  const keyed = () => admin.execute({ script: name }, { "idempotency-key": name });
  const { id } = await keyed();
  await purge({ script: name });
  expect((await keyed()).id).toBe(id);
  expect((await execute()).id).not.toBe(id);
});

test("a failure is never kept", async () => {
  const { execute } = await deployGranted(admin, 'if ((await kv.increment("n")) === 1) throw new Error("once"); "ok"', {
    cache,
    capabilities: ["platform.kv"],
  });
  expect([await execute(), await execute(), await execute()]).toMatchObject([
    { status: "failed" },
    { cached: false },
    { cached: true, value: "ok" },
  ]);
});

test("a stale result is served while a new one is made, and an expired one is not", async () => {
  const count = 'await kv.increment("n")';
  const deploy = (more) =>
    deployGranted(admin, count, { cache: { ttl_seconds: 1, ...more }, capabilities: ["platform.kv"] });
  const next = async ({ execute }) => {
    await execute();
    return until(async () => [await execute()].find(({ value }) => value > 1));
  };
  const found = await Promise.all([await deploy({ stale_seconds: 600 }), await deploy()].map(next));
  expect(found).toMatchObject([
    { value: 2, cached: true },
    { value: 2, cached: false },
  ]);
});

test("a tenant's results are bounded in bytes, and push out no other tenant's", async () => {
  const greedy = await deployGranted(await service.newTenant(), '"x".repeat(4e6)', { cache });
  const quiet = await deployGranted(admin, TAGGED, { cache });
  await quiet.execute();
  for (let n = 0; n < 6; n++) await greedy.execute(n);
  expect([await greedy.execute(5), await greedy.execute(0), await quiet.execute()].map(({ cached }) => cached)).toEqual(
    [true, false, true],
  );
});

test("a URL's GET is cached, and its POST is not", async () => {
  const files = { "index.js": "export default () => new Response(String(Math.random()));" };
  const { name } = await deployGranted(admin, files, { cache, capabilities: ["platform.http"] });
  const { url } = await admin.put(`/scripts/${name}/url`);
  const marks = [];
  for (const method of ["GET", "GET", "POST", "POST"])
    marks.push((await fetch(url, { method })).headers.get("scriptyard-cached"));
  expect(marks).toEqual([null, "true", null, null]);
});

test.each([
  ["a private answer", 'new Response(id, { headers: { "cache-control": "private" } })'],
  ["an answer with a cookie", 'new Response(id, { headers: { "set-cookie": id } })'],
  ["a 503", "new Response(id, { status: 503 })"],
  ["a failure", "Promise.reject(new Error(id))"],
])("%s goes to no other caller, waiting or later, by URL or by /execute", async (_, answer) => {
  const source = `export default { async fetch() {
    const id = crypto.randomUUID();
    await new Promise((go) => setTimeout(go, 100));
    return ${answer};
  } };`;
  const { name, execute } = await deployGranted(
    admin,
    { "index.js": source },
    { cache, capabilities: ["platform.http"] },
  );
  const { url } = await admin.put(`/scripts/${name}/url`);
  const byUrl = async () => (await fetch(url)).headers.get("scriptyard-execution-id");
  for (const call of [byUrl, async () => (await execute()).id])
    expect(new Set([...(await Promise.all([call(), call(), call()])), await call()]).size).toBe(4);
});

test("a stale result is dropped once its script answers privately", async () => {
  const source = `export default { async fetch() {
    const count = await scriptyard.kv.increment("n");
    return new Response(String(count), { headers: { "cache-control": count > 1 ? "no-store" : "max-age=1" } });
  } };`;
  const manifest = { cache: { ...cache, stale_seconds: 600 }, capabilities: ["platform.kv"] };
  const { run } = await deployGranted(admin, { "index.js": source }, manifest);
  expect([(await run()).body, (await run()).body]).toEqual(["1", "1"]);
  await until(async () => (await run()).body !== "1");
});

test("a POST to a fetch handler always runs, also where its input is not recorded", async () => {
  const { execute } = await deployGranted(
    admin,
    { "index.js": 'export default { fetch: () => new Response("") };' },
    { cache },
  );
  const post = async () => (await execute({ method: "POST" }, { record: false })).cached;
  expect([await post(), await post()]).toEqual([false, false]);
});

test("a secret's new value holds for the very next call", async () => {
  await admin.put("/secrets/signing", { value: "the-first-value", sign: true });
  const manifest = { cache, permissions: { secrets: ["signing"] } };
  const { execute } = await deployGranted(admin, 'await sign("signing", "a")', manifest);
  const before = [(await execute()).cached, (await execute()).cached];
  await admin.put("/secrets/signing", { value: "the-second-value" });
  expect([...before, (await execute()).cached]).toEqual([false, true, false]);
});

test("tags past their limits are refused by name", async () => {
  const { execute } = await deployGranted(admin, TAGGED, { cache });
  expect((await execute([1])).error.message).toContain("must be text");
  expect((await execute(Array.from({ length: 101 }, (_, n) => `${n}`))).error.message).toContain("100 tags");
});

test("a result that may have missed a purge that is no longer listed is dropped", () => {
  const purges = [{ number: 5, script: "other", tags: null }];
  expect([4, 3].map((purge) => isPurged({ script: "mine", tags: [], purge }, purges))).toEqual([false, true]);
});

test("a script's requests_per_minute holds across processes, for hits too", async () => {
  const { name } = await deployGranted(admin, "1", { requests_per_minute: 3, cache });
  const statuses = [];
  for (const caller of [admin, admin.at(other.url), admin, admin.at(other.url), admin])
    statuses.push((await caller.send("POST", "/execute", { script: name })).status);
  expect(statuses).toEqual([200, 200, 200, 429, 429]);
});

test("the manual's example is cached, and purged by its tag from the command line", async () => {
  const [, code, manifest] = /^```js\n(\/\/ manifest: (.*?)\n.*?)^```/ms.exec(
    readFileSync(packagePath("docs", "cache.md"), "utf8"),
  );
  const { execute } = await deployGranted(admin, { "index.js": code }, JSON.parse(manifest));
  const isCached = async () => (await execute({ product: 17 })).cached;
  const before = [await isCached(), await isCached()];
  await folderWith().json("cache purge --tag product:17");
  expect([...before, await isCached()]).toEqual([false, true, false]);
});
