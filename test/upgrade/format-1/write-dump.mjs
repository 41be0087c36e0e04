// Writes dump.sql and expected.json, by driving the release over HTTP. It needs pg_dump.
//   node test/upgrade/format-1/write-dump.mjs BUILT_CHECKOUT EMPTY_DATABASE_URL

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import * as programs from "./programs.mjs";

const [checkout, databaseUrl] = process.argv.slice(2);
assert(databaseUrl, "Give a built checkout of the release, and the URL of an empty database.");

const settings = {
  SCRIPTYARD_OPERATOR_KEY: "made-up-operator-key-of-format-1-0123456789",
  SCRIPTYARD_SECRET_KEY: "made-up-secret-key-of-format-1-0123456789ab",
};
// Retention goes by the time in an execution's id, which the audit log's MACs fix, so the test cannot move it.
const limits = { retention_days: 36_500 };
const keys = { operator: settings.SCRIPTYARD_OPERATOR_KEY };
const expected = { settings, keys, reads: [], runs: [], replays: [], comparisons: [], unfinished: [] };

async function until(check) {
  for (const deadline = Date.now() + 30_000; !(await check()); await sleep(20)) {
    assert(Date.now() < deadline, `timed out waiting for ${check}`);
  }
}

let heldCalls = 0;
const mock = createServer(async (request, response) => {
  const body = await buffer(request);
  const json = (value) => response.setHeader("content-type", "application/json").end(JSON.stringify(value));
  const { authorization, "content-type": type } = request.headers;
  if (request.url === "/callback") return response.writeHead(500).end();
  if (request.url === "/binary") return response.end(Buffer.from([0, 159, 146, 150, 255]));
  if (request.url === "/echo") return json({ method: request.method, type, authorization, hex: body.toString("hex") });
  if (request.url !== "/bindings") return response.setHeader("content-type", "text/plain").end("héllo ✓");
  const { binding, args, context } = JSON.parse(body);
  if (args[0] === "hold") return heldCalls++;
  json(
    binding === "refuse" ? { error: { message: "No.", code: "E_NO", data: 1 } } : { value: [binding, args, context] },
  );
});
await once(mock.listen(0, "127.0.0.1"), "listening");
const mockUrl = `http://127.0.0.1:${mock.address().port}`;

let service;
process.on("exit", () => service?.child.kill("SIGKILL"));

async function start(role, nodeFlags = []) {
  const env = { ...settings, PORT: "0", DATABASE_URL: databaseUrl, SCRIPTYARD_ROLE: role };
  const child = spawn(process.execPath, [...nodeFlags, join(checkout, "dist/cli/main.js"), "serve"], {
    env: { ...env, SCRIPTYARD_EGRESS_ALLOW: new URL(mockUrl).host },
    stdio: ["ignore", "pipe", "inherit"],
  });
  service = { child };
  let output = "";
  child.stdout.on("data", (text) => {
    output += text;
  });
  service.url = await until(() => /ready.*? http:/.test(output)).then(() => /ready.*? (http:\S+)/.exec(output)[1]);
}

async function stop(signal) {
  service.child.kill(signal);
  await once(service.child, "close");
}

async function send(as, method, path, body, headers) {
  const response = await fetch(service.url + path, {
    method,
    headers: { authorization: `Bearer ${keys[as]}`, ...headers },
    body: typeof body === "string" ? body : JSON.stringify(body),
  });
  const text = await response.text();
  const isJson = response.headers.get("content-type") === "application/json";
  return { status: response.status, body: isJson ? JSON.parse(text) : text };
}

function caller(as) {
  const call = (method) => async (path, body, headers) => {
    const answer = await send(as, method, path, body, headers);
    assert(answer.status < 300, `${method} ${path}: ${JSON.stringify(answer)}`);
    return answer.body;
  };
  return Object.fromEntries(["get", "post", "put", "patch", "delete"].map((name) => [name, call(name.toUpperCase())]));
}
const [operator, admin, other] = ["operator", "admin", "other"].map(caller);

const deploy = (name, source, more) =>
  admin.post(`/scripts/${name}/versions`, { files: { "index.js": source }, ...more });

async function install(name, source, manifest, more) {
  const { grants } = await deploy(name, source, { manifest, ...more });
  for (const { id, status } of grants) if (status === "pending") await admin.post(`/grants/${id}/approve`);
}

