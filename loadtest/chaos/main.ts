// Deals faults at random while callers keep the service under load, and then checks the invariants.

import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import pg from "pg";
import type { AnswerOf } from "../../sdk/index.ts";
import { OPERATOR_KEY, until } from "../../test/processes.ts";
import { nap, startEffects } from "../../test/servers/effects.ts";
import { type Caller, caller, type Execution, type NewTenant } from "../caller.ts";
import { inParallel } from "../in-parallel.ts";
import { createTenant } from "../requests.ts";
import { startCluster } from "./cluster.ts";
import {
  type Answer,
  type Arrival,
  checkInvariants,
  checkRetries,
  errorCodeOf,
  type Fault,
  type Kind,
  type Metadata,
  type Row,
  unknownCallsOf,
} from "./invariants.ts";
import { seededRandom } from "./random.ts";

const { values } = parseArgs({
  options: {
    seed: { type: "string", default: String(Date.now() % 1e9) },
    executions: { type: "string", default: "10000" },
    callers: { type: "string", default: "24" },
    faults: { type: "string", default: "28" },
  },
});
const CALLERS = Number(values.callers);
/** No answer may take longer than its timeout and the grace after it. */
const HANG_MS = 45_000;
const CODE: Record<Kind, string> = {
  pure: "input + 1",
  napping: `${nap(300)} input + 1`,
  charging: `await charge(); ${nap(100)} await Promise.all([charge(), quote()]); chargeNow(); input + 1`,
  // It runs as the script `safe`. A count that is not 3 shows a write that was lost or repeated.
  safe: `import { execution, kv } from "scriptyard";
    export default async (input) => {
      const count = () => kv.increment(execution.id, 1, { ttl: 300 });
      await count(); await quote(Math.random());
      await Promise.all([count(), quote(Date.now())]); ${nap(50)}
      return (await count()) === 3 ? input + 1 : "miscounted";
    }`,
  retried: `await charge(); ${nap(100)} input + 1`,
  // A signal that is lost leaves it waiting, and one that is given twice gives it the wrong value.
  parking: `const { sleep, waitFor } = scriptyard;
    await charge(); const got = [await waitFor("n")];
    await charge(); got.push(await waitFor("n"));
    await Promise.race([sleep("1s"), waitFor("never")]);
    await charge(); got.push(await waitFor("n"), await waitFor("n", { timeout: 1 }).catch(() => 4));
    got.join("") === "1234" ? input + 1 : got`,
};

console.log(`seed ${values.seed}`);
const [forFaults, forLoad] = [seededRandom(Number(values.seed)), seededRandom(Number(values.seed) + 1)];
const arrivals = new Map<string, Arrival[]>();
const [cluster, effects] = await Promise.all([
  startCluster(["api", "api", "worker", "worker", "all"], forFaults),
  startEffects(({ execution_id, call_id, binding }) => {
    const arrival = { callId: call_id, isSafe: binding === "quote", atMs: Date.now() };
    arrivals.get(execution_id)?.push(arrival) ?? arrivals.set(execution_id, [arrival]);
    return sleep(forLoad.between(0, 20));
  }),
]);
const [firstUrl = ""] = cluster.urls;
const tenants: Caller[] = [];
const tenantsById = new Map<string, Caller>();
for (const name of ["one", "two", "three"]) {
  const made = await caller(firstUrl, OPERATOR_KEY)<NewTenant>(createTenant(name));
  const tenant = caller(firstUrl, made.admin_key);
  tenants.push(tenant);
  tenantsById.set(made.id, tenant);
  await effects.install({ put: (path, body) => tenant({ method: "PUT", path, body }) });
  const body = { files: { "index.js": CODE.safe }, app: "effects", manifest: { capabilities: ["platform.kv"] } };
  const { grants } = await tenant<{ grants: { id: string }[] }>({
    method: "POST",
    path: "/scripts/safe/versions",
    body,
  });
  for (const { id } of grants) await tenant({ method: "POST", path: `/grants/${id}/approve`, body: {} });
}

const answers: Answer[] = [];
const problems: string[] = [];
const tally = { requests: 0, refused: 0, cut: 0, signals: 0, slowestRefusalMs: 0 };

interface Submission {
  code?: string;
  app?: string;
  script?: string;
  input: number;
  async: boolean;
  metadata: Metadata;
  retry?: { attempts: number; backoff_ms: number };
}

/** Gives nothing where it was refused for now, or its answer was lost. */
async function post(key: string, path: string, body: object, once?: string) {
  const startedMs = Date.now();
  tally.requests++;
  try {
    const response = await fetch(forLoad.pick(cluster.urls) + path, {
      method: "POST",
      body: JSON.stringify(body),
      headers: { authorization: `Bearer ${key}`, ...(once && { "idempotency-key": once }) },
      signal: AbortSignal.timeout(HANG_MS),
    });
    const [{ status }, answer] = [response, await response.json()];
    if (response.ok || (status === 409 && path !== "/execute")) return { status, answer };
    if (status !== 503) problems.push(`a request was answered ${status}: ${JSON.stringify(answer)}`);
    tally.refused++;
    tally.slowestRefusalMs = Math.max(tally.slowestRefusalMs, Date.now() - startedMs);
  } catch (error) {
    if ((error as Error).name === "TimeoutError") problems.push("a request hung");
    tally.cut++;
  }
  await sleep(100);
  return undefined;
}

/** A careful caller asks again, with the same key, until it hears. */
async function postUntilHeard(key: string, path: string, body: object, once: string) {
  for (;;) {
    const heard = await post(key, path, body, once);
    if (heard) return heard;
  }
}

