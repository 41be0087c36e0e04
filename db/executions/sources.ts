import { and, eq, lt, sql as q } from "drizzle-orm";
import type { Sql } from "../database.ts";
import { sources } from "../schema/index.ts";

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

export async function deleteOldSources(sql: Sql, tenantId: string, before: Date): Promise<void> {
  await sql.orm.delete(sources).where(and(eq(sources.tenantId, tenantId), lt(sources.usedAt, before)));
}
