// A round of retention, among few tenants and among many, with the same rows due.

import { firstIdAt } from "../../core/ids.ts";
import { Database } from "../../db/database.ts";
import { startEmbeddedPostgres } from "../../db/embedded/postgres.ts";
import { migrate } from "../../db/migrate.ts";
import { applyRetention } from "../../worker/background/retention.ts";
import { newFolder } from "../scratch.ts";
import { percentile } from "./percentile.ts";
import type { Report } from "./report.ts";

const [FEW, MANY, DUE_ROWS, ROUNDS] = [10, 10_000, 500, 7];

async function roundMs(database: Database): Promise<number> {
  const startedMs = performance.now();
  while (await applyRetention(database));
  return performance.now() - startedMs;
}

/** The median of some rounds, in each of which the first few tenants have rows to remove. */
async function dueMs(database: Database): Promise<number> {
  const few = `(select id from tenants order by id limit ${FEW})`;
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    await database.rows(
      `insert into executions (tenant_id, id, trigger, status, spec, finished_at)
       select id, ($1 || lpad(n::text, 12, '0'))::uuid, 'request', 'succeeded', '{}', now() from ${few} few, generate_series(1, $2) n`,
      [firstIdAt(Date.now() - 40 * 86_400_000).slice(0, 24), DUE_ROWS],
    );
    await database.rows(`update retention set due_at = now() where tenant in ${few}`);
    times.push(await roundMs(database));
    if ((await database.rows("select from executions limit 1")).length > 0) throw new Error("Retention left rows.");
  }
  return percentile(times, 0.5);
}

export async function retention(report: Report) {
  const postgres = await startEmbeddedPostgres(newFolder());
  const database = new Database(postgres.url, { connections: 2, timeoutMs: 0 });
  await migrate(database);
  const add = (count: number) =>
    database.rows(
      "insert into tenants (id, limits, signing_secret) select gen_random_uuid(), '{}', '' from generate_series(1, $1)",
      [count],
    );
  await add(FEW);
  const fewMs = await dueMs(database);
  await add(MANY - FEW);
  report.figure("the one visit to each of 10,000 new tenants, s", (await roundMs(database)) / 1_000);
  report.figure("a round among 10,000 tenants with nothing due, ms", await roundMs(database));
  report.figure("removing 5,000 rows among 10,000 tenants ÷ among 10", (await dueMs(database)) / fewMs, { most: 2 });
  await database.close();
  await postgres.stop();
}
