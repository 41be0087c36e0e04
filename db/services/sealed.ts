// Secrets, databases and issuers: each has a sealed value, and is kept under a name.

import { and, desc, eq } from "drizzle-orm";
import type { Sql } from "../database.ts";
import { before, type Page } from "../page.ts";
import { databases, issuers, secrets } from "../schema/index.ts";

export type SecretRow = typeof secrets.$inferSelect;
export type DatabaseRow = typeof databases.$inferSelect;

export type IssuerRow = typeof issuers.$inferSelect;

export interface SealedTable<Row> {
  find(sql: Sql, tenantId: string, name: string): Promise<Row | undefined>;
  list(sql: Sql, tenantId: string, page: Page): Promise<Row[]>;
  count(sql: Sql, tenantId: string): Promise<number>;
  put(sql: Sql, row: Omit<Row, "id" | "updatedAt">): Promise<Row>;
  /** Whether there was one. */
  delete(sql: Sql, tenantId: string, name: string): Promise<boolean>;
}

function queriesOf<Row>(table: typeof secrets | typeof databases | typeof issuers): SealedTable<Row> {
  const isNamed = (tenantId: string, name: string) => and(eq(table.tenantId, tenantId), eq(table.name, name));
  return {
    find: async (sql, tenantId, name) => (await sql.orm.select().from(table).where(isNamed(tenantId, name)))[0] as Row,
    async list(sql, tenantId, page) {
      const listed = and(eq(table.tenantId, tenantId), before(table.id, page));
      return (await sql.orm
        .select()
        .from(table)
        .where(listed)
        .orderBy(desc(table.id))
        .limit(page.limit + 1)) as Row[];
    },
    count: (sql, tenantId) => sql.orm.$count(table, eq(table.tenantId, tenantId)),
    async put(sql, row) {
      const replace = { target: [table.tenantId, table.name], set: { ...row, updatedAt: new Date() } };
      return (
        await sql.orm
          .insert(table)
          .values(row as never)
          .onConflictDoUpdate(replace)
          .returning()
      )[0] as Row;
    },
    delete: async (sql, tenantId, name) =>
      (await sql.orm.delete(table).where(isNamed(tenantId, name)).returning({ id: table.id })).length > 0,
  };
}

export const SECRET_ROWS = queriesOf<SecretRow>(secrets);
export const DATABASE_ROWS = queriesOf<DatabaseRow>(databases);
export const ISSUER_ROWS = queriesOf<IssuerRow>(issuers);

/** The database that the service itself uses, as its server sees it. Over a socket there is no address or port. */
export async function ownDatabase(sql: Sql): Promise<{ name: string; address: string | null; port: number | null }> {
  const text = "select current_database() as name, host(inet_server_addr()) as address, inet_server_port() as port";
  return (await sql.rows<never>(text))[0] as never;
}
