import { and, desc, eq, isNotNull, isNull, lt, sql as q } from "drizzle-orm";
import { isId } from "../../core/ids.ts";
import type { Sql } from "../database.ts";
import { before, type Page } from "../page.ts";
import { tenants } from "../schema/index.ts";

export type TenantRow = typeof tenants.$inferSelect;
type Changes = Partial<typeof tenants.$inferInsert>;

export async function insertTenant(sql: Sql, tenant: typeof tenants.$inferInsert): Promise<TenantRow> {
  const [row] = await sql.orm.insert(tenants).values(tenant).returning();
  return row as TenantRow;
}

export async function findTenant(sql: Sql, idOrName: string): Promise<TenantRow | undefined> {
  const matches = isId(idOrName) ? eq(tenants.id, idOrName) : eq(tenants.name, idOrName);
  const [row] = await sql.orm
    .select()
    .from(tenants)
    .where(and(matches, isNull(tenants.deletedAt)));
  return row;
}

/** Puts a tenant's administrative changes in one order. Undefined once it has been deleted. */
export async function lockTenant(sql: Sql, id: string): Promise<TenantRow | undefined> {
  const isLive = and(eq(tenants.id, id), isNull(tenants.deletedAt));
  const [row] = await sql.orm.select().from(tenants).where(isLive).for("no key update");
  return row;
}

export function listTenants(sql: Sql, page: Page): Promise<TenantRow[]> {
  const listed = and(isNotNull(tenants.name), before(tenants.id, page));
  return sql.orm
    .select()
    .from(tenants)
    .where(listed)
    .orderBy(desc(tenants.id))
    .limit(page.limit + 1);
}

export async function updateTenant(sql: Sql, id: string, changes: Changes): Promise<TenantRow> {
  const [row] = await sql.orm.update(tenants).set(changes).where(eq(tenants.id, id)).returning();
  return row as TenantRow;
}

const PURGED_ROWS = 2_000;

/** Removes all that a deleted tenant has, in small transactions. Gives false if it ran out of time first. */
export async function purgeTenant(database: Sql, id: string, untilMs: number): Promise<boolean> {
  // Read from the catalogue, so that a new table cannot be forgotten. Executions go first, since ending one writes
  // to others; scripts go last, since others cascade from them.
  const tables = await database.rows<{ name: string }>(
    `select quote_ident(table_name) as name from information_schema.columns
     where table_schema = current_schema() and column_name = 'tenant_id' order by table_name <> 'executions', table_name = 'scripts'`,
  );
  for (const { name } of tables) {
    while ((await database.rows(`select from ${name} where tenant_id = $1 limit 1`, [id])).length > 0) {
      if (Date.now() > untilMs) return false;
      // Waiting for a row that one of its last runs is writing could deadlock with that write.
      await database.rows(
        `delete from ${name} where ctid = any(array(
           select ctid from ${name} where tenant_id = $1 limit $2 for update skip locked))`,
        [id, PURGED_ROWS],
      );
    }
  }
  // By then no run of its own is left to write, since none lasts more than an hour.
  await database.orm
    .delete(tenants)
    .where(and(eq(tenants.id, id), lt(tenants.deletedAt, q`now() - interval '2 hours'`)));
  return true;
}
