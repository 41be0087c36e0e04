import { expect, onTestFinished, test } from "vitest";
import { client } from "../../../test/client.ts";
import { startBackend } from "../../../test/servers/backend.ts";
import { sharedService } from "../../../test/service.ts";

const service = await sharedService();
const admin = await service.newTenant();
const developer = await admin.as("developer");
const KV = { capabilities: ["platform.kv"] };

const bodyOf = (code, more) => ({ files: { "index.js": code }, ...more });
const execute = (code, more, caller = developer) => caller.post("/execute/draft", bodyOf(code, more));
const refusalOf = async (code, more, caller = developer) =>
  (await caller.send("POST", "/execute/draft", bodyOf(code, more))).body.error;
async function run(code, more, caller) {
  const { error, value } = await execute(code, more, caller);
  expect(error).toBeNull();
  return value;
}

async function deployWithStore(name, entries) {
  await admin.deploy(name, "1", { manifest: KV });
  for (const [key, value] of Object.entries(entries)) await admin.put(`/scripts/${name}/kv/${key}`, { value });
  return { script: name, manifest: KV };
}

test("kv answers as the script's own does, and the script's store, metrics and runs stay as they were", async () => {
  const on = await deployWithStore("till", { a: 1, b: 0.1, c: "text", d: [1] });
  const code = `const { kv, metric } = scriptyard;
    metric("sales", 2);
    await Promise.all([kv.increment("a"), kv.increment("a", 5), kv.set("bb", { n: 12345678901234567891n })]);
    [await kv.get("a"), await kv.increment("b", 0.2), await kv.increment("c").catch((error) => error.code),
     await kv.delete("c"), await kv.delete("c"), await kv.get("c"), await kv.get("d"), String((await kv.get("bb")).n),
     await kv.list(), await kv.list({ after: "b", limit: 2 }), await kv.list({ prefix: "b" })]`;
  const before = await admin.get("/scripts/till/kv");
  const values = [await run(code, on), await run(code, on)];
  expect(await admin.get("/scripts/till/kv")).toEqual(before);
  expect((await admin.get("/executions?script=till")).data).toEqual([]);
  expect(JSON.stringify(await admin.get("/scripts/till/metrics"))).not.toContain("sales");

  await admin.approveAll("till");
  await admin.deploy("till", code, { manifest: KV });
  const real = await admin.run({ script: "till" });
  expect(real.slice(0, 2)).toEqual([7, 0.3]);
  expect(values).toEqual([real, real]);
});

test("the scratch copy lasts through a park, has a limit, and the run replays", async () => {
  const on = await deployWithStore("slow", { count: 1, gone: 1 });
  const code = `const { kv, waitFor } = scriptyard;
    await kv.increment("count"); await kv.delete("gone"); await kv.set("brief", 1, { ttl: 0.001 });
    await waitFor("go");
    [await kv.increment("count"), await kv.list()]`;
  const { id, status } = await execute(code, on);
  expect(status).toBe("waiting");
  await admin.post(`/executions/${id}/signals/go`, {});
  expect(await admin.finished(id)).toMatchObject({ value: [3, ["count"]], trigger: "draft", script: null });
  expect((await admin.post(`/executions/${id}/replay`, {})).same).toBe(true);
  const greedy = 'for (let n = 0; n < 9; n++) await scriptyard.kv.set("k" + n, "x".repeat(5e5))';
  const { error } = await execute(greedy, { ...on, limits: { timeout_ms: 50_000 } });
  expect(error.message).toContain("quota of 4 MB");
});

