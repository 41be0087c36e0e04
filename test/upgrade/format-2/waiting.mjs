// Runs that wait. Each is started twice: one run is woken by the release and leaves a record to replay, and the
// other stays parked in the dump.

import assert from "node:assert/strict";
import { admin, caller, deploy, expected, install, mock, until, visit } from "../driver/release.mjs";
import { CREDENTIALS } from "../mock.mjs";
import * as programs from "./waiting-programs.mjs";

Object.assign(expected, { parked: [], recordNames: {} });

const read = (id, as = "admin") => caller(as).get(`/executions/${id}`);
const signal = (id, { name, data }, as = "admin") => caller(as).post(`/executions/${id}/signals/${name}`, { data });
const execute = async (body, as = "admin") => (await caller(as).post("/execute", { ...body, async: true })).id;

/** Parked to wait for a signal, and not just for a short sleep between two. */
const untilParked = (id, as) =>
  until(async () => {
    const execution = await read(id, as);
    assert.equal(execution.finished_at, null, JSON.stringify(execution));
    return execution.status === "waiting" && execution.waiting_for.signals.length > 0;
  });

async function wake({ name, as = "admin", id, signals, value }) {
  for (const each of signals) await signal(id, each, as);
  const execution = await caller(as).get(`/executions/${id}?wait=30`);
  assert.equal(execution.status, "succeeded", `${name}: ${JSON.stringify(execution)}`);
  assert.deepEqual(execution.value, value, name);
  expected.recordNames[id] ??= name;
}

async function park(name, id, { early = [], signals = programs.WAKE, value, as = "admin" }) {
  await untilParked(id, as);
  for (const each of early) await signal(id, each, as).then(() => untilParked(id, as));
  return { name, as, id, signals, value };
}

/** `begin(key)` starts a run, and gives its id. */
async function storeBoth(name, begin, kind) {
  await wake(await park(name, await begin("finished"), kind));
  expected.parked.push(await park(name, await begin("parked"), kind));
}

/** Deploys the program, and gives each way to start it, with a name for that. */
async function startersOf(script, kind) {
  const source = programs.sourceOf(kind);
  await install(script, source, kind.manifest);
  const starter = (body) => (key) => execute({ ...body, input: { key, url: mock.url } });
  const inline = { code: source, capabilities: kind.manifest?.capabilities };
  return [
    [`a deployed run that ${kind.about}`, starter({ script })],
    ...(kind.isInline ? [[`an inline run that ${kind.about}`, starter(inline)]] : []),
  ];
}

export async function storeSignalled() {
  for (const [script, kind] of Object.entries(programs.signalled(mock.url))) {
    for (const [name, begin] of await startersOf(script, kind)) await storeBoth(name, begin, kind);
  }

  const context = { user: 7 };
  const bound = [
    ["charge", ["before"], context],
    ["echo", ["after"], context],
  ];
  const callBindings = () => execute({ app: "shop", code: programs.BOUND, context });
  await storeBoth("a run that called a binding, with a context", callBindings, { value: bound });

  const unrecorded = await execute({ code: programs.ECHO, input: "private" }, "other");
  const kind = { as: "other", value: ["private", "woken"] };
  expected.parked.push({ ...(await park("a run with record: false", unrecorded, kind)), isUnrecorded: true });

  await deploy("configured", programs.CONFIGURED, { manifest: { config: { unit: { type: "string" } } } });
  await admin.put("/scripts/configured/config", { unit: "cents" });
  const configured = () => execute({ script: "configured" });
  await storeBoth("a run whose script has a new version and config", configured, { value: ["woken", "cents"] });
  await admin.put("/scripts/configured/config", { unit: "euros" });
  await deploy("configured", "'version 2'", { manifest: { config: { unit: { type: "string" } } } });
}

