// What format 1 stores. Later formats take the same steps with their own release.

import assert from "node:assert/strict";
import {
  admin,
  deploy,
  expected,
  install,
  keys,
  leave,
  limits,
  listAll,
  mock,
  operator,
  other,
  record,
  run,
  send,
  start,
  stop,
  until,
} from "../driver/release.mjs";
import * as programs from "./programs.mjs";

export async function storeTenants() {
  const made = await operator.post("/tenants", { name: "acme", limits });
  keys.admin = made.admin_key;
  keys.other = (await operator.post("/tenants", { name: "globex", limits: { ...limits, fuel: 5e6 } })).admin_key;
  for (const role of ["developer", "runner"]) keys[role] = (await admin.post("/keys", { name: role, role })).key;
  const revoked = await admin.post("/keys", { name: "revoked", role: "runner" });
  keys.revoked = revoked.key;
  await admin.delete(`/keys/${revoked.id}`);
  await admin.post("/signing-secret/rotate");

  await admin.put("/manifests/shop", { ...programs.SHOP, hooks: {} });
  for (const app of [programs.SHOP, programs.FACTORY]) {
    await admin.put(`/manifests/${app.name}`, app);
    await admin.put(`/manifests/${app.name}/endpoint`, { url: `${mock.url}/bindings` });
  }
  expected.apps = ["shop", "factory"];
  for (const [name, source] of Object.entries(programs.LIBRARIES)) {
    await admin.put(`/libraries/${name}`, { version: "1.0.0", source });
  }
  await operator.put("/libraries/tiny-shared", { version: "2.0.0", source: "export default 'shared'" });
  await admin.put("/secrets/token", { value: "made-up-secret", urls: [`${mock.url}/*`], sign: true });
  await admin.put("/databases/reports", { url: "postgres://reader:made-up@db.example.com/shop?sslmode=require" });
  expected.database = { host: "db.example.com", user: "reader", password: "made-up", database: "shop" };

  await other.post("/scripts/price/versions", { files: { "index.js": "export default () => 'globex'" } });
  await run("another tenant's script of the same name", { script: "price" }, "other");
  await other.patch("/settings", { record: false });
  await other.post("/execute", { code: "input", input: "unrecorded" });
}

export async function storeReleases() {
  const config = { rate: { type: "number", defaultValue: 1 }, unit: { type: "string", defaultValue: "cents" } };
  const price = (extra) => `export default (n) => [n * scriptyard.config.rate + ${extra}, scriptyard.config.unit]`;
  for (const extra of ["1", "0"]) await deploy("price", price(extra), { manifest: { config } });
  await admin.put("/scripts/price/config", { rate: 3 });
  await admin.post("/execute/batch", { script: "price", inputs: [1, 2, 30] });
  await deploy("price", price("(n > 10 ? 5 : 0)"), { manifest: { config }, release: false });
  await admin.put("/scripts/price/release", { canary: { version: 3, percent: 0 } });
  await run("the released version, with its config", { script: "price", input: 20 }, "runner");
  for (const version of [1, 3]) await run(`version ${version}`, { script: "price", version, input: 20 }, "developer");
  expected.rollbacks = { script: "price", versions: [2, 1] };

  const files = {
    "index.ts": `import { files } from "scriptyard"; import { check } from "./check.ts"; import data from "./data.json";
export default (n: number) => [check(n), data, files.readFile("note.txt")];`,
    "check.ts": `export function check(n: number): number {\n  if (n < 0) throw new RangeError("negative");\n  return n;\n}`,
    "data.json": '{"a": 1}',
    "note.txt": "A note.",
  };
  await admin.post("/scripts/typed/versions", { files });
  await run("TypeScript in several files", { script: "typed", input: 1 });
  await run("an error's place in the source", { script: "typed", input: -1 });
  await deploy("disabled", "1");
  await admin.patch("/scripts/disabled", { disabled: true });

  await deploy("imports", programs.importing("[double(2), hasBuffer, common.where, common.optional, shared]"));
  await run("libraries that detect features", { script: "imports" });
  await record({ code: programs.importing("[hasBuffer, common.where, common.optional]") });
  await run("new code on stored libraries", { code: programs.importing("[double(2), common.encode('a'), shared]") });
}