test("blobs answer as the script's own do, also through a park, and the script's stay as they were", async () => {
  const manifest = { capabilities: ["platform.blobs"] };
  const code = `const { blobs, waitFor } = scriptyard;
    await blobs.append("log", "b"); await blobs.put("copy", await blobs.get("kept")); await blobs.delete("gone");
    await blobs.put("long", "x".repeat(2_500_000));
    const opened = await blobs.get("log");
    await waitFor("go");
    await blobs.append("log", "c");
    const textOf = async (key) => (await blobs.get(key))?.text() ?? null;
    [await opened.text(), await textOf("log"), await textOf("copy"), await textOf("gone"), await blobs.delete("gone"),
     (await blobs.list()).map(({ key, size, type }) => [key, size, type])]`;
  await admin.deploy("filer", code, { manifest });
  await admin.approveAll("filer");
  for (const key of ["log", "kept", "gone"]) await admin.put(`/scripts/filer/blobs/${key}`, key);
  async function finish({ id }) {
    await admin.post(`/executions/${id}/signals/go`, {});
    return admin.finished(id);
  }
  const before = await admin.get("/scripts/filer/blobs");
  const draft = await finish(await execute(code, { script: "filer", manifest }));
  expect(await admin.get("/scripts/filer/blobs")).toEqual(before);
  expect((await admin.post(`/executions/${draft.id}/replay`, {})).same).toBe(true);
  const real = await finish(await admin.execute({ script: "filer" }));
  expect(real.value.slice(0, 5)).toEqual(["logb", "logbc", "kept", null, false]);
  expect([draft.error, draft.value]).toEqual([null, real.value]);

  const greedy = 'await scriptyard.blobs.put("k", "x".repeat(5e6))';
  expect((await execute(greedy, { manifest })).error.message).toContain("4 MB of blobs");
  expect((await execute('await scriptyard.blobs.url("k")', { manifest })).error.message).toContain("Deploy it first");
});

test("config is the request's, else the script's, else the manifest's default, and is transformed", async () => {
  const field = (defaultValue, more) => ({ type: "number", label: "A number", defaultValue, ...more });
  await admin.deploy("set", "1", { manifest: { config: { a: field(0), b: field(0), old: field(0) } } });
  await admin.put("/scripts/set/config", { a: 1, b: 2, old: 9 });
  const manifest = { config: { a: field(0), b: field(0), c: field(3, { transform: { $ref: "./twice.js" } }) } };
  const files = { "index.js": "scriptyard.config", "twice.js": "export default (n) => 2 * n" };
  const on = { files, manifest, script: "set" };
  expect(await run("", { files, manifest })).toEqual({ a: 0, b: 0, c: 6 });
  const { id, value } = await execute("", { ...on, config: { b: 20 } });
  expect(value).toEqual({ a: 1, b: 20, c: 6 });
  expect((await admin.post(`/executions/${id}/replay`, {})).same).toBe(true);
  expect((await refusalOf("", { ...on, config: { bb: 1 } })).details[0].path).toBe("config.bb");
  expect((await refusalOf("", { ...on, script: "absent" })).code).toBe("not_found");
});

test("a draft has its files, its entry, its limits and its schemas, and fails at its own file and line", async () => {
  const files = {
    "lib/main.ts": '\nexport default () => scriptyard.files.readFile("rates.csv");',
    "rates.csv": "a\r\n",
  };
  const manifest = { entry: "lib/main.ts" };
  expect(await run("", { files, manifest })).toBe("a\r\n");
  expect((await execute("", { files: { "index.js": "\n\nlet = = 1" } })).error).toMatchObject({
    file: "index.js",
    line: 3,
  });
  expect((await execute("for (;;);", { manifest: { limits: { timeout_ms: 20 } } })).error.code).toBe("timeout");
  expect((await refusalOf("1", { manifest: { input: { type: "string" } }, input: 1 })).details[0].path).toBe("input");
  expect((await execute("1", { manifest: { output: { type: "string" } } })).error.code).toBe("invalid_output");
});

test("a stored run's entry point and input repeat its call on a draft", async () => {
  const hooks = { priced: { description: "A price is set.", capability: "prices" } };
  await admin.put("/manifests/store", {
    xript: "0.7",
    name: "store",
    hooks,
    capabilities: { prices: { description: "Prices." } },
  });
  const code = `export const area = (w, h) => w * h;
    export default async (request) => new Response(request.method + new URL(request.url).search + await request.text());
    hooks.priced((a, b) => a - b);`;
  const on = { app: "store", manifest: { capabilities: ["platform.http", "prices"] } };
  await admin.deploy("many", code, on);
  await admin.approveAll("many");
  await admin.execute({ script: "many", export: "area", args: [3, 4] });
  await fetch(`${(await admin.put("/scripts/many/url")).url}/x?y=1`, { method: "POST", body: "hi" });
  await admin.post("/manifests/store/hooks/priced", { args: [5, 2] });
  const kinds = [];
  for (const { id } of (await admin.get("/executions?script=many")).data) {
    const { entry_point, input, value } = await admin.get(`/executions/${id}`);
    kinds.push(entry_point.kind);
    expect(await run(code, { ...on, entry_point, input })).toEqual(value);
  }
  expect(kinds).toEqual(["hook", "url", "export"]);
  const refused = (entry_point, input) => refusalOf(code, { ...on, entry_point, input });
  expect((await refused({ kind: "hook", name: "pricd" })).message).toContain('has no hook "pricd"');
  expect((await refused({ kind: "hook", name: "priced" }, 1)).message).toContain("list of arguments");
  expect((await refused({ kind: "url" }, { items: [] })).message).toContain("A request looks like");
});

