// What a large package costs a script that imports it, and that a script which imports none pays nothing.

import { prepare } from "../../cli/project/build.ts";
import { compile } from "../../compiler/compile.ts";
import type { Source } from "../../compiler/source.ts";
import { DEFAULT_RUN_LIMITS, KB } from "../../core/limits.ts";
import { packagePath } from "../../core/paths.ts";
import { loadAssets } from "../../sandbox/protocol/assets.ts";
import { sourceOf } from "../../sandbox/protocol/runner.ts";
import { Pool } from "../../sandbox/scheduler/pool.ts";
import { poolSize } from "../../sandbox/scheduler/size.ts";
import { Run } from "../../worker/run/run.ts";
import type { Execution } from "../caller.ts";
import { deploy, execute } from "../requests.ts";
import { startService } from "../service.ts";
import type { Report } from "./report.ts";
import { ADD, checkValue } from "./workloads.ts";
import { drive, inTurns, type Timing } from "./wrk.ts";

const WITH_CLIENT = `import OpenAI from "openai";
export default ({ a, b }) => new OpenAI({ apiKey: "unused" }).chat.completions && a + b;`;

async function snapshotBytesOf(pool: Pool, source: Source): Promise<number> {
  const compiled = await compile(source);
  if (!compiled.ok) throw new Error(compiled.errors[0]?.message);
  const pooled = pool.programOf(sourceOf(compiled.program, {}, false));
  const host = () => Promise.reject(new Error("Neither script makes a host call."));
  await new Run(pool, {
    tenantId: "bench",
    source: pooled.source,
    limits: DEFAULT_RUN_LIMITS,
    input: JSON.stringify(ADD.input),
    host,
  }).outcome;
  if (!pooled.snapshot) throw new Error("The run left no snapshot.");
  return pooled.snapshot.length;
}

export async function packages(report: Report, timing: Timing) {
  const { source } = await prepare(packagePath(), { files: { "index.js": WITH_CLIENT } });
  const service = await startService();
  const tenant = await service.newTenant();
  await tenant(deploy("add", ADD.source));
  const body = { files: source.files, manifest: { entry: source.entries?.[0] } };
  await tenant({ method: "POST", path: "/scripts/client/versions", body });
  const [bare, loaded] = [execute("add", ADD.input), execute("client", ADD.input)];
  for (const each of [bare, loaded]) checkValue("Scriptyard", ADD, (await tenant<Execution>(each)).value);

  const [without, withClient] = await inTurns([(s) => drive(tenant, bare, s), (s) => drive(tenant, loaded, s)], timing);
  await service.stop("SIGTERM");
  report.figure("add, a second", without);
  report.figure("add with an OpenAI client, a second", withClient);
  report.figure("÷ add", withClient / without, { least: 0.3 });

  const pool = new Pool(await loadAssets(), poolSize());
  report.figure("add: KB of its snapshot", (await snapshotBytesOf(pool, { files: { "index.js": ADD.source } })) / KB);
  report.figure("add with an OpenAI client: KB of its snapshot", (await snapshotBytesOf(pool, source)) / KB);
  await pool.close();
}