export async function storeTriggered() {
  const http = { capabilities: ["platform.http"] };
  const atUrl = async (script, mode) => {
    const { pathname } = new URL((await admin.put(`/scripts/${script}/url`, { mode })).url);
    const request = { method: "POST", headers: CREDENTIALS, body: "tea" };
    return async () => (await visit(pathname, request)).headers.get("scriptyard-execution-id");
  };
  await install("forward", programs.forwarding(mock.url), {
    ...http,
    permissions: { allowed_urls: [`${mock.url}/*`] },
  });
  const forward = await atUrl("forward", "queue");
  await storeBoth("a run of a URL in the mode queue that forwarded its caller's credentials", forward, {
    value: ["tea", true, true],
  });
  await install("answer-first", programs.ANSWERS_FIRST, http);
  await storeBoth("a run of a URL that waits after its answer", await atUrl("answer-first", "wait"), {
    value: "answered",
  });

  await deploy("approve", programs.ECHO);
  await admin.put("/queues/approvals", { consumer: "approve" });
  async function push() {
    const { id } = await admin.post("/queues/approvals/push", { body: "message" });
    const runs = async () => (await admin.get(`/executions?metadata.message_id=${id}`)).data;
    await until(async () => (await runs()).length > 0);
    return (await runs())[0].id;
  }
  await storeBoth("a run of a queue's consumer", push, { value: ["message", "woken"] });
  expected.consumedQueue = "approvals";

  const schedule = { script: "approve", cron: "@yearly", input: "scheduled", overlap: "skip", paused: true };
  await admin.put("/schedules/yearly", { ...schedule, export: "default", retry: { attempts: 2 } });
  const tick = async () => (await admin.post("/schedules/yearly/run")).execution_id;
  await storeBoth("a run of a schedule", tick, { value: ["scheduled", "woken"] });

  await deploy("held", programs.ECHO);
  const id = await execute({ script: "held", input: "held" });
  await untilParked(id);
  await admin.patch("/scripts/held", { disabled: true });
  await signal(id, programs.WAKE[0]);
  await until(async () => (await read(id)).waiting_for?.held);
  expected.held = { id, script: "held", value: ["held", "woken"] };
}

/** Of a run's two links, one is used, though the run has not taken its signal. */
export async function storeLinks() {
  await deploy("links", programs.LINKS);
  const id = await execute({ script: "links" });
  await untilParked(id);
  const [used, unused] = (await read(id)).logs.map(({ message }) => new URL(message).pathname);
  assert.equal((await visit(used, { method: "POST", body: '"by the first link"' })).status, 202);
  const data = "by the second link";
  expected.links = { id, used, unused, title: "Approve A-17?", data, value: [data, "by the first link"] };
}

/** Leaves the finished runs, and gives a step that parks the others. Take it just before the release is killed. */
export async function prepareOverdue() {
  const starters = [];
  for (const [script, kind] of Object.entries(programs.OVERDUE)) {
    for (const [name, begin] of await startersOf(script, kind)) starters.push({ name, begin, value: kind.value });
  }
  const startAll = (key) =>
    Promise.all(
      starters.map(async ({ name, begin, value }) => ({ name, as: "admin", id: await begin(key), signals: [], value })),
    );
  for (const run of await startAll("finished")) await wake(run);

  return async () => {
    const runs = await startAll("parked");
    for (const { id } of runs) await until(async () => (await read(id)).status === "waiting");
    expected.parked.push(...runs);
  };
}

/** For when there is no worker, so that the signal queues its run and nothing takes that up. */
export async function prepareQueuedWake() {
  const id = await execute({ script: "approve", input: "queued" });
  const run = await park("a run that a signal had queued", id, { signals: [], value: ["queued", "woken"] });
  return async () => {
    await signal(id, programs.WAKE[0]);
    assert.equal((await read(id)).status, "queued");
    expected.parked.push(run);
  };
}

export async function untilOverdue() {
  for (const { id, name, signals } of expected.parked) {
    if (signals.length > 0) continue;
    const { status, waiting_for } = await read(id);
    assert(["waiting", "queued"].includes(status), `${name} woke before the release was killed`);
    if (status === "waiting") await until(() => Date.now() > Date.parse(waiting_for.until));
  }
}

/** Shows that the release itself gives the values that later ones are held to. */
export async function wakeAll() {
  for (const run of expected.parked) await wake(run);
}
