import { and, desc, eq, getTableColumns, inArray } from "drizzle-orm";
import { OPERATOR_ID } from "../../core/ids.ts";
import type { Sql } from "../database.ts";
import { before, type Page } from "../page.ts";
import { libraries } from "../schema/index.ts";

export type LibraryRow = typeof libraries.$inferSelect;
export type LibraryInfo = Omit<LibraryRow, "source">;

const { source, ...INFO } = getTableColumns(libraries);
const isVisible = (tenantId: string) => inArray(libraries.tenantId, [tenantId, OPERATOR_ID]);

/** The tenant's own, else the operator's. */
export async function findLibrary(sql: Sql, tenantId: string, specifier: string): Promise<LibraryRow | undefined> {
  const wanted = and(isVisible(tenantId), eq(libraries.specifier, specifier));
  const [row] = await sql.orm.select().from(libraries).where(wanted).orderBy(desc(libraries.tenantId)).limit(1);
  return row;
}

export function listLibraries(sql: Sql, tenantId: string, page: Page): Promise<LibraryInfo[]> {
  const listed = and(isVisible(tenantId), before(libraries.id, page));
  return sql.orm
    .select(INFO)
    .from(libraries)
    .where(listed)
    .orderBy(desc(libraries.id))
    .limit(page.limit + 1);
}

export function countLibraries(sql: Sql, tenantId: string): Promise<number> {
  return sql.orm.$count(libraries, eq(libraries.tenantId, tenantId));
}

export async function putLibrary(sql: Sql, library: typeof libraries.$inferInsert): Promise<LibraryInfo> {
  const [row] = await sql.orm
    .insert(libraries)
    .values(library)
    .onConflictDoUpdate({
      target: [libraries.tenantId, libraries.specifier],
      set: { ...library, updatedAt: new Date() },
    })
    .returning(INFO);
  return row as LibraryInfo;
}

export async function deleteLibrary(sql: Sql, tenantId: string, specifier: string): Promise<void> {
  await sql.orm.delete(libraries).where(and(eq(libraries.tenantId, tenantId), eq(libraries.specifier, specifier)));
}
