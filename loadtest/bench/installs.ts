// A shared script with 10,000 installs, beside a tenant's own.

import { setTimeout as sleep } from "node:timers/promises";
import { Database } from "../../db/database.ts";
import { startEmbeddedPostgres } from "../../db/embedded/postgres.ts";
import type { Caller, Execution } from "../caller.ts";
import { deploy, execute, SUM } from "../requests.ts";
import { newFolder } from "../scratch.ts";
import { startService } from "../service.ts";
import { percentile } from "./percentile.ts";
import type { Report } from "./report.ts";
import { ADD } from "./workloads.ts";
import { drive, sharesOf, type Timing } from "./wrk.ts";

const INSTALLS = 10_000;
const RELEASES = 21;

/** Copies of the one install there is, for tenants that never call. */
const COPY_INSTALL = `
  with idle as (insert into tenants (id, name, limits, signing_secret)
    select gen_random_uuid(), 'idle-' || n, '{}', '' from generate_series(2, ${INSTALLS}) n returning id)
  insert into scripts (id, tenant_id, name, latest_version, version, history, shared_id, releases)
  select gen_random_uuid(), idle.id, name, latest_version, version, history, shared_id, releases
  from idle, scripts where shared_id is not null`;

/** From the request for a release until a run has used it. */
async function releaseMs(owner: Caller, tenant: Caller, script: string, version: number): Promise<number> {
  const startedMs = performance.now();
  await owner({ method: "PUT", path: `/scripts/${script}/release`, body: { version } });
  if ((await tenant<Execution>(execute(script, SUM.input))).version !== version)
    throw new Error("The release had no effect.");
  return performance.now() - startedMs;
}

export async function installs(report: Report, timing: Timing): Promise<void> {
  const postgres = await startEmbeddedPostgres(newFolder());
  const service = await startService({ DATABASE_URL: postgres.url });
  const [database, tenant] = [new Database(postgres.url, { connections: 1 }), await service.newTenant()];
  for (const source of [ADD.source, `${ADD.source}\n`]) {
    await tenant(deploy("own", source));
    await service.operator(deploy("shared", source));
  }
  await tenant({ method: "PUT", path: "/installs/shared" });
  const calling = (script: string) => (s: number) => drive(tenant, execute(script, SUM.input), s);
  await calling("shared")(2 * timing.seconds);
  await database.rows(COPY_INSTALL);
  await database.rows("analyze");
  const [{ ratio }] = await sharesOf(calling("own"), [calling("shared")], timing);
  report.figure("an installed script ÷ a tenant's own", ratio, { least: 0.95 });

  const [own, shared] = [[], []] as [number[], number[]];
  for (let round = 0; round < RELEASES; round++) {
    own.push(await releaseMs(tenant, tenant, "own", 1 + (round % 2)));
    shared.push(await releaseMs(service.operator, tenant, "shared", 1 + (round % 2)));
  }
  const [ownMs, sharedMs] = [percentile(own, 0.5), percentile(shared, 0.5)];
  report.figure(
    `a release to 10,000 installs (${Math.round(sharedMs)} ms) ÷ a tenant's own, until a run has it`,
    sharedMs / ownMs,
    { most: 2 },
  );

  const [beforeMb, waitSeconds] = [service.used().residentMb, 5 * timing.seconds];
  const behind = () => database.rows("select from scripts where shared_id is not null and version <> 1");
  const before = (await behind()).length;
  await sleep(1_000 * waitSeconds);
  report.figure("idle installs that are moved in a second", (before - (await behind()).length) / waitSeconds);
  report.figure("resident memory after that ÷ before", service.used().residentMb / beforeMb, { most: 1.1 });
  await Promise.all([service.stop("SIGTERM"), database.close()]);
  await postgres.stop();
}