test("a request's credentials reach the handler and are not stored in the clear, and waitUntil is awaited", async () => {
  const code = `export default (request, _, { waitUntil }) => {
    waitUntil(new Promise((end) => setTimeout(end, 1)).then(() => console.log("later")));
    return request.headers.get("authorization").length }`;
  const input = { headers: { Authorization: "Bearer example" } };
  const { id } = await execute(code, { entry_point: { kind: "url" }, input });
  const stored = await admin.finished(id);
  expect([stored.value, stored.logs[0].message, stored.input.headers]).toEqual([14, "later", {}]);
});

test("a draft holds none of its script's grants or secrets, and writes nothing real even for an admin", async () => {
  const events = [{ id: "paid", description: "Paid.", emit: "mods" }];
  const bindings = { refund: { description: "Refunds.", capability: "money" } };
  await admin.put("/manifests/bank", {
    xript: "0.10",
    name: "bank",
    events,
    bindings,
    capabilities: { money: { description: "Money." } },
  });
  const backend = await startBackend(() => ({ value: "done" }));
  onTestFinished(() => backend.close());
  await admin.put("/manifests/bank/endpoint", { url: backend.url });
  await admin.put("/secrets/token", { value: "example-token", urls: [`${service.url}/*`] });
  const capabilities = ["money", "platform.queue.jobs", "platform.eval"];
  const permissions = { secrets: ["token"], allowed_urls: [`${service.url}/*`], send: ["news"] };
  const on = { app: "bank", manifest: { capabilities, permissions } };
  await admin.deploy("trusted", "1", on);
  await admin.approveAll("trusted");
  const code = `const calls = [() => refund(), () => scriptyard.secret("token"), () => fetch("${service.url}/health"),
      () => scriptyard.kv.get("a"), () => scriptyard.queue.push("jobs", 1), () => scriptyard.publish("news", 1),
      () => events.emit("paid")];
    await Promise.all(calls.map((call) => (async () => call())().catch((error) => error.code)))`;
  const [denied, refused] = ["E_PERMISSION_DENIED", "E_NOT_SUPPORTED"];
  const sent = { ...on, script: "trusted" };
  const rest = [denied, denied, denied, refused, refused, refused];
  expect(await run(code, sent)).toEqual([denied, ...rest]);
  expect(await run(code, { ...sent, capabilities }, admin)).toEqual(["done", ...rest]);
  expect((await execute("refund()", sent)).error.message).toContain("A draft holds none of its script's grants");
  expect((await refusalOf(code, { ...sent, capabilities })).code).toBe("forbidden");
  const answered = { ...sent, bindings: { refund: "given" } };
  expect(await run("refund()", answered)).toBe("given");
  expect((await execute("refund()", { ...answered, manifest: {} })).error.code).toBe("capability_denied");
  const reading = { manifest: { capabilities: ["read:platform.kv"] } };
  expect((await execute("scriptyard.kv.set('a', 1)", reading)).error.code).toBe("capability_denied");

  const holder = async (terms) => client(service.url, (await admin.post("/tokens", terms)).token);
  const carrier = await holder({ role: "developer", app: "bank", capabilities: ["money"] });
  expect(await run("refund()", sent, carrier)).toBe("done");
  await admin.put("/manifests/other", { xript: "0.7", name: "other", extends: "bank" });
  expect((await execute("refund()", { ...sent, app: "other" }, carrier)).error.code).toBe("capability_denied");
  for (const terms of [{ role: "runner" }, { role: "viewer" }, { role: "developer", scripts: ["till"] }])
    expect((await refusalOf("1", { script: "trusted" }, await holder(terms))).code).toBe("forbidden");
});
