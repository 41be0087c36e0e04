import { and, eq, lt, sql as q } from "drizzle-orm";
import { firstIdAt } from "../../core/ids.ts";
import type { Sql } from "../database.ts";
import { sources } from "../schema/index.ts";

/** A process stores the same code again only after so long. */
export const KEPT_SOURCE_MS = 3_600_000;

export async function keepSource(sql: Sql, tenantId: string, hash: string, code: string): Promise<void> {
  await sql.orm
    .insert(sources)
    .values({ tenantId, hash, code: JSON.stringify(code) })
    .onConflictDoUpdate({ target: [sources.tenantId, sources.hash], set: { usedAt: q`now()` } });
}

export async function findSource(sql: Sql, tenantId: string, hash: string): Promise<string | undefined> {
  const [row] = await sql.orm
    .select()
    .from(sources)
    .where(and(eq(sources.tenantId, tenantId), eq(sources.hash, hash)));
  return row && JSON.parse(row.code);
}

/** Executions that old are still there only if they have waited, and their code stays with them. */
export async function deleteOldSources(sql: Sql, tenantId: string, before: Date): Promise<void> {
  await sql.rows(
    `update sources set used_at = now() where tenant_id = $1 and used_at < $2 and hash in (
       select substring(spec from '"source":"(\\w+)"') from executions
       where tenant_id = $1 and id < $3 and script is null)`,
    [tenantId, before, firstIdAt(before.getTime() + KEPT_SOURCE_MS)],
  );
  await sql.orm.delete(sources).where(and(eq(sources.tenantId, tenantId), lt(sources.usedAt, before)));
}
