// From what happens to what an alert is due to say. Triggers raise the events of executions and messages.

import type { AlertType } from "../../core/alert-types.ts";
import { writeJson } from "../../core/json.ts";
import { ALERTS } from "../../core/limits.ts";
import { lock, type Sql } from "../database.ts";

export interface AlertEvent {
  type: AlertType;
  script: string | null;
  /** What else tells its kind from others of the same script. */
  code?: string;
  data: object;
}

/** Does nothing where no alert listens for it. Call it in the transaction that makes it so. */
export async function raiseAlert(
  sql: Sql,
  tenantId: string,
  { type, script, code = "", data }: AlertEvent,
): Promise<void> {
  await sql.rows("select raise_alert($1, $2, $3, $4, 1, $5)", [tenantId, type, script, code, writeJson(data)]);
}

/** Of all tenants. Each grant is told of once for each time that it is set to expire. */
export async function raiseExpiringGrants(sql: Sql): Promise<void> {
  await sql.rows(
    `with due as (
       update grants g set warned_of = expires_at where id = any(array(
         select id from grants each where status = 'approved' and warned_of is distinct from expires_at
           and expires_at between now() and now() + $1 * interval '1 ms'
           and exists (select from alerts where tenant_id = each.tenant_id and 'grant.expiring' = any(types))
         limit 1000 for update skip locked)) returning *)
     select raise_alert(due.tenant_id, 'grant.expiring', scripts.name, '', 1, json_build_object(
       'grant_id', due.id, 'capability', capability, 'resource', nullif(resource, ''),
       'expires_at', to_char(expires_at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'))::text)
     from due join scripts on scripts.id = script_id`,
    [ALERTS.expiringMs],
  );
}

/** Those with an event to count, or a quiet time that is over. */
export async function tenantsWithAlertWork(sql: Sql): Promise<string[]> {
  const rows = await sql.rows<{ id: string }>(
    "select tenant_id as id from alert_events union select tenant_id from alert_tallies where quiet_until <= now()",
  );
  return rows.map((row) => row.id);
}

export interface DueMessage {
  alertId: string;
  format: "json" | "slack";
  type: AlertType;
  script: string;
  count: number;
  /** A JSON object. */
  data: string;
}

/** A receiver that is away is not sent more and more. What it would have been told goes on being counted. */
const ALERTS_OF = `select *, (select count(*) from (select from callbacks where alert_id = a.id limit $2) pending) < $2 as is_open
  from alerts a where tenant_id = $1`;
const KIND = "alert_id, type, script, code";

/** Whatever changes a tenant's tallies takes this first. */
export const lockAlerts = (sql: Sql, tenantId: string): Promise<void> => lock(sql, `alerts ${tenantId}`);

/** Counts a tenant's events, and gives what is to be sent now. That must be stored in the same transaction. */
export async function takeDueMessages(sql: Sql, tenantId: string): Promise<DueMessage[]> {
  await lockAlerts(sql, tenantId);
  const values = [tenantId, ALERTS.pendingMessages];
  await sql.rows("delete from alert_tallies where tenant_id = $1 and quiet_until <= now() and count = 0", [tenantId]);
  const firsts = await sql.rows<DueMessage>(
    `with own as (${ALERTS_OF}),
     taken as (delete from alert_events where tenant_id = $1 and id = any(array(
       select id from alert_events where tenant_id = $1 order by id limit 5000)) returning *),
     kinds as (select type, script, code, sum(count) as count, min(id) as first, max(id) as last from taken group by 1, 2, 3),
     heard as (
       select own.id as alert_id, format, quiet_seconds, kinds.*,
         is_open and not exists (select from alert_tallies t
           where (t.alert_id, t.type, t.script, t.code) = (own.id, kinds.type, kinds.script, kinds.code)) as is_first
       from own join kinds on type = any(types) and (scripts is null or script = any(scripts))),
     counted as (
       insert into alert_tallies as t (tenant_id, ${KIND}, count, data, quiet_until)
       select $1, alert_id, heard.type, heard.script, heard.code, heard.count - is_first::int, data,
         now() + quiet_seconds * interval '1 second'
       from heard join taken on taken.id = last
       on conflict (${KIND}) do update set count = t.count + excluded.count, data = excluded.data)
     select alert_id as "alertId", format, heard.type, heard.script, 1 as count, data
     from heard join taken on taken.id = first where is_first order by first`,
    values,
  );
  const counts = await sql.rows<DueMessage & { isOpen: boolean }>(
    `update alert_tallies t set count = case when is_open then 0 else t.count end,
       quiet_until = now() + case when is_open then quiet_seconds else 60 end * interval '1 second'
     from (${ALERTS_OF}) own, alert_tallies before
     where own.id = t.alert_id and t.quiet_until <= now() and t.count > 0
       and (before.alert_id, before.type, before.script, before.code) = (t.alert_id, t.type, t.script, t.code)
     returning t.alert_id as "alertId", format, t.type, t.script, before.count::float8, t.data, is_open as "isOpen"`,
    values,
  );
  const messages = await withoutStaleRecoveries(sql, tenantId, [...firsts, ...counts.filter(({ isOpen }) => isOpen)]);
  return [...(await closeFailures(sql, messages.filter(isRecovery))), ...messages];
}

export const isRecovery = ({ type }: DueMessage): boolean => type === "execution.recovered";

/** A recovery is not told of if its script is failing again: neither one that is due, nor one whose delivery has failed. */
async function withoutStaleRecoveries(sql: Sql, tenantId: string, messages: DueMessage[]): Promise<DueMessage[]> {
  if (!messages.some(({ type }) => type.startsWith("execution."))) return messages;
  const failing = await sql.rows<{ script: string }>(
    `with failing as (select script from failing_scripts where tenant_id = $1 and script = any($2)),
     stale as (delete from callbacks where alert_id in (select id from alerts where tenant_id = $1)
       and recovered_script in (select script from failing))
     select script from failing`,
    [tenantId, messages.map(({ script }) => script)],
  );
  const names = new Set(failing.map(({ script }) => script));
  return messages.filter((message) => !isRecovery(message) || !names.has(message.script));
}

/** Failures from before a recovery must not be told of after it, and the next one is news again. */
async function closeFailures(sql: Sql, recoveries: DueMessage[]): Promise<DueMessage[]> {
  if (recoveries.length === 0) return [];
  const closed = await sql.rows<DueMessage>(
    `delete from alert_tallies t using json_to_recordset($1) as r ("alertId" uuid, format text, script text)
     where t.alert_id = r."alertId" and t.script = r.script and t.type = 'execution.failed'
     returning r.*, t.type, t.count::float8, t.data`,
    [JSON.stringify(recoveries)],
  );
  return closed.filter(({ count }) => count > 0);
}
