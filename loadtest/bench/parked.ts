// What parked runs cost while they wait, and what waking them takes.

import { setTimeout as sleep } from "node:timers/promises";
import { QUEUE } from "../../core/limits.ts";
import { Database } from "../../db/database.ts";
import { startEmbeddedPostgres } from "../../db/embedded/postgres.ts";
import { type Caller, caller, type Execution } from "../caller.ts";
import { inParallel } from "../in-parallel.ts";
import { deploy, execute, SUM } from "../requests.ts";
import { newFolder } from "../scratch.ts";
import { cpuSecondsOf, startService } from "../service.ts";
import { timeQuiet } from "./fairness.ts";
import { percentile } from "./percentile.ts";
import type { Report } from "./report.ts";
import { ADD } from "./workloads.ts";
import { drive, sharesOf, type Timing } from "./wrk.ts";

const [PARKED, DUE, TIMED, WAITS, IDLE_SECONDS] = [100_000, 10_000, 200, 1_000, 20];

const SCRIPTS = {
  add: ADD.source,
  until: "export default async (at) => { await sleep(new Date(at)); return Date.now() - at; };",
  signalled: 'export default async () => { const sentAt = await waitFor("go"); return Date.now() - sentAt; };',
  loop: 'export default async (count) => { for (let n = 0; n < count; n++) await waitFor("go"); return count; };',
};

async function start() {
  const postgres = await startEmbeddedPostgres(newFolder());
  let service = await startService({ DATABASE_URL: postgres.url });
  const database = new Database(postgres.url, { connections: 1, timeoutMs: 0 });
  async function newTenant(): Promise<Caller> {
    const tenant = await service.newTenant();
    for (const [name, source] of Object.entries(SCRIPTS))
      await tenant(deploy(name, name === "add" ? source : `import { sleep, waitFor } from "scriptyard"; ${source}`));
    return tenant;
  }
  const has = async (condition: string) =>
    (await database.rows(`select from executions where ${condition} limit 1`)).length > 0;
  return {
    residentMb: () => service.used().residentMb,
    /** Gives the tenant at its new address. */
    async restart({ key }: Caller): Promise<Caller> {
      await service.stop("SIGKILL");
      service = await startService({ DATABASE_URL: postgres.url });
      return caller(service.url, key);
    },
    newTenant,
    has,
    async isQuiet() {
      while ((await has("status = 'queued'")) || (await has("status = 'running'"))) await sleep(25);
    },
    /** With Postgres. */
    async cpuSeconds() {
      const backends = await database.rows<{ pid: number }>(
        "select pid from pg_stat_activity union select split_part(pg_read_file('postmaster.pid'), E'\\n', 1)::int",
      );
      return backends.reduce((sum, { pid }) => sum + cpuSecondsOf(pid), service.used().cpuSeconds);
    },
    async stop() {
      await Promise.all([service.stop("SIGTERM"), database.close()]);
      await postgres.stop();
    },
  };
}

type Bench = Awaited<ReturnType<typeof start>>;

async function submit(tenant: Caller, script: string, input: unknown, count: number): Promise<void> {
  const body = { script, inputs: Array(1_000).fill(input), async: true };
  await inParallel(count / 1_000, 1, () => tenant({ method: "POST", path: "/execute/batch", body }));
}

async function ended(tenant: Caller, id: string): Promise<number> {
  const { status, value } = await tenant<Execution>(`/executions/${id}?wait=60`);
  if (status !== "succeeded") throw new Error(`A run that waited is ${status}.`);
  return Number(value);
}

const signal = (tenant: Caller, id: string) =>
  tenant({ method: "POST", path: `/executions/${id}/signals/go`, body: { data: Date.now() } });

/** The other service has run as many to their end. */
async function whileParked(report: Report, timing: Timing, full: Bench): Promise<void> {
  const other = await start();
  const [tenant, plain] = [await full.newTenant(), await other.newTenant()];
  await submit(tenant, "until", Date.now() + 86_400_000, PARKED);
  await full.isQuiet();
  await submit(plain, "add", SUM.input, PARKED);
  await other.isQuiet();
  if (await full.has("status <> 'waiting' and trigger = 'request'")) throw new Error("A run did not park.");
  const resident = (): number => full.residentMb() / other.residentMb();
  report.figure("resident memory just after parking them ÷ after running as many", resident());
  // A heap that has grown is given back only slowly, so both start anew.
  const [withThem, withNone] = [await full.restart(tenant), await other.restart(plain)];
  // Until then the killed processes count as live, and keep a share of each tenant's places.
  await sleep(QUEUE.workerSilenceMs);
  const adding = (who: Caller) => (seconds: number) => drive(who, execute("add", SUM.input), seconds);
  const [{ ratio }] = await sharesOf(adding(withNone), [adding(withThem)], timing);
  report.figure("add beside 100,000 parked runs ÷ beside none", ratio, { least: 0.9 });
  // Postgres tidies up after so many writes.
  await sleep(45_000);
  const before = [await full.cpuSeconds(), await other.cpuSeconds()];
  await sleep(1_000 * IDLE_SECONDS);
  for (const [at, bench] of [full, other].entries()) {
    const percent = (100 * ((await bench.cpuSeconds()) - (before[at] ?? 0))) / IDLE_SECONDS;
    report.figure(`idle with ${at ? "none" : "them"}, Postgres too, % of a core`, percent, { most: 2 });
  }
  report.figure("resident memory with them ÷ with none", resident(), { most: 1.1 });
  await other.stop();
}

