import { afterAll, expect, test } from "vitest";
import { startBackend } from "../../../test/backend.ts";
import { deployGranted } from "../../../test/granted.ts";
import { openService } from "../../../test/service.ts";

const backend = await startBackend((_, __, { url, body, headers }) =>
  url === "/never" ? undefined : { body, tries: headers["x-tries"] },
);
afterAll(() => backend.close());
const admin = await (await openService()).newTenant();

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
