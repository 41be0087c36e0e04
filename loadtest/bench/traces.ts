// What tracing costs, as a share of the rate with no collector set.

import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { freePort } from "../../test/processes.ts";
import { deploy, execute, SUM } from "../requests.ts";
import { type Service, startService } from "../service.ts";
import type { Report } from "./report.ts";
import { ADD } from "./workloads.ts";
import { drive, sharesOf, type Timing } from "./wrk.ts";

const sampling = (port: number, share: number) => ({
  OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${port}`,
  OTEL_TRACES_SAMPLER: "parentbased_traceidratio",
  OTEL_TRACES_SAMPLER_ARG: String(share),
  // Otherwise a round's spans would be sent during the next service's round.
  OTEL_BSP_SCHEDULE_DELAY: "100",
});

async function adding(service: Service) {
  const tenant = await service.newTenant();
  await tenant(deploy("add", ADD.source));
  return (seconds: number) => drive(tenant, execute("add", SUM.input), seconds);
}

export async function traces(report: Report, timing: Timing): Promise<void> {
  let batches = 0;
  const collector = createServer((request, response) => {
    batches++;
    request.resume().on("end", () => response.end());
  });
  await once(collector.listen(0, "127.0.0.1"), "listening");
  const { port } = collector.address() as AddressInfo;
  const cases: [name: string, env: Record<string, string>, least?: number][] = [
    ["one in ten", sampling(port, 0.1), 0.9],
    ["one in ten, with the collector down", sampling(await freePort(), 0.1), 0.9],
    ["every execution", sampling(port, 1)],
  ];
  const plain = await startService();
  const base = await adding(plain);
  for (const [name, env, least] of cases) {
    const traced = await startService(env);
    const [{ ratio }] = await sharesOf(base, [await adding(traced)], timing);
    report.figure(`add, tracing ${name} ÷ with no collector set`, ratio, { least });
    await traced.stop("SIGTERM");
  }
  if (batches === 0) throw new Error("The collector received nothing.");
  collector.close();
  await plain.stop("SIGTERM");
}
