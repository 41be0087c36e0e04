// Runs the release that a write-dump.mjs was given, and calls it over HTTP. What later releases must repeat is
// gathered in `expected`.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { basename, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startMock } from "../mock.mjs";

export const [checkout, databaseUrl] = process.argv.slice(2);
assert(databaseUrl, "Give a built checkout of the release, and the URL of an empty database.");

/** The folder of the write-dump.mjs that is running. */
export const folder = dirname(process.argv[1]);

const settings = {
  SCRIPTYARD_OPERATOR_KEY: `made-up-operator-key-of-${basename(folder)}-0123456789`,
  SCRIPTYARD_SECRET_KEY: `made-up-secret-key-of-${basename(folder)}-0123456789ab`,
};
// Retention goes by the time in an execution's id, which the audit log's MACs fix, so the test cannot move it.
export const limits = { retention_days: 36_500 };
export const keys = { operator: settings.SCRIPTYARD_OPERATOR_KEY };
export const expected = { settings, keys, reads: [], runs: [], replays: [], comparisons: [], unfinished: [] };

export async function until(check) {
  for (const deadline = Date.now() + 30_000; !(await check()); await sleep(20)) {
    assert(Date.now() < deadline, `timed out waiting for ${check}`);
  }
}

export const mock = await startMock({ isDown: true });

let service;
process.on("exit", () => service?.child.kill("SIGKILL"));

export async function start(role, nodeFlags = []) {
  const env = { ...settings, PORT: "0", DATABASE_URL: databaseUrl, SCRIPTYARD_ROLE: role };
  const child = spawn(process.execPath, [...nodeFlags, join(checkout, "dist/cli/main.js"), "serve"], {
    env: { ...env, SCRIPTYARD_EGRESS_ALLOW: [mock.url, databaseUrl].map((url) => new URL(url).host).join() },
    stdio: ["ignore", "pipe", "inherit"],
  });
  service = { child };
  let output = "";
  child.stdout.on("data", (text) => {
    output += text;
  });
  service.url = await until(() => /ready.*? http:/.test(output)).then(() => /ready.*? (http:\S+)/.exec(output)[1]);
}

export async function stop(signal) {
  service.child.kill(signal);
  await once(service.child, "close");
}

/** For the routes that need no key. */
export const visit = (path, options) => fetch(service.url + path, options);

export async function send(as, method, path, body, headers) {
  const response = await fetch(service.url + path, {
    method,
    headers: { authorization: `Bearer ${keys[as]}`, ...headers },
    body: typeof body === "string" ? body : JSON.stringify(body),
  });
  const text = await response.text();
  const isJson = response.headers.get("content-type") === "application/json";
  return { status: response.status, body: isJson ? JSON.parse(text) : text };
}

export function caller(as) {
  const call = (method) => async (path, body, headers) => {
    const answer = await send(as, method, path, body, headers);
    assert(answer.status < 300, `${method} ${path}: ${JSON.stringify(answer)}`);
    return answer.body;
  };
  return Object.fromEntries(["get", "post", "put", "patch", "delete"].map((name) => [name, call(name.toUpperCase())]));
}
export const [operator, admin, other] = ["operator", "admin", "other"].map(caller);

export const deploy = (name, source, more) =>
  admin.post(`/scripts/${name}/versions`, { files: { "index.js": source }, ...more });

export async function install(name, source, manifest, more) {
  const { grants } = await deploy(name, source, { manifest, ...more });
  for (const { id, status } of grants) if (status === "pending") await admin.post(`/grants/${id}/approve`);
}

/** Leaves a record. */
export async function record(body, code) {
  const execution = await admin.post("/execute", body);
  assert.equal(execution.error?.code, code, JSON.stringify(execution));
  return execution;
}

/** Leaves a record, and an outcome that the same request must have in every later release. */
export async function run(name, body, as = "admin") {
  const { status, value, error, logs } = await caller(as).post("/execute", body);
  expected.runs.push({ name, as, body, outcome: { status, value, error, logs } });
}

/** Leaves an execution that has not ended, and the outcome that it must reach in every later release. */
export async function leave(name, body, outcome) {
  const { id } = await admin.post("/execute", { ...body, async: true });
  expected.unfinished.push({ name, id, outcome });
  return id;
}

export async function listAll(as, path) {
  const all = [];
  for (let cursor = ""; cursor !== null; ) {
    const { data, next_cursor } = await caller(as).get(`${path}?limit=100${cursor && `&cursor=${cursor}`}`);
    all.push(...data);
    cursor = next_cursor;
  }
  return all;
}
