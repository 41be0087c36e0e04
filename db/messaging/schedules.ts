import { and, desc, eq, getTableColumns, isNotNull, isNull, lte, sql as q, type SQL } from "drizzle-orm";
import type { Sql } from "../database.ts";
import { before, type Page } from "../page.ts";
import { schedules, scripts, tenants } from "../schema/index.ts";

export type ScheduleRow = typeof schedules.$inferSelect & { script: string };
type Fields = typeof schedules.$inferInsert;

export interface ScheduleRef {
  tenantId: string;
  id: string;
}

const isNamed = (tenantId: string, name: string) => and(eq(schedules.tenantId, tenantId), eq(schedules.name, name));
const isOne = ({ tenantId, id }: ScheduleRef) => and(eq(schedules.tenantId, tenantId), eq(schedules.id, id));
const ofLiveTenant = and(eq(tenants.id, schedules.tenantId), isNull(tenants.deletedAt));

function selectWhere(sql: Sql, condition: SQL | undefined) {
  return sql.orm
    .select({ ...getTableColumns(schedules), script: scripts.name })
    .from(schedules)
    .innerJoin(scripts, eq(scripts.id, schedules.scriptId))
    .where(condition);
}

export async function findSchedule(sql: Sql, tenantId: string, name: string): Promise<ScheduleRow | undefined> {
  return (await selectWhere(sql, isNamed(tenantId, name)))[0];
}

/** Holds its ticks back until the transaction ends. */
export async function lockSchedule(sql: Sql, tenantId: string, name: string): Promise<ScheduleRow | undefined> {
  return (await selectWhere(sql, isNamed(tenantId, name)).for("update", { of: schedules }))[0];
}

/** Locks it, if it has a tick that nobody has taken by that time. */
export async function lockDueSchedule(sql: Sql, ref: ScheduleRef, at: Date): Promise<ScheduleRow | undefined> {
  return (await selectWhere(sql, and(isOne(ref), lte(schedules.nextAt, at))).for("update", { of: schedules }))[0];
}

export function listSchedules(sql: Sql, tenantId: string, script: string | undefined, page: Page) {
  const ofScript = script === undefined ? undefined : eq(scripts.name, script);
  return selectWhere(sql, and(eq(schedules.tenantId, tenantId), ofScript, before(schedules.id, page)))
    .orderBy(desc(schedules.id))
    .limit(page.limit + 1);
}

export function countSchedules(sql: Sql, tenantId: string): Promise<number> {
  return sql.orm.$count(schedules, eq(schedules.tenantId, tenantId));
}

export async function putSchedule(sql: Sql, fields: Fields): Promise<void> {
  const set = { ...fields, updatedAt: new Date() };
  await sql.orm
    .insert(schedules)
    .values(set)
    .onConflictDoUpdate({ target: [schedules.tenantId, schedules.name], set });
}

export async function updateSchedule(sql: Sql, ref: ScheduleRef, changes: Partial<Fields>): Promise<void> {
  await sql.orm.update(schedules).set(changes).where(isOne(ref));
}

export async function deleteSchedule(sql: Sql, ref: ScheduleRef): Promise<void> {
  await sql.orm.delete(schedules).where(isOne(ref));
}

function selectTicking(sql: Sql, condition: SQL | undefined) {
  const { tenantId, id, cron, timezone } = schedules;
  return sql.orm
    .select({ tenantId, id, cron, timezone })
    .from(schedules)
    .innerJoin(tenants, ofLiveTenant)
    .where(and(isNotNull(schedules.nextAt), condition));
}

/** Undefined where it is paused, or it or its tenant is gone. */
export async function findTicking(sql: Sql, ref: ScheduleRef) {
  return (await selectTicking(sql, isOne(ref)))[0];
}

/** Of all tenants. */
export function listTicking(sql: Sql) {
  return selectTicking(sql, undefined);
}

/** Of all tenants: each one's longest overdue, then each one's next, so that many schedules crowd out nobody. */
export function listOverdue(sql: Sql, at: Date, limit: number) {
  const place = q`row_number() over (partition by ${schedules.tenantId} order by ${schedules.nextAt})`;
  return selectTicking(sql, lte(schedules.nextAt, at)).orderBy(place, schedules.nextAt).limit(limit);
}