/** Leaves a record. */
async function record(body, code) {
  const execution = await admin.post("/execute", body);
  assert.equal(execution.error?.code, code, JSON.stringify(execution));
  return execution;
}

/** Leaves a record, and an outcome that the same request must have in every later release. */
async function run(name, body, as = "admin") {
  const { status, value, error, logs } = await caller(as).post("/execute", body);
  expected.runs.push({ name, as, body, outcome: { status, value, error, logs } });
}

async function storeTenants() {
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
    await admin.put(`/manifests/${app.name}/endpoint`, { url: `${mockUrl}/bindings` });
  }
  expected.apps = ["shop", "factory"];
  for (const [name, source] of Object.entries(programs.LIBRARIES)) {
    await admin.put(`/libraries/${name}`, { version: "1.0.0", source });
  }
  await operator.put("/libraries/tiny-shared", { version: "2.0.0", source: "export default 'shared'" });
  await admin.put("/secrets/token", { value: "made-up-secret", urls: [`${mockUrl}/*`], sign: true });
  await admin.put("/databases/reports", { url: "postgres://reader:made-up@db.example.com/shop?sslmode=require" });
  expected.database = { host: "db.example.com", user: "reader", password: "made-up", database: "shop" };

  await other.post("/scripts/price/versions", { files: { "index.js": "export default () => 'globex'" } });
  await run("another tenant's script of the same name", { script: "price" }, "other");
  await other.patch("/settings", { record: false });
  await other.post("/execute", { code: "input", input: "unrecorded" });
}