export async function storeDetection() {
  const plain = { detect: programs.DETECT, globals: programs.LIST_GLOBALS, declare: programs.DECLARE };
  for (const [name, code] of Object.entries({ ...plain, attempt: programs.ATTEMPT, missing: "Buffer.from('a')" })) {
    await deploy(name, code);
    await run(`the plain script "${name}"`, { script: name });
    await admin.post("/execute", { code });
  }
  await deploy(
    "detect-module",
    `const top = ${programs.DETECT};\nexport default () => [top, ${programs.LIST_GLOBALS}]`,
  );
  await run("a module that detects features in its snapshot", { script: "detect-module" });
  await deploy("factory", `export default async () => ${programs.CALL_FACTORY}`, { app: "factory" });
  await run("bindings named like later globals", { script: "factory" });
  await run("new code on bindings named like later globals", { app: "factory", code: programs.CALL_FACTORY });
}

export async function storeGrants() {
  const decisions = {
    pending: [],
    approved: [["approve", { note: "Fine.", expires_at: "2200-01-01T00:00:00Z" }]],
    pinned: [["approve", { pin_version: 1 }]],
    denied: [["deny", { note: "No." }]],
    revoked: [["approve"], ["revoke"]],
    expired: [["approve", { expires_at: "soon" }]],
  };
  for (const [state, steps] of Object.entries(decisions)) {
    const script = `grant-${state}`;
    const source = "export default () => orders.get('A-1').catch((error) => [error.name, error.code])";
    const { grants } = await deploy(script, source, { app: "shop", manifest: { capabilities: ["read:orders"] } });
    const path = `/grants/${grants[0].id}`;
    for (const [action, body] of steps) {
      const soon = { expires_at: new Date(Date.now() + 1_000).toISOString() };
      await admin.post(`${path}/${action}`, state === "expired" ? soon : body);
    }
    if (state === "expired") await until(async () => (await admin.get(path)).status === "expired");
    await run(`a grant that is ${state}`, { script });
  }
}

export async function storeRecords() {
  await record({ code: programs.RANDOM });
  await record({ app: "shop", code: programs.TIMERS, context: { user: 1 }, metadata: { order: "A-17" } });
  await record('{"code": "[typeof input.id, input]", "input": {"z": "\\u0000", "id": 12345678901234567890}}');
  await record({
    code: "console.log('a %d', 1, { b: [new Map([[1, 2]])] }); console.error(new URL('http://a/').host)",
  });
  await record({
    code: "export const area = (w: number, h: number) => w * h",
    language: "typescript",
    export: "area",
    args: [3, 4],
  });
  await record({ app: "shop", code: "echo('a')", bindings: { echo: "given" } });
  await record({ code: "console.warn('before'); null.x" }, "script_error");
  await record({ code: "throw { reason: 1 }" }, "script_error");
  await record({ code: "1 +" }, "syntax_error");
  await record({ app: "shop", code: "refuse('a')" }, "binding_error");
  await record({ app: "shop", code: "await orders.get('a')" }, "capability_denied");
  await record({ app: "shop", code: "for (;;) echo('a')", limits: { host_calls: 2 } }, "host_call_limit");
  await record({ code: "for (;;) {}", limits: { fuel: 1e5 } }, "fuel_limit");
  await record({ code: "for (;;) {}", limits: { timeout_ms: 20 } }, "timeout");

  await install("fetch", programs.FETCH, { permissions: { allowed_urls: [`${mock.url}/*`], secrets: ["token"] } });
  await record({ script: "fetch", input: mock.url });
  await install("sign", "export default () => scriptyard.sign('token', 'text')", {
    permissions: { secrets: ["token"] },
  });
  await run("a secret", { script: "sign" });
  await install("store", programs.STORE, { capabilities: ["platform.kv"] });
  for (const input of ["first", "second"]) await record({ script: "store", input });
  await admin.put("/scripts/store/kv/put", { value: [1] });
  await run("kv", { script: "store", export: "read" });
  await deploy("hooked", "hooks.checkout((cents) => cents * Math.random())", { app: "shop" });
  await admin.post("/manifests/shop/hooks/checkout", { args: [100] });

  const [body, headers] = [{ code: "crypto.randomUUID()" }, { "idempotency-key": "order-17" }];
  const { id, value } = await admin.post("/execute", body, headers);
  expected.idempotent = { body, headers, answer: { id, value } };
}

