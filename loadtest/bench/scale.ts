// What happens as there is more: scripts, waiting runs, stored rows, input.

import { setTimeout as sleep } from "node:timers/promises";
import { until } from "../../test/processes.ts";
import type { Execution } from "../caller.ts";
import { inParallel } from "../in-parallel.ts";
import { deploy, execute } from "../requests.ts";
import { type Service, startService } from "../service.ts";
import { percentile } from "./percentile.ts";
import type { Report } from "./report.ts";
import { ADD } from "./workloads.ts";
import { drive, inTurns, type Timing } from "./wrk.ts";

async function idleCpuShare(service: Service) {
  await sleep(2_000);
  const before = service.used().cpuSeconds;
  await sleep(3_000);
  return (100 * (service.used().cpuSeconds - before)) / 3;
}

export async function scripts(report: Report, { seconds }: Timing) {
  const count = 10_000;
  const service = await startService();
  const tenant = await service.newTenant();
  report.figure("idle, with no script: % of a core", await idleCpuShare(service));
  await inParallel(count, 8, (n) => tenant(deploy(`s${n}`, `export default ({ a, b }) => a + b + ${n};`)));
  report.figure("idle, with 10,000 scripts: % of a core", await idleCpuShare(service));
  let [peakMb, perSecond] = [0, 0];
  for (let requests = 0; requests < 5 * count; ) {
    const result = await drive(tenant, execute("s{n}", ADD.input), seconds, { variants: count });
    ({ perSecond } = result);
    requests += result.requests;
    peakMb = Math.max(peakMb, service.used().residentMb);
  }
  report.figure("10,000 scripts called at random, a second", perSecond);
  report.figure("10,000 scripts called at random: resident MB", peakMb, { most: 1_024 });
  await service.stop("SIGTERM");
}

export async function waiting(report: Report) {
  const count = 1_000;
  const service = await startService();
  const tenant = await service.newTenant();
  const nap = (ms: number, inputs: number) => ({
    method: "POST",
    path: "/execute/batch",
    body: {
      code: "await new Promise((done) => setTimeout(done, input))",
      inputs: Array(inputs).fill(ms),
      async: true,
      limits: { timeout_ms: 60_000 },
    },
  });
  await tenant(nap(1, 20));
  await sleep(1_000);
  const beforeMb = service.used().residentMb;
  await tenant(nap(10_000, count));
  await until(async () => (await service.metric("scriptyard_worker_executions")) === count);
  await sleep(1_000);
  report.figure("1,000 runs awaiting a timer: resident MB each", (service.used().residentMb - beforeMb) / count, {
    most: 1,
  });
  report.figure("1,000 runs awaiting a timer: sandbox threads", await service.metric("scriptyard_sandbox_threads"), {
    most: 20,
  });
  await service.stop();
}

/** Two services, measured in turns: one that has stored 500,000 executions, and one that is nearly empty. */
export async function rows(report: Report, timing: Timing) {
  const services = [await startService(), await startService()] as const;
  const [full, empty] = await Promise.all([services[0].newTenant(), services[1].newTenant()]);
  for (const tenant of [full, empty]) await tenant(deploy("add", ADD.source));
  const request = execute("add", ADD.input);
  const resident: number[] = [];
  for (let stored = 0; stored < 500_000; ) {
    stored += (await drive(full, request, 5)).requests;
    if (stored > 100_000) resident.push(services[0].used().residentMb);
  }
  const [earlyMb = Number.NaN, lateMb = Number.NaN] = [resident[0], resident.at(-1)];
  report.figure("resident MB after 100,000 executions", earlyMb);
  report.figure("resident MB after 500,000 ÷ that", lateMb / earlyMb, { most: 1.15 });

  await drive(empty, request, 1);
  const list = { method: "GET", path: "/executions?script=add" };
  const listing = await inTurns([(s) => drive(full, list, s), (s) => drive(empty, list, s)], timing);
  report.figure("listing with 500,000 rows ÷ with few", listing[0] / listing[1], { least: 0.8 });
  const executing = await inTurns([(s) => drive(full, request, s), (s) => drive(empty, request, s)], timing);
  report.figure("executing with 500,000 rows ÷ with few", executing[0] / executing[1], { least: 0.8 });
  await Promise.all(services.map((service) => service.stop("SIGTERM")));
}

export async function input(report: Report) {
  const service = await startService();
  const tenant = await service.newTenant();
  await tenant(
    deploy("total", "export default (items) => items.reduce((sum, item) => sum + item.qty * item.cents, 0);"),
  );
  let last: number | undefined;
  for (const count of [800, 8_000, 80_000]) {
    const items = Array.from({ length: count }, (_, n) => ({ sku: `S${n}`, qty: 1, cents: 199, tags: ["a", "sale"] }));
    const request = execute("total", items);
    const times: number[] = [];
    for (let round = 0; round < 9; round++) {
      const startedMs = performance.now();
      const { value } = await tenant<Execution>(request);
      if (value !== 199 * count) throw new Error(`A wrong total for ${count} items: ${value}`);
      times.push(performance.now() - startedMs);
    }
    const ms = percentile(times, 0.5);
    const size = `${Math.round(request.body.length / 1_000)} KB of input`;
    report.figure(`${size}: ms`, ms);
    if (last) report.figure(`${size}: ÷ a tenth of it`, ms / last, { most: 12 });
    last = ms;
  }
  await service.stop("SIGTERM");
}
