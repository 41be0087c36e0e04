// Deals faults at random while callers keep the service under load, and then checks the books.

import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import pg from "pg";
import { nap, startEffects } from "../../test/effects.ts";
import { OPERATOR_KEY, until } from "../../test/processes.ts";
import { createTenant } from "../requests.js";
import { caller, inParallel } from "../stage.js";
import { checkBooks } from "./books.js";
import { dice } from "./dice.js";
import { openSite } from "./site.js";

const { values } = parseArgs({
  options: {
    seed: { type: "string", default: String(Date.now() % 1e9) },
    executions: { type: "string", default: "10000" },
    faults: { type: "string", default: "24" },
  },
});
const CALLERS = 24;
/** No answer may take longer than its timeout and the grace after it. */
const HANG_MS = 45_000;
const CODE = {
  pure: "input + 1",
  napping: `${nap(300)} input + 1`,
  charging: `await charge(); ${nap(100)} input + 1`,
  retried: `await charge(); ${nap(100)} input + 1`,
};

console.log(`seed ${values.seed}`);
const [forFaults, forLoad] = [dice(Number(values.seed)), dice(Number(values.seed) + 1)];
const [site, effects] = await Promise.all([
  openSite(["api", "api", "worker", "worker", "all"], forFaults),
  startEffects(),
]);
const tenants = [];
for (const name of ["one", "two", "three"]) {
  const tenant = caller(site.urls[0], (await caller(site.urls[0], OPERATOR_KEY)(createTenant(name))).admin_key);
  tenants.push(tenant);
  await effects.install({ put: (path, body) => tenant({ method: "PUT", path, body }) });
}

const answers = [];
const problems = [];
const tally = { requests: 0, refused: 0, cut: 0, slowestRefusalMs: 0 };

/** Gives whether it was accepted. */
async function submit(key, body, headers) {
  const startedMs = Date.now();
  tally.requests++;
  try {
    const init = {
      method: "POST",
      body: JSON.stringify(body),
      headers: { authorization: `Bearer ${key}`, ...headers },
    };
    const response = await fetch(`${forLoad.pick(site.urls)}/execute`, {
      ...init,
      signal: AbortSignal.timeout(HANG_MS),
    });
    const execution = await response.json();
    const { status } = response;
    if (response.ok)
      return answers.push({ id: execution.id, status, execution, kind: body.metadata.kind, input: body.input });
    if (status !== 503) problems.push(`a request was answered ${status}: ${JSON.stringify(execution)}`);
    tally.refused++;
    tally.slowestRefusalMs = Math.max(tally.slowestRefusalMs, Date.now() - startedMs);
  } catch (error) {
    if (error.name === "TimeoutError") problems.push("a request hung");
    tally.cut++;
  }
  await sleep(100);
  return false;
}

let [isDealing, inputs] = [true, 0];
async function keepCalling() {
  while (isDealing || answers.length < Number(values.executions)) {
    const kind = forLoad.pick(["pure", "pure", "pure", "napping", "charging", "charging", "retried"]);
    const once = forLoad.between(0, 3) === 0 ? "yes" : "";
    const body = {
      code: CODE[kind],
      app: "effects",
      input: inputs++,
      async: forLoad.between(0, 1) === 0,
      metadata: { kind, once },
    };
    if (kind === "retried") body.retry = { attempts: 3, backoff_ms: 50 };
    const { key } = forLoad.pick(tenants);
    // A careful caller asks again, with the same key, until it hears.
    if (once) while (!(await submit(key, body, { "idempotency-key": String(body.input) })));
    else await submit(key, body, {});
    await sleep(20);
  }
}

const dealt = {};
const load = inParallel(CALLERS, CALLERS, keepCalling);
for (let count = 0, deck = []; count < Number(values.faults); count++) {
  if (deck.length === 0) deck = forFaults.shuffled(Object.keys(site.faults));
  const name = deck.pop();
  await sleep(forFaults.between(500, 2_000));
  console.log(`  ${name}, after ${answers.length} executions`);
  await site.faults[name]();
  dealt[name] = (dealt[name] ?? 0) + 1;
}
isDealing = false;
await load;

const database = new pg.Client(site.databaseUrl);
await database.connect();
const query = async (text) => (await database.query(text)).rows;
const quietMs = Date.now();
await until(
  async () => (await query("select from executions where finished_at is null limit 1")).length === 0,
  30_000,
).catch(() => {});
const settledMs = Date.now() - quietMs;
const rows = new Map((await query("select * from executions")).map((row) => [row.id, row]));
const charges = new Map();
for (const { call } of effects.requests)
  if (call) charges.set(call.execution_id, (charges.get(call.execution_id) ?? 0) + 1);
const [{ usage }] = await query("select sum(executions)::int as usage from usage");
const auditVerdicts = await Promise.all(tenants.map((tenant) => tenant("/audit/verify")));
await database.end();
await site.close();

const outcomes = {};
for (const { status, error } of rows.values()) {
  const name = JSON.parse(error ?? "{}").code ?? status;
  outcomes[name] = (outcomes[name] ?? 0) + 1;
}
const runAgain = [...rows.values()].filter(({ attempt }) => attempt > 1).length;
console.log({
  faults: dealt,
  ...tally,
  accepted: answers.length,
  stored: rows.size,
  outcomes,
  runAgain,
  sideEffects: effects.requests.length,
  settledMs,
});
const wrong = [...problems, ...site.complaints, ...checkBooks({ answers, rows, charges, usage, auditVerdicts })];
for (const line of wrong.slice(0, 20)) console.error(line);
console.log(wrong.length > 0 ? `${wrong.length} things are wrong.` : "The books balance.");
process.exit(wrong.length > 0 ? 1 : 0);
