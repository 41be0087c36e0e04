import { and, desc, eq, sql as expression, getTableColumns, ne } from "drizzle-orm";
import type { Sql } from "../database.ts";
import { before, type Page } from "../page.ts";
import { alerts, type CallbackAttempt } from "../schema/index.ts";

export type AlertRow = typeof alerts.$inferSelect;

/** The driver reads an array a character at a time, and JSON many times as fast. */
const COLUMNS = { ...getTableColumns(alerts), scripts: expression<string[] | null>`to_json(${alerts.scripts})` };

const isOne = (tenantId: string, id: string) => and(eq(alerts.tenantId, tenantId), eq(alerts.id, id));

export async function findAlert(
  sql: Sql,
  tenantId: string,
  by: "id" | "name",
  value: string,
): Promise<AlertRow | undefined> {
  return (
    await sql.orm
      .select(COLUMNS)
      .from(alerts)
      .where(and(eq(alerts.tenantId, tenantId), eq(alerts[by], value)))
  )[0];
}

export function listAlerts(sql: Sql, tenantId: string, page: Page): Promise<AlertRow[]> {
  return sql.orm
    .select(COLUMNS)
    .from(alerts)
    .where(and(eq(alerts.tenantId, tenantId), before(alerts.id, page)))
    .orderBy(desc(alerts.id))
    .limit(page.limit + 1);
}

export function countOtherAlerts(sql: Sql, tenantId: string, name: string): Promise<number> {
  return sql.orm.$count(alerts, and(eq(alerts.tenantId, tenantId), ne(alerts.name, name)));
}

export async function putAlert(sql: Sql, fields: typeof alerts.$inferInsert): Promise<AlertRow> {
  const set = { ...fields, updatedAt: new Date() };
  const target = [alerts.tenantId, alerts.name];
  const lastAttempt = expression`case when ${alerts.url} = ${fields.url} then ${alerts.lastAttempt} end`;
  return (
    await sql.orm
      .insert(alerts)
      .values(set)
      .onConflictDoUpdate({ target, set: { ...set, lastAttempt } })
      .returning(COLUMNS)
  )[0] as AlertRow;
}

/** An attempt says nothing of a URL that was set while it was on its way. */
export async function noteAlertAttempt(
  sql: Sql,
  { tenantId, id, url }: AlertRow,
  attempt: CallbackAttempt,
): Promise<void> {
  await sql.orm
    .update(alerts)
    .set({ lastAttempt: attempt })
    .where(and(isOne(tenantId, id), eq(alerts.url, url)));
}

export async function deleteAlert(sql: Sql, { tenantId, id }: AlertRow): Promise<void> {
  await sql.orm.delete(alerts).where(isOne(tenantId, id));
}
