// What format 2 newly stores, apart from runs that wait.

import assert from "node:assert/strict";
import { read } from "../driver/read-back.mjs";
import {
  admin,
  databaseUrl,
  deploy,
  expected,
  install,
  keys,
  leave,
  limits,
  mock,
  operator,
  other,
  record,
  run,
  send,
  until,
  visit,
} from "../driver/release.mjs";
import { CREDENTIALS } from "../mock.mjs";
import { SCHEMES, signedHeaders } from "../webhooks.mjs";
import * as programs from "./programs.mjs";

Object.assign(expected, { requests: [], urls: [] });

/** Notes an answer that the same request must get in every later release. `pick` gives the part that counts. */
async function request(name, path, body, pick) {
  const answer = await send("admin", "POST", path, body);
  expected.requests.push({ name, path, body, answer: { status: answer.status, body: pick(answer.body) } });
}

export async function storeLimits() {
  const { tenant } = await other.get("/me");
  const ofRun = { timeout_ms: 20_000, memory_mb: 48, fuel: 5e7, max_stack_depth: 500, host_calls: 200 };
  const shares = { requests_per_second: 5_000, max_concurrency: 20, max_queued: 500, max_waiting: 10 };
  await operator.patch(`/tenants/${tenant.id}`, {
    limits: { ...limits, ...ofRun, ...shares, max_storage_mb: 50, isolation: "dedicated" },
  });
}

export async function storeDatabases() {
  const queries = {
    "no-sslmode": ["", "prefer"],
    disable: ["?sslmode=disable", "disable"],
    prefer: ["?sslmode=prefer", "prefer"],
    require: ["?sslmode=require", "require"],
    "verify-full": ["?sslmode=verify-full", "verify-full"],
    // The release accepts these parameters with any value, and ignores them.
    ignored: [
      "?sslmode=require&channel_binding=require&application_name=a&connect_timeout=5&pgbouncer=true",
      "require",
    ],
    misspelt: ["?sslmode=REQUIRE&channel_binding=required", "require"],
  };
  const target = { host: "db.example.com", port: 6432, user: "reader", password: "made/up", database: "shop" };
  expected.databases = {};
  for (const [name, [query, sslMode]] of Object.entries(queries)) {
    await admin.put(`/databases/${name}`, { url: `postgres://reader:made%2Fup@db.example.com:6432/shop${query}` });
    expected.databases[name] = { ...target, sslMode };
  }
  // The one that scripts query. They need no tables, so any database but Scriptyard's own will do.
  await admin.put("/databases/shop", { url: new URL("/postgres", databaseUrl).href });
}

export async function storeManifests() {
  const apps = [
    ...["0.7", "0.8", "0.9", "0.10"].map((xript) => programs.till(`till-${xript.slice(2)}`, xript)),
    programs.UNCHECKED,
    // A manifest's own version holds for its base too.
    { xript: "0.10", name: "newer-than-base", extends: "till-7" },
    { xript: "0.7", name: "older-than-base", extends: "till-10" },
  ];
  for (const app of apps) {
    await admin.put(`/manifests/${app.name}`, app);
    await admin.put(`/manifests/${app.name}/endpoint`, { url: `${mock.url}/bindings` });
    expected.apps.push(app.name);
    await run(`code on the app "${app.name}"`, { app: app.name, code: programs.PROBE_TILL });
  }
  for (const app of ["till-7", "till-10"]) {
    await deploy(app, programs.PROBE_TILL, { app });
    await run(`a version on the app "${app}"`, { script: app });
  }

  await admin.put("/manifests/panel", programs.PANEL);
  for (const xript of ["0.7", "0.8", "0.9", "0.10"]) {
    const script = `badge-${xript.slice(2)}`;
    await install(script, programs.BADGE, programs.badge(xript), { app: "panel" });
    const path = `/scripts/${script}/fragments/badge/mount`;
    await request(`setAttr with false, in a script for xript ${xript}`, path, {}, ({ ops }) => ({ ops }));
  }
}

export async function storeSchemas() {
  await deploy("formats", "export default ({ day = '2024-03-01' }) => day", { manifest: programs.FORMATS });
  await run("an input that fits its formats", { script: "formats", input: programs.FITTING });
  const codeOf = ({ error }) => ({ error: { code: error.code } });
  for (const [key, value] of Object.entries({ ...programs.UNFITTING, day: "March" })) {
    await request(
      `a wrong "${key}" under a schema`,
      "/execute",
      { script: "formats", input: { [key]: value } },
      codeOf,
    );
  }
}

export async function storeVersions() {
  await admin.post("/scripts/required/versions", { files: programs.COMMON_JS });
  await run("CommonJS in several files", { script: "required", input: 2 });
  await run("a named export of CommonJS", { script: "required", export: "handler" });
  await deploy("node", programs.NODE, { manifest: { config: { unit: { type: "string", defaultValue: "cents" } } } });
  await run("a version that uses Buffer, process and streams", { script: "node" });

  const manifest = {
    capabilities: ["platform.kv", "platform.db.shop"],
    permissions: { allowed_urls: [`${mock.url}/*`] },
  };
  const bodies = Object.entries(programs.loose(mock.url));
  const source = bodies.map(([, body], at) => `export async function run${at}() { ${body} }`).join("\n");
  await install("loose", source, manifest);
  for (const [at, [about]] of bodies.entries()) {
    const { id } = await record({ script: "loose", export: `run${at}` });
    expected.recordNames[id] = `a run that ${about}`;
  }

  // Unlike the token in expected.json, this one has a run in the dump.
  keys.visitor = (await admin.post("/tokens", { scripts: ["grant-approved"], context: { user: 41 } })).token;
  assert.equal((await send("visitor", "POST", "/execute", { script: "grant-approved" })).body.status, "succeeded");
  delete keys.visitor;
}

