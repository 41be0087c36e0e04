// Runs the code in its first argument in a pool of its own, and prints the value with this process's own defaults.

import { compile } from "../compiler/compile.ts";
import { DEFAULT_RUN_LIMITS } from "../core/limits.ts";
import { loadAssets } from "../sandbox/protocol/assets.ts";
import { sourceOf } from "../sandbox/protocol/runner.ts";
import { Pool } from "../sandbox/scheduler/pool.ts";
import { poolSize } from "../sandbox/scheduler/size.ts";
import { Run } from "../worker/run/run.ts";

const { program } = await compile({ files: { "script.js": process.argv[2] } });
const pool = new Pool(await loadAssets(), poolSize({ quickThreads: 1 }), { onError: console.error });
const { value } = await new Run(pool, {
  tenantId: "test",
  source: sourceOf(program, {}, false),
  limits: DEFAULT_RUN_LIMITS,
}).outcome;
console.log(JSON.stringify({ server: new Intl.DateTimeFormat().resolvedOptions(), value }));
await pool.close();