async function waking(report: Report, tenant: Caller): Promise<void> {
  const [late, heard]: [number[], number[]] = [[], []];
  await inParallel(TIMED, 50, async (index) => {
    const { id } = await tenant<Execution>(execute("until", Date.now() + 1_500 + 7 * index));
    late.push(await ended(tenant, id));
  });
  for (let count = 0; count < TIMED; count++) {
    const { id } = await tenant<Execution>(execute("signalled", null));
    await signal(tenant, id);
    heard.push(await ended(tenant, id));
  }
  report.figure("the latest of 200 wakes, ms after its time", Math.max(...late), { most: 1_000 });
  report.figure("from sending a signal to the script having it: p95 ms", percentile(heard, 0.95), { most: 100 });
}

async function draining(report: Report, bench: Bench, quiet: Caller, { rounds }: Timing): Promise<void> {
  const tenant = await bench.newTenant();
  const [ratios, quietMs]: [number[], number[]] = [[], []];
  for (let round = 0; round < rounds; round++) {
    const startedMs = Date.now();
    await submit(tenant, "add", SUM.input, DUE);
    await bench.isQuiet();
    const queuedMs = Date.now() - startedMs;
    const dueMs = Date.now() + 3_000 + 6 * queuedMs;
    await submit(tenant, "until", dueMs, DUE);
    await bench.isQuiet();
    if (Date.now() > dueMs) throw new Error("They came due before all had parked.");
    await sleep(dueMs - Date.now());
    const timing = timeQuiet(quiet, queuedMs / 1_000);
    while (await bench.has("status = 'waiting' and due_at < now() + interval '1 minute'")) await sleep(25);
    await bench.isQuiet();
    ratios.push(queuedMs / (Date.now() - dueMs));
    quietMs.push((await timing).p95Ms);
  }
  report.figure("10,000 due at once, to their end ÷ 10,000 queued adds", percentile(ratios, 0.5), { least: 0.5 });
  report.figure("a quiet tenant meanwhile: p95 ms, in the worst round", Math.max(...quietMs), { most: 100 });
}

/** Gives the milliseconds from each signal to the next park. */
async function timeWaits(tenant: Caller, count: number): Promise<number[]> {
  const { id } = await tenant<Execution>(execute("loop", count));
  const times: number[] = [];
  while (times.length < count) {
    const startedMs = performance.now();
    await signal(tenant, id);
    const path = `/executions/${id}`;
    while (/queued|running/.test((await tenant<Execution>(path)).status)) await sleep(1);
    times.push(performance.now() - startedMs);
  }
  await ended(tenant, id);
  return times;
}

export async function longRun(report: Report): Promise<void> {
  const bench = await start();
  const tenant = await bench.newTenant();
  const secondsOf = (times: number[]): number => times.reduce((sum, ms) => sum + ms) / 1_000;
  // The first warms the service up.
  await timeWaits(tenant, WAITS / 2);
  const [before, times, after] = [
    await timeWaits(tenant, 100),
    await timeWaits(tenant, WAITS),
    await timeWaits(tenant, 100),
  ];
  for (const count of [100, WAITS])
    report.figure(
      `from a signal to the next park, ms, at wait ${count}`,
      percentile(times.slice(count - 80, count), 0.5),
    );
  report.figure("a run with 1,000 waits, each of them parked, s", secondsOf(times));
  report.figure("that ÷ a run with 100", (2 * secondsOf(times)) / secondsOf([...before, ...after]), { most: 12 });
  await bench.stop();
}

export async function parked(report: Report, timing: Timing) {
  const bench = await start();
  await whileParked(report, timing, bench);
  const tenant = await bench.newTenant();
  await waking(report, tenant);
  await draining(report, bench, tenant, timing);
  await bench.stop();
}
