import { OPERATOR_ID } from "../core/ids.ts";
import type { Sql } from "./database.ts";

/**
 * For each kind of background work, the rows that may need it within a second or two. A condition may find too much,
 * but never too little. Each `order by` holds the planner to an index, whatever its statistics say.
 */
const ROWS = {
  queued: "executions where status = 'queued' order by tenant_id, due_at",
  running: "executions where status = 'running' order by worker_id",
  wakes: "executions where status = 'waiting' and due_at < now() + interval '1 s' order by due_at",
  audit: "audit_log where position is null order by tenant_id, id",
  canaries: "scripts where canary is not null order by id",
  installs: `scripts s, lateral (select from scripts where shared_id = s.id and releases < s.releases
    order by releases limit 1) behind where s.tenant_id = $1`,
  alerts: "(select from alert_events union all select from alert_tallies where quiet_until <= now()) due",
  callbacks: "callbacks where status = 'pending' order by tenant_id, due_at",
  messages: `queues q, lateral (select from messages where queue_id = q.id and status = 'waiting'
    and due_at < now() + interval '1 s' order by due_at limit 1) due where q.consumer_id is not null`,
  pulled: "messages where status = 'pulled' and due_at <= now() order by due_at",
  schedules: "schedules where next_at < $2::timestamptz + interval '2 s' order by next_at",
  checks: "checks",
};

export type WorkKind = keyof typeof ROWS;

const QUERY = `select ${Object.entries(ROWS).map(([kind, rows]) => `(select true from ${rows} limit 1) as ${kind}`)}`;

export async function findDueWork(sql: Sql): Promise<Partial<Record<WorkKind, boolean | null>>> {
  // Schedules keep to the process's clock.
  const [due = {}] = await sql.rows<Record<WorkKind, boolean | null>>(QUERY, [OPERATOR_ID, new Date()]);
  return due;
}
