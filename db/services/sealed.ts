// Secrets, connections, providers, databases and issuers: each has a sealed value, and is kept under a name.

import { and, desc, eq, inArray, isNotNull, isNull, type SQL } from "drizzle-orm";
import { OPERATOR_ID } from "../../core/ids.ts";
import type { Sql } from "../database.ts";
import { before, type Page } from "../page.ts";
import { databases, issuers, providers, secrets } from "../schema/index.ts";

export type SecretRow = typeof secrets.$inferSelect;
export type DatabaseRow = typeof databases.$inferSelect;
export type ProviderRow = typeof providers.$inferSelect;
export type IssuerRow = typeof issuers.$inferSelect;

type Optional<Row> = { [Key in keyof Row]: null extends Row[Key] ? Key : never }[keyof Row];

/** A column that may be null, and is left out, keeps its value. */
export type NewRow<Row> = Omit<Row, "id" | "updatedAt" | Optional<Row>> & Partial<Pick<Row, Optional<Row>>>;

export interface SealedTable<Row> {
  find(sql: Sql, tenantId: string, name: string): Promise<Row | undefined>;
  /** As `find`, and no refresh can change it until the transaction ends. */
  lock(sql: Sql, tenantId: string, name: string): Promise<Row | undefined>;
  list(sql: Sql, tenantId: string, page: Page): Promise<Row[]>;
  count(sql: Sql, tenantId: string): Promise<number>;
  put(sql: Sql, row: NewRow<Row>): Promise<Row>;
  /** Whether there was one. */
  delete(sql: Sql, tenantId: string, name: string): Promise<boolean>;
}

type Table = typeof secrets | typeof providers | typeof databases | typeof issuers;

/** `only` picks one kind of a table's rows. With `listsShared`, a tenant's list has the operator's rows too. */
function queriesOf<Row>(
  table: Table,
  { only, listsShared }: { only?: SQL; listsShared?: true } = {},
): SealedTable<Row> {
  const isNamed = (tenantId: string, name: string) => and(eq(table.tenantId, tenantId), eq(table.name, name), only);
  return {
    find: async (sql, tenantId, name) => (await sql.orm.select().from(table).where(isNamed(tenantId, name)))[0] as Row,
    lock: async (sql, tenantId, name) =>
      (await sql.orm.select().from(table).where(isNamed(tenantId, name)).for("update"))[0] as Row,
    async list(sql, tenantId, page) {
      const owners = listsShared ? [tenantId, OPERATOR_ID] : [tenantId];
      const listed = and(inArray(table.tenantId, owners), only, before(table.id, page));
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
/** A connection is a secret too, so these two share their names and their count. */
export const PLAIN_SECRET_ROWS = queriesOf<SecretRow>(secrets, { only: isNull(secrets.providerId) });
export const CONNECTION_ROWS = queriesOf<SecretRow>(secrets, { only: isNotNull(secrets.providerId) });
export const PROVIDER_ROWS = queriesOf<ProviderRow>(providers, { listsShared: true });
export const DATABASE_ROWS = queriesOf<DatabaseRow>(databases);
export const ISSUER_ROWS = queriesOf<IssuerRow>(issuers);

/** The database that the service itself uses, as its server sees it. Over a socket there is no address or port. */
export async function ownDatabase(sql: Sql): Promise<{ name: string; address: string | null; port: number | null }> {
  const text = "select current_database() as name, host(inet_server_addr()) as address, inet_server_port() as port";
  return (await sql.rows<never>(text))[0] as never;
}
