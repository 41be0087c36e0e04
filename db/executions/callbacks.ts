// An execution's row is added by the trigger `follow_up`, as it ends.

import { and, eq, sql as q } from "drizzle-orm";
import { newId } from "../../core/ids.ts";
import type { Sql } from "../database.ts";
import { callbacks } from "../schema/index.ts";
import type { Ref } from "./ref.ts";

export type CallbackRow = typeof callbacks.$inferSelect;
export type CallbackKind = "alerts" | "executions";

const isOf = ({ tenantId, id }: Ref) => and(eq(callbacks.tenantId, tenantId), eq(callbacks.id, id));

const isAbout = ({ tenantId, id }: Ref) => and(eq(callbacks.tenantId, tenantId), eq(callbacks.executionId, id));

export async function findCallback(sql: Sql, execution: Ref): Promise<CallbackRow | undefined> {
  return (await sql.orm.select().from(callbacks).where(isAbout(execution)))[0];
}

/** Each tenant that has a callback due, the longest waiting first. It reads one row of each. */
export async function tenantsWithCallbacks(sql: Sql): Promise<string[]> {
  const rows = await sql.rows<{ id: string }>(
    `with recursive heads as (
       (select tenant_id, due_at from callbacks where status = 'pending' order by tenant_id, due_at limit 1)
       union all
       select next.* from heads, lateral (select tenant_id, due_at from callbacks
         where status = 'pending' and tenant_id > heads.tenant_id order by tenant_id, due_at limit 1) next)
     select tenant_id as id from heads where due_at <= now() order by due_at`,
  );
  return rows.map((row) => row.id);
}

/** Each is due again after `leaseMs`, unless it has been settled by then. */
export function claimCallbacks(
  sql: Sql,
  tenantId: string,
  kind: CallbackKind,
  limit: number,
  leaseMs: number,
): Promise<CallbackRow[]> {
  const isOfKind =
    kind === "alerts" ? q`alert_id in (select id from alerts where tenant_id = ${tenantId})` : q`alert_id is null`;
  const due = q`${callbacks.id} = any(array(select id from callbacks
    where tenant_id = ${tenantId} and status = 'pending' and due_at <= now() and ${isOfKind}
    order by due_at limit ${limit} for update skip locked))`;
  return sql.orm
    .update(callbacks)
    .set({ claims: q`claims + 1`, dueAt: q`now() + ${leaseMs} * interval '1 ms'` })
    .where(and(eq(callbacks.tenantId, tenantId), due))
    .returning();
}

/** Does nothing where another worker has claimed it since. `delayMs` is for one that is still pending. */
export async function settleCallback(sql: Sql, row: CallbackRow, delayMs: number | null): Promise<void> {
  const { status, failures, attempts } = row;
  const isOwn = and(isOf(row), eq(callbacks.claims, row.claims));
  // Nothing shows an alert's message once it is over.
  if (row.alertId && delayMs === null) return void (await sql.orm.delete(callbacks).where(isOwn));
  await sql.orm
    .update(callbacks)
    .set({ status, failures, attempts, dueAt: q`now() + ${delayMs} * interval '1 ms'` })
    .where(isOwn);
}

/** Starts its attempts over. One that is pending keeps its count, and is only brought forward. */
export async function resendCallback(sql: Sql, execution: Ref): Promise<void> {
  await sql.orm
    .update(callbacks)
    .set({ status: "pending", dueAt: q`now()`, failures: q`case status when 'pending' then failures else 0 end` })
    .where(isAbout(execution));
}

/** Gives their ids. */
export async function insertAlertCallbacks(
  sql: Sql,
  tenantId: string,
  messages: { alertId: string; body: string; recoveredScript?: string | undefined }[],
): Promise<string[]> {
  const rows = messages.map((message) => ({ id: newId(), ...message }));
  if (rows.length === 0) return [];
  await sql.rows(
    `insert into callbacks (tenant_id, id, alert_id, body, recovered_script, status, due_at, attempts)
     select $1, r.*, 'pending', now(), '[]'
     from json_to_recordset($2) as r (id uuid, "alertId" uuid, body text, "recoveredScript" text)`,
    [tenantId, JSON.stringify(rows)],
  );
  return rows.map((row) => row.id);
}

export function countAlertCallbacks(sql: Sql, tenantId: string, alertId: string): Promise<number> {
  return sql.orm.$count(callbacks, and(eq(callbacks.tenantId, tenantId), eq(callbacks.alertId, alertId)));
}