export async function storeCache() {
  const manifest = { cache: { ttl_seconds: 3_600, stale_seconds: 600 }, requests_per_minute: 6_000 };
  await deploy("cached", programs.CACHED, { manifest });
  const body = { script: "cached", input: "tea" };
  for (const purge of [
    { tags: ["product:tea"] },
    { script: "cached" },
    { script: "cached", tags: ["catalogue"] },
    {},
  ]) {
    await record(body);
    assert((await record(body)).cached);
    await admin.post("/cache/purge", purge);
  }
  expected.caches = [{ body, purge: { tags: ["product:tea"] } }];
}

export async function storeUrls() {
  const secret = `whsec_${btoa("made-up-webhook-secret")}`;
  await admin.put("/secrets/webhook", { value: secret, urls: [], sign: true });
  const all = [
    ...["wait", "queue"].flatMap((mode) => [{ mode }, { mode, scheme: "github" }]),
    ...SCHEMES.filter((scheme) => scheme !== "github").map((scheme, at) => ({
      mode: at % 2 ? "queue" : "wait",
      scheme,
    })),
  ];
  const seen = ["POST", "/orders", "tea", Object.values(CREDENTIALS).map(({ length }) => length)];
  const value = { status: 201, body: JSON.stringify(seen) };
  for (const { mode, scheme } of all) {
    const script = `url-${mode}-${scheme ?? "open"}`;
    await install(script, programs.HANDLER, { capabilities: ["platform.http"] });
    const { url } = await admin.put(`/scripts/${script}/url`, {
      mode,
      verify: scheme ? { scheme, secret: "webhook" } : null,
      idempotency_header: "x-delivery",
      retry: mode === "queue" ? { attempts: 2, backoff_ms: 500 } : null,
      requests_per_minute: 600,
    });
    const [path, verify] = [`${new URL(url).pathname}/orders`, scheme && { scheme, secret }];
    const delivery = { "x-delivery": "delivery-1" };
    const id = await deliver(path, { ...delivery, ...(verify && signedHeaders(verify, "tea")) });
    assert.equal((await admin.get(`/executions/${id}?wait=30`)).value.body, value.body);
    expected.urls.push({ script, path, mode, verify, body: "tea", value, delivered: { headers: delivery, id } });
  }
}

async function deliver(path, headers) {
  const answer = await visit(path, { method: "POST", headers: { ...CREDENTIALS, ...headers }, body: "tea" });
  assert(answer.ok, await answer.text());
  return answer.headers.get("scriptyard-execution-id");
}

/** Take it last before the release is killed, since one tally's quiet time is short, and so are the first retries. */
export async function storeAlerts() {
  const alert = (name, on, more) =>
    admin.put(`/alerts/${name}`, { url: `${mock.url}/alerts/${name}`, on, scripts: ["flaky"], ...more });
  const told = (name) => mock.requests.filter(({ url }) => url === `/alerts/${name}`).length;
  await alert("on-call", ["execution.failed", "execution.recovered"], { quiet_seconds: 86_400 });
  await alert("brief", ["execution.failed"], { quiet_seconds: 8 });
  await alert("down", ["execution.failed"], { quiet_seconds: 86_400 });
  await alert("chat", ["execution.recovered"], { format: "slack" });
  await alert("grants", ["grant.requested", "grant.expiring"], { scripts: ["expiring", "asking"] });
  await alert("any-script", ["message.dead", "schedule.skipped", "callback.abandoned", "canary.withdrawn"], {
    scripts: null,
  });

  const { grants } = await deploy("expiring", "1", { manifest: { capabilities: ["platform.kv"] } });
  await admin.post(`/grants/${grants[0].id}/approve`, { expires_at: new Date(Date.now() + 2 * 864e5).toISOString() });
  await until(() => told("grants") === 2);

  await deploy("flaky", programs.FLAKY);
  for (let count = 0; count < 3; count++) await record({ script: "flaky", input: "fail" }, "script_error");
  await until(() => told("on-call") === 1 && told("brief") === 1 && told("down") > 0);
  expected.alerts = {
    script: "flaky",
    untold: 2,
    asking: "asking",
    secret: (await admin.get("/signing-secret")).secret,
  };
}

/** With no worker, these stay as the api leaves them: a request to a URL, a wait that has not begun, an alert's event. */
export async function storeUntaken() {
  const { path, value } = expected.urls.find(({ script }) => script === "url-queue-open");
  const outcome = { status: "succeeded", value };
  expected.unfinished.push({ name: "queued by a URL, with sealed headers", id: await deliver(path), outcome });
  const sleeper = { code: "await scriptyard.sleep(1200); 'slept'" };
  await leave("queued, and has yet to wait", sleeper, { status: "succeeded", value: "slept" });
  await deploy("asking", "1", { manifest: { capabilities: ["platform.kv"] } });
}

export async function readBackNew() {
  for (const { name } of (await read("admin", "/alerts?limit=100")).data) await read("admin", `/alerts/${name}`);
  for (const { script } of expected.urls) {
    const body = await read("admin", `/scripts/${script}/url`);
    // It has the port of the api that answered. The tests call its path.
    delete body.url;
  }
}
