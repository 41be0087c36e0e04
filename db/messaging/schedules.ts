import { and, desc, eq, getTableColumns, lte, sql as q, type SQL } from "drizzle-orm";
import type { Status } from "../../core/execution.ts";
import type { Sql } from "../database.ts";
import { before, type Page } from "../page.ts";
import { schedules, scripts } from "../schema/index.ts";

export type ScheduleRow = typeof schedules.$inferSelect & { script: string; lastStatus: Status | null };
type Fields = typeof schedules.$inferInsert;

export interface ScheduleRef {
  tenantId: string;
  id: string;
}

const isNamed = (tenantId: string, name: string) => and(eq(schedules.tenantId, tenantId), eq(schedules.name, name));
const isOne = ({ tenantId, id }: ScheduleRef) => and(eq(schedules.tenantId, tenantId), eq(schedules.id, id));

const LAST_STATUS = q<Status | null>`(select status from executions e
  where e.tenant_id = schedules.tenant_id and e.id = schedules.last_execution_id)`;

function selectWhere(sql: Sql, condition: SQL | undefined) {
  return sql.orm
    .select({ ...getTableColumns(schedules), script: scripts.name, lastStatus: LAST_STATUS })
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
  const due = selectWhere(sql, and(isOne(ref), lte(schedules.nextAt, at)));
  return (await due.for("update", { of: schedules, skipLocked: true }))[0];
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

/** Of all tenants: each one's longest due, then each one's next, so that many schedules crowd out nobody. */
export function listDue(sql: Sql, at: Date, each: number, limit: number): Promise<ScheduleRef[]> {
  return sql.rows(
    `select tenant_id as "tenantId", due.id from (
       select tenant_id, id, next_at, row_number() over (partition by tenant_id order by next_at) as place
       from schedules where next_at <= $1) due join tenants on tenants.id = tenant_id and deleted_at is null
     where place <= $2 order by place, next_at limit $3`,
    [at, each, limit],
  );
}

/** Of all tenants. */
export async function findNextTick(sql: Sql, after: Date): Promise<Date | null> {
  const [row] = await sql.rows<{ at: Date | null }>("select min(next_at) as at from schedules where next_at > $1", [
    after,
  ]);
  return row?.at ?? null;
}
