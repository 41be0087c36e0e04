// Runs the code in its first argument in a pool of its own, and prints the value with this process's own defaults.

import { compile } from "../compiler/compile.ts";
import { DEFAULT_RUN_LIMITS } from "../core/limits.ts";
import { Pool } from "../sandbox/pool/pool.ts";
import { poolSize } from "../sandbox/pool/size.ts";
import { loadAssets } from "../sandbox/protocol/assets.ts";
import { sourceOf } from "../sandbox/protocol/runner.ts";
import { Run } from "../sandbox/run/run.ts";

const { program } = await compile({ files: { "script.js": process.argv[2] } });
const pool = new Pool(await loadAssets(), poolSize({ lanes: 1 }), { onError: console.error });
const { value } = await new Run(pool, {
  owner: "test",
  source: sourceOf(program, {}, false),
  limits: DEFAULT_RUN_LIMITS,
}).outcome;
console.log(JSON.stringify({ server: new Intl.DateTimeFormat().resolvedOptions(), value }));
await pool.close();
