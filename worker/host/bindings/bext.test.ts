import { afterAll, expect, test } from "vitest";
import { limitsFor } from "../../../catalog/plan.ts";
import { DEFAULT_TENANT_LIMITS } from "../../../core/limits.ts";
import { openTerminal } from "../../../test/command.ts";
import { deployGranted } from "../../../test/granted.ts";
import { startBackend } from "../../../test/servers/backend.ts";
import { newDatabase, sharedService } from "../../../test/service.ts";

const backend = await startBackend((_, __, { url, body, headers }) =>
  url === "/never" ? undefined : { body, tries: headers["x-tries"] },
);
afterAll(() => backend.close());
const admin = await (await sharedService()).newTenant();

const folderWith = openTerminal();

const toml = `[manifest]
name = "greeter"
capabilities = ["middleware"]
[sandbox]
type = "quickjs"
storage_quota_kb = 1
[permissions]
allowed_urls = ["${backend.url}/*"]`;
const source = `
  export function init() { bext.storage.set("greeting", bext.config.greeting); }
  export function onRequest({ path }) { bext.metric("greeted", 1, [["path", path]]); return bext.storage.get("greeting"); }
  export function cleanup() { bext.storage.delete("greeting"); }
  export function hoard() { bext.storage.set("all", "x".repeat(1024)); }
  export function call(url, options) { return bext.fetch(url, options); }`;
const plugin = await deployGranted(admin, {
  "plugin.toml": `\ufeff${toml.replaceAll("\n", "\r\n")}`,
  "src/index.js": source,
});
const call = (name, ...args) => plugin.execute(undefined, { export: name, args });

test("a plugin has its config, synchronous storage and metrics", async () => {
  await admin.put(`/scripts/${plugin.name}/config`, { greeting: "hello" });
  await call("init");
  expect((await call("onRequest", { path: "/a" })).value).toBe("hello");
  await call("cleanup");
  expect(await call("onRequest", { path: "/a" })).toMatchObject({ status: "succeeded", value: null });
  expect((await admin.get(`/scripts/${plugin.name}/metrics`)).data).toMatchObject([
    { name: "greeted", tags: { path: "/a" }, sum: 2 },
  ]);
});

test("its store is held to its own quota", async () => {
  expect((await call("hoard")).error.message).toContain("quota of 1 KB");
});

test("its fetch is synchronous, and keeps to its URLs and its timeout", async () => {
  const { value } = await call("call", `${backend.url}/a`, { method: "POST", headers: { "X-Tries": 2 }, body: "é" });
  expect(value).toMatchObject({ ok: true, status: 200, body: '{"body":"é","tries":"2"}' });
  expect((await call("call", "http://127.0.0.1:1/")).error.code).toBe("capability_denied");
  expect((await call("call", `${backend.url}/never`, { timeout_ms: 20 })).error.message).toContain(
    "timed out after 20 ms",
  );
});

test("other scripts have no bext", async () => {
  expect(await (await deployGranted(admin, "return typeof bext")).run()).toBe("undefined");
});

test("a fault in plugin.toml that has no line is named by its field", async () => {
  const files = { "plugin.toml": '[manifest]\n[sandbox]\ntype="wasm"', "index.js": "export default () => 1" };
  const { body } = await admin.send("POST", "/scripts/wasm/versions", { files });
  expect(body.error.message).toMatch(/^plugin\.toml: [\w.]+: /);
});

const bare = (more = "") => `[manifest]\ncapabilities = ["middleware"]\n${more}`;

test("middleware runs by name up to the first that responds, and lifecycle exports answer their hooks", async () => {
  const hooks = Object.fromEntries(
    ["onRequest", "onServerStart", "cleanup"].map((name) => [name, { description: name }]),
  );
  await admin.put("/manifests/site", { xript: "0.7", name: "site", hooks });
  const install = (name, code) => admin.deploy(name, { "plugin.toml": bare(), "src/index.js": code }, { app: "site" });
  await install(
    "c-last",
    'export const onRequest = () => ({ action: "continue" }); export const cleanup = () => "clean";',
  );
  await install("a-broken", 'function onRequest() { throw new Error("no"); }');
  await install(
    "b-gate",
    `export const onServerStart = (config) => config;
     export const onRequest = ({ path }) => (path === "/open" ? { action: "continue" } : { action: "respond", status: 503 });`,
  );
  await admin.put("/scripts/b-gate/config", { enabled: true });
  const fire = async (hook, ...args) =>
    (await admin.post(`/manifests/site/hooks/${hook}`, { args })).results.map(({ script, value }) => [
      script,
      value?.action ?? value,
    ]);
  expect(await fire("onRequest", { path: "/open" })).toEqual([
    ["a-broken", null],
    ["b-gate", "continue"],
    ["c-last", "continue"],
  ]);
  expect(await fire("onRequest", { path: "/" })).toEqual([
    ["a-broken", null],
    ["b-gate", "respond"],
  ]);
  expect((await admin.get("/executions?script=c-last")).data).toHaveLength(1);
  expect([await fire("onServerStart"), await fire("cleanup")]).toEqual([
    [["b-gate", { enabled: true }]],
    [["c-last", "clean"]],
  ]);
});