export async function storeMessages() {
  const permissions = { receive: ["paid"], send: ["shipped"] };
  await install("ship", "export default (order) => scriptyard.publish('shipped', order)", { permissions });
  await admin.post("/events/paid", { data: { id: "A-1" } });
  await admin.post("/events/paid", { data: { id: "A-2" } });
  await deploy("consume", "export default (body) => { if (body === 'bad') throw new Error(body); return body }");
  await admin.put("/queues/orders", { consumer: "consume", max_attempts: 1 });
  for (const body of ["good", "bad"]) await admin.post("/queues/orders/push", { body });
  await install("push", "export default () => scriptyard.queue.push('inbox', 'first')", {
    capabilities: ["platform.queue.inbox"],
  });
  await record({ script: "push" });
  await admin.post("/queues/inbox/pull", { visibility_seconds: 43_200 });
  await admin.post("/queues/inbox/push", { body: "delayed", delay_seconds: 86_400 });
  await admin.post("/queues/inbox/push", { body: "waiting" });
  await until(async () => (await admin.get("/queues/orders/messages?status=dead")).data.length > 0);
  await until(async () => (await admin.get("/executions?trigger=topic&status=succeeded")).data.length === 2);
  expected.events = { topic: "paid", values: [{ id: "A-1" }, { id: "A-2" }] };
  expected.pull = { queue: "inbox", body: "waiting" };
}

/** `versions` gives, by script, the version to compare with that script's runs. */
export async function storeReplays(versions) {
  for (const [script, version] of Object.entries(versions)) {
    const path = `/scripts/${script}/versions/${version}/compare`;
    const { fuel, samples, ...counts } = await admin.post(path);
    expected.comparisons.push({ path, report: { ...counts, samples: samples.map(({ replay_id, ...rest }) => rest) } });
  }
  for (const as of ["admin", "other"]) {
    for (const { id, trigger, finished_at } of await listAll(as, "/executions")) {
      if (trigger === "replay" || finished_at === null) continue;
      expected.replays.push({ as, id });
    }
  }
}

/** Ends with the process killed, and an api with no worker in its place. */
export async function storeUnfinished() {
  const held = { app: "shop", code: "(await charge('hold'))[0]" };
  const lost = { status: "failed", error: { code: "worker_lost" } };
  const succeeded = (value) => ({ status: "succeeded", value });
  await leave("running, after a side effect", held, lost);
  await leave("running, with a retry left", { ...held, retry: { attempts: 2 } }, succeeded("charge"));
  await until(() => mock.heldCalls === 2);
  const waits = "await new Promise((done) => setTimeout(done, 1500, 'woke'))";
  const pure = await leave("running, with no side effect", { code: waits }, succeeded("woke"));
  const url = `${mock.url}/callback`;
  const { id } = await admin.post("/execute", { code: "'called back'", callback_url: url });
  expected.callback = { id, url, value: "called back", secret: (await admin.get("/signing-secret")).secret };
  await until(async () => (await send("admin", "GET", `/executions/${id}/callback`)).body.attempts?.length > 0);
  await until(async () => (await admin.get(`/executions/${pure}`)).status === "running");
  await stop("SIGKILL");

  await start("api");
  for (const { id } of expected.unfinished) assert.equal((await admin.get(`/executions/${id}`)).status, "running");
  await leave("queued, inline", { code: "input * 2", input: 21 }, succeeded(42));
  await admin.post("/queues/orders/push", { body: "unconsumed" });
  await admin.put("/schedules/often", { script: "consume", cron: "*/2 * * * * *", input: "tick", overlap: "skip" });
  await admin.put("/schedules/paused", {
    script: "consume",
    cron: "0 9 * * mon",
    timezone: "Europe/Berlin",
    paused: true,
  });
  expected.triggered = { queue: "unconsumed", schedule: "tick" };
}
