// What the result cache keeps in Postgres: purges, for every process to apply, and results' tags on their way to it.

import { desc, eq } from "drizzle-orm";
import { RESULTS } from "../../core/limits.ts";
import type { Sql } from "../database.ts";
import type { Ref } from "../executions/ref.ts";
import { cachePurges } from "../schema/index.ts";

export type Purge = typeof cachePurges.$inferSelect;

/** Newest first. */
export function listPurges(sql: Sql, tenantId: string): Promise<Purge[]> {
  return sql.orm.select().from(cachePurges).where(eq(cachePurges.tenantId, tenantId)).orderBy(desc(cachePurges.number));
}

/** For a transaction that has the tenant's lock. */
export async function addPurge(sql: Sql, { tenantId, script, tags }: Omit<Purge, "number">): Promise<void> {
  await sql.rows(
    `with added as (
       insert into cache_purges (tenant_id, number, script, tags)
       select $1, coalesce(max(number), 0) + 1, $2, $3 from cache_purges where tenant_id = $1 returning number)
     delete from cache_purges where tenant_id = $1 and number <= (select number from added) - $4`,
    [tenantId, script, tags, RESULTS.purges],
  );
}

export async function storeTags(sql: Sql, { tenantId, id }: Ref, tags: string[]): Promise<void> {
  await sql.rows("update executions set cache_tags = $3 where tenant_id = $1 and id = $2 and finished_at is null", [
    tenantId,
    id,
    tags,
  ]);
}

/** Nothing where the execution is gone. */
export async function findTags(sql: Sql, { tenantId, id }: Ref): Promise<string[] | undefined> {
  const text = "select coalesce(cache_tags, '{}') as tags from executions where tenant_id = $1 and id = $2";
  return (await sql.rows<{ tags: string[] }>(text, [tenantId, id]))[0]?.tags;
}