async function storeReleases() {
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

async function storeDetection() {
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

async function storeGrants() {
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

async function storeRecords() {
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

  await install("fetch", programs.FETCH, { permissions: { allowed_urls: [`${mockUrl}/*`], secrets: ["token"] } });
  await record({ script: "fetch", input: mockUrl });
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

async function storeMessages() {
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

async function storeReplays() {
  for (const [script, version] of [
    ["price", 3],
    ["fetch", 1],
    ["store", 1],
    ["globals", 1],
  ]) {
    const path = `/scripts/${script}/versions/${version}/compare`;
    const { fuel, samples, ...counts } = await admin.post(path);
    expected.comparisons.push({ path, report: { ...counts, samples: samples.map(({ replay_id, ...rest }) => rest) } });
  }
  for (const as of ["admin", "other"]) {
    for (const { id, trigger } of await listAll(as, "/executions")) {
      if (trigger === "replay") continue;
      expected.replays.push({ as, id });
    }
  }
}

/** Ends with the process killed, and an api with no worker in its place. */
async function storeUnfinished() {
  const leave = async (name, body, outcome) => {
    const { id } = await admin.post("/execute", { ...body, async: true });
    expected.unfinished.push({ name, id, outcome });
    return id;
  };
  const held = { app: "shop", code: "(await charge('hold'))[0]" };
  const lost = { status: "failed", error: { code: "worker_lost" } };
  const succeeded = (value) => ({ status: "succeeded", value });
  await leave("running, after a side effect", held, lost);
  await leave("running, with a retry left", { ...held, retry: { attempts: 2 } }, succeeded("charge"));
  await until(() => heldCalls === 2);
  const waits = "await new Promise((done) => setTimeout(done, 1500, 'woke'))";
  const pure = await leave("running, with no side effect", { code: waits }, succeeded("woke"));
  const url = `${mockUrl}/callback`;
  const { id } = await admin.post("/execute", { code: "'called back'", callback_url: url });
  expected.callback = { id, url, value: "called back", secret: (await admin.get("/signing-secret")).secret };
  await until(async () => (await send("admin", "GET", `/executions/${id}/callback`)).body.attempts?.length > 0);
  await until(async () => (await admin.get(`/executions/${pure}`)).status === "running");
  await stop("SIGKILL");

  await start("api");
  for (const { id } of expected.unfinished) assert.equal((await admin.get(`/executions/${id}`)).status, "running");
  await leave("queued, inline", { code: "input * 2", input: 21 }, succeeded(42));
  const detected = expected.runs.find(({ body }) => body.script === "detect").outcome.value;
  await leave("queued, of a version that detects features", { script: "detect" }, succeeded(detected));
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

async function listAll(as, path) {
  const { data, next_cursor } = await caller(as).get(`${path}?limit=100`);
  assert.equal(next_cursor, null);
  return data;
}

async function readBack() {
  async function read(as, path) {
    const { status, body } = await send(as, "GET", path);
    // These follow from the time of asking.
    for (const each of [body, ...(body.data ?? [])]) delete each.next_runs;
    if (body.error?.request_id) body.error = { code: body.error.code };
    expected.reads.push({ as, path, status, body });
    return body;
  }
  async function list(as, path) {
    const { data, next_cursor } = await read(as, `${path}?limit=100`);
    assert.equal(next_cursor, null, path);
    return data;
  }

  // First, since verifying seals the entries that are not sealed yet.
  expected.auditHeads = {};
  for (const as of ["admin", "other"]) expected.auditHeads[as] = (await read(as, "/audit/verify")).head;
  for (const as of Object.keys(keys)) await read(as, "/me");
  await list("operator", "/libraries");
  for (const { id } of await list("operator", "/tenants")) await list("operator", `/tenants/${id}/usage`);
  for (const as of ["admin", "other"]) {
    for (const path of ["/keys", "/secrets", "/databases", "/schedules", "/events", "/grants"]) await list(as, path);
    await read(as, "/signing-secret");
    const { next_cursor } = await read(as, "/audit?limit=100");
    if (next_cursor) assert.equal((await read(as, `/audit?limit=100&cursor=${next_cursor}`)).next_cursor, null);
    for (const { specifier } of await list(as, "/libraries")) await read(as, `/libraries/${specifier}`);
    for (const { name } of await list(as, "/queues")) await list(as, `/queues/${name}/messages`);
    for (const { name } of await list(as, "/manifests")) {
      for (const { revision } of await list(as, `/manifests/${name}/revisions`)) {
        await read(as, `/manifests/${name}?revision=${revision}`);
      }
    }
    for (const { name } of await list(as, "/scripts")) {
      const path = `/scripts/${name}`;
      for (const part of ["", "/config", "/metrics"]) await read(as, path + part);
      for (const { key } of await list(as, `${path}/kv`)) await read(as, `${path}/kv/${key}`);
      for (const { version } of await list(as, `${path}/versions`)) await read(as, `${path}/versions/${version}`);
    }
    for (const { id, usage } of await listAll(as, "/executions")) {
      await read(as, `/executions/${id}`);
      if (usage?.host_calls > 0) await read(as, `/executions/${id}/calls`);
    }
  }
  await read("admin", "/executions?metadata.order=A-17");
  await read("admin", `/executions/${expected.callback.id}/callback`);
}

/** One entry on each line, so that a search finds it whole. */
function layOut(value) {
  const lines = (each) => `[\n${each.map((item) => JSON.stringify(item)).join(",\n")}\n]`;
  const member = ([name, each]) => `"${name}": ${Array.isArray(each) ? lines(each) : JSON.stringify(each)}`;
  return `{\n${Object.entries(value).map(member).join(",\n")}\n}\n`;
}

await start("all");
for (const store of [storeTenants, storeReleases, storeDetection, storeGrants, storeRecords, storeMessages])
  await store();
await storeReplays();
await storeUnfinished();
await readBack();
await stop("SIGTERM");
expected.stoppedAt = new Date().toISOString();
const flags = ["--inserts", "--rows-per-insert=1000", "--no-owner", "--no-privileges", "--no-toast-compression"];
const dump = execFileSync("pg_dump", [...flags, databaseUrl], { encoding: "utf8", maxBuffer: 2 ** 26 });

// A token is not stored, and lasts a day at most. So a release whose clock is a century ahead makes it.
await start("api", ["--import", "data:text/javascript,const{now}=Date;Date.now=()=>now()+36500*864e5"]);
keys.token = (await admin.post("/tokens", { scripts: ["grant-approved"], context: { user: 42 } })).token;
await stop("SIGKILL");

// What the release itself makes of the dump's records and of the token. Its runs from here on are not in the dump.
await start("all");
await run("a token, with its sealed context", { script: "grant-approved" }, "token");
for (const replay of expected.replays) {
  const { status, body } = await send(replay.as, "POST", `/executions/${replay.id}/replay`);
  assert(body.same || status === 409, JSON.stringify(body));
  replay.status = status;
}
await stop("SIGKILL");
mock.closeAllConnections();
mock.close();

// Those two commands are psql's own.
writeFileSync(new URL("dump.sql", import.meta.url), dump.replace(/^\\(un)?restrict \w+\n/gm, ""));
writeFileSync(new URL("expected.json", import.meta.url), layOut(expected));