const refusers = new Set<string>();

/** At about the times that the run parks. */
async function sendSignals(key: string, id: string): Promise<void> {
  for (const data of [1, 2, 3]) {
    await sleep(forLoad.between(0, 30));
    const { status } = await postUntilHeard(key, `/executions/${id}/signals/n`, { data }, `${id} ${data}`);
    if (status === 409) refusers.add(id);
    else tally.signals++;
  }
}

let [isDealing, inputs] = [true, 0];
async function keepCalling() {
  while (isDealing || answers.length < Number(values.executions)) {
    const kind = forLoad.pick<Kind>(["pure", "pure", "pure", "napping", "charging", "safe", "retried", "parking"]);
    const once = kind === "parking" || forLoad.between(0, 3) === 0 ? "yes" : "";
    const body: Submission = {
      ...(kind === "safe" ? { script: "safe" } : { code: CODE[kind], app: "effects" }),
      input: inputs++,
      async: forLoad.between(0, 1) === 0,
      metadata: { kind, once },
    };
    if (kind === "retried") body.retry = { attempts: 3, backoff_ms: 50 };
    const { key } = forLoad.pick(tenants);
    const heard = await (once
      ? postUntilHeard(key, "/execute", body, String(body.input))
      : post(key, "/execute", body));
    if (heard) {
      const execution = heard.answer as Execution;
      answers.push({ id: execution.id, status: heard.status, execution, kind, input: body.input });
      if (kind === "parking") await sendSignals(key, execution.id);
    }
    await sleep(20);
  }
}

const dealt: Record<string, number> = {};
const history: Fault[] = [];
const load = inParallel(CALLERS, CALLERS, keepCalling);
for (let count = 0, deck: [string, () => unknown][] = []; count < Number(values.faults); count++) {
  if (deck.length === 0) deck = forFaults.shuffled(Object.entries(cluster.faults));
  const [name, deal] = deck.pop() as (typeof deck)[number];
  await sleep(forFaults.between(500, 2_000));
  // The faults are spread over the whole load.
  while (answers.length < (count * Number(values.executions)) / Number(values.faults)) await sleep(100);
  console.log(`  ${name}, after ${answers.length} executions`);
  const atMs = Date.now();
  await deal();
  history.push({ name, atMs, untilMs: Date.now() });
  dealt[name] = (dealt[name] ?? 0) + 1;
}
isDealing = false;
await load;

const database = new pg.Client(cluster.databaseUrl);
await database.connect();
const query = async <Found extends pg.QueryResultRow>(text: string) => (await database.query<Found>(text)).rows;
async function readWhenSettled(): Promise<Map<string, Row>> {
  const isSettled = async () => (await query("select from executions where finished_at is null limit 1")).length === 0;
  await until(isSettled, 60_000).catch(() => {});
  const text =
    "select *, case when status = 'failed' then record_of(tenant_id, id, record) end as record from executions";
  return new Map((await query<Row>(text)).map((row) => [row.id, row]));
}
const quietMs = Date.now();
const rows = await readWhenSettled();
const settledMs = Date.now() - quietMs;
const [sums] = await query<{ usage: number }>("select sum(executions)::int as usage from usage");
const auditVerdicts = await Promise.all(
  tenants.map((tenant) => tenant<AnswerOf<"GET", "/audit/verify">>("/audit/verify")),
);
const evidence = { answers, rows, arrivals, history, refusers, usage: sums?.usage, auditVerdicts };
problems.push(...checkInvariants(evidence));
const sideEffects = [...arrivals.values()].flat();
const lost = [...rows.values()].filter((row) => errorCodeOf(row) === "worker_lost");
const reached = lost.filter((row) =>
  unknownCallsOf(row).some((id) => arrivals.get(row.id)?.some(({ callId }) => callId === id)),
);

// As an operator would, now that the trouble is over.
for (const { id, tenant_id } of lost.filter((row) => !refusers.has(row.id)))
  await tenantsById.get(tenant_id)?.({ method: "POST", path: `/executions/${id}/retry`, body: {} });
problems.push(...checkRetries(evidence, await readWhenSettled()));
await database.end();
await cluster.close();

const outcomes: Record<string, number> = {};
for (const row of rows.values()) {
  const name = errorCodeOf(row) ?? row.status;
  outcomes[name] = (outcomes[name] ?? 0) + 1;
}
const timeoutsAfter: Record<string, number> = {};
for (const row of [...rows.values()].filter((each) => errorCodeOf(each) === "timeout")) {
  const name = history.findLast(({ atMs }) => atMs <= Number(row.finished_at))?.name ?? "no fault";
  timeoutsAfter[name] = (timeoutsAfter[name] ?? 0) + 1;
}
const runAgain = [...rows.values()].filter(({ attempt, wakes }) => attempt - wakes > 1).length;
console.log({
  faults: dealt,
  ...tally,
  accepted: answers.length,
  stored: rows.size,
  outcomes,
  timeoutsAfter,
  runAgain,
  wakes: [...rows.values()].reduce((sum, row) => sum + row.wakes, 0),
  sideEffects: sideEffects.length,
  sentAgain: sideEffects.length - new Set(sideEffects.map(({ callId }) => callId)).size,
  lostWithCallAtBackend: reached.length,
  settledMs,
});
const wrong = [...problems, ...cluster.complaints];
for (const line of wrong.slice(0, 20)) console.error(line);
console.log(wrong.length > 0 ? `${wrong.length} things are wrong.` : "The books balance.");
process.exit(wrong.length > 0 ? 1 : 0);