test("a plugin gets 10 s unless it or its caller says otherwise", () => {
  const timeoutOf = (manifest, limits) => limitsFor(DEFAULT_TENANT_LIMITS, { limits }, { manifest }).timeout_ms;
  expect([timeoutOf({ bext: {} }), timeoutOf({ bext: {} }, { timeout_ms: 20_000 }), timeoutOf({})]).toEqual([
    10_000, 20_000, 5_000,
  ]);
});

test("the bridge reads the version's files and config, and fetches", async () => {
  const code = `import { env, fileExists, httpFetch, log, readDir } from "@bext-stack/framework/bridge";
    import { join, readFileSync } from "@bext-stack/framework/fs";
    export default (url) => {
      log("warn", "said");
      return [readFileSync(join("./data", "a.json")), readDir("./data"), __readDir("data"), fileExists("./data"), env("PORT"), env("toString"),
        httpFetch(url, { method: "POST", body: "b" }), JSON.parse(__httpFetch("http://127.0.0.1:1/"))];
    };`;
  const { name, execute } = await deployGranted(admin, { "plugin.toml": toml, "index.js": code, "data/a.json": "[1]" });
  await admin.put(`/scripts/${name}/config`, { PORT: 80 });
  const { value, logs } = await execute(`${backend.url}/a`);
  const fetched = [
    { ok: true, status: 200, body: '{"body":"b"}' },
    { ok: false, status: 0, body: "", error: expect.stringContaining("platform.net") },
  ];
  expect(value).toEqual(["[1]", ["a.json"], '["a.json"]', true, "80", null, ...fetched]);
  expect(logs).toMatchObject([{ level: "warn", message: "said" }]);
});

test("__dbQuery goes to the registered database of that name, under its grant", async () => {
  await admin.put("/databases/blog", { url: await newDatabase() });
  const code = `import { dbQuery } from "@bext-stack/framework/bridge"; export default (all) => all.map((args) => dbQuery(...args));`;
  const { run, execute } = await deployGranted(admin, {
    "plugin.toml": bare('[permissions]\ndatabases = ["blog"]'),
    "index.js": code,
  });
  const results = await run([
    ["./data/blog.db", "create table posts (id serial primary key, title text, tags jsonb)"],
    ["blog", "INSERT INTO posts (title, tags) VALUES ('why?', ?), (? /* ? */, null); -- done?", ['{"a":1}', "b"]],
    ["blog", "select title from posts where tags ? 'a'"],
    ["blog", "update posts set title = ?2 where id = ?1", [2, "c"]],
  ]);
  expect(results.slice(1)).toEqual([
    { changes: 2, last_insert_rowid: 2 },
    { rows: [{ title: "why?" }], columns: ["title"] },
    { changes: 1, last_insert_rowid: null },
  ]);
  expect((await execute([["other.db", "select 1"]])).error.code).toBe("capability_denied");
});

test("a plugin's tests run with no imports, and its storage lasts for one test", async () => {
  const tests = `describe("greeter", () => {
    it("keeps", () => { plugin.call("keep", "hi"); expect(plugin.call("onRequest", {})).toBe("hi"); });
    it("forgets", () => expect(plugin.call("onRequest", {})).toBeNull());
    it("throws", () => expect(() => plugin.call("nothing")).toThrow("no export"));
    it("can fail", () => expect(plugin.call("onRequest", {})).toBe("hi"));
  });`;
  const code = `import { log } from "@bext-stack/framework/bridge";
    export const keep = (text) => bext.storage.set("a", text); export const onRequest = () => (log("info", "a"), bext.storage.get("a"));`;
  const { json } = await folderWith({ "plugin.toml": toml, "src/index.js": code, "test/plugin.test.js": tests }).run(
    "test --json",
  );
  expect(json.tests.map(({ status }) => status)).toEqual(["passed", "passed", "passed", "failed"]);
});
