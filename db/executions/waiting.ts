// Parked runs, and the signals that are sent to them.

import { type Status, writeError } from "../../core/execution.ts";
import { QUEUE, WAITS } from "../../core/limits.ts";
import type { LinkRange } from "../../core/record.ts";
import type { SignedEntry } from "../audit/entries.ts";
import type { Sql } from "../database.ts";
import type { Ref } from "./ref.ts";

const BATCH = 500;

/**
 * Queues some of those that are due, and gives the tenant of each. It takes the latest as well as the oldest, so that
 * one tenant's crowd does not hold up what comes due after it.
 */
export async function queueDue(sql: Sql): Promise<{ tenantIds: Set<string>; hasMore: boolean }> {
  const due = (order: string): string => `array(select ctid from executions where status = 'waiting' and due_at <= now()
    order by due_at ${order} limit ${BATCH} for update skip locked)`;
  const rows = await sql.rows<{ tenantId: string }>(
    `update executions set status = 'queued', due_at = now() where ctid = any(${due("asc")} || ${due("desc")})
     returning tenant_id as "tenantId"`,
  );
  return { tenantIds: new Set(rows.map((row) => row.tenantId)), hasMore: rows.length >= BATCH };
}

async function updateOfScript(sql: Sql, change: string, condition: string, values: unknown[]): Promise<void> {
  const text = `update executions set ${change} where tenant_id = $1 and status = 'waiting' and id = any(array(
    select id from executions where tenant_id = $1 and ($2::text is null or script = $2) and status = 'waiting' and ${condition}
    limit ${BATCH} for update skip locked)) returning 1`;
  while ((await sql.rows(text, values)).length === BATCH);
}

/** Those that came due while their script was disabled or, with no script, while their tenant was suspended. */
export function releaseHeld(sql: Sql, tenantId: string, script: string | null): Promise<void> {
  return updateOfScript(sql, "due_at = now()", `due_at > now() and waiting_for like '%"held":true}'`, [
    tenantId,
    script,
  ]);
}

const DELETED = writeError({
  code: "cancelled",
  name: "AbortError",
  message: "Its script was deleted while it waited.",
});

/** Those from before `beforeId`, since a new script may have taken the name. */
export function cancelWaitingOf(sql: Sql, tenantId: string, script: string, beforeId: string): Promise<void> {
  const change = "status = 'cancelled', error = $4, finished_at = now()";
  return updateOfScript(sql, change, "id < $3", [tenantId, script, beforeId, DELETED]);
}

export interface LinkTarget {
  script: string | null;
  status: Status;
  /** JSON text of `LinkStates`. */
  links: string | null;
  /** Whether the link has sent its signal. `earlier`: in format 2, which did not note what became of it. */
  use: "none" | "sent" | "earlier";
}

export async function findLinkTarget(sql: Sql, { tenantId, id, name, link }: Ref & { name: string; link: string }) {
  const [row] = await sql.rows<LinkTarget>(
    `select script, status, links, coalesce((select case when link_id is null then 'earlier' else 'sent' end from signals
       where tenant_id = $1 and execution_id = $2 and name = $3 and link = $4), 'none') as use
     from executions where tenant_id = $1 and id = $2`,
    [tenantId, id, name, link],
  );
  return row;
}

export interface NewSignal extends Ref {
  name: string;
  /** JSON text. */
  data: string;
  link?: string | undefined;
  /** Of an idempotency key. */
  claim?: object | undefined;
  audit: SignedEntry;
}

/** It was stored, and its run is now in that state; or why it was not. */
export type Sending = "queued" | "running" | "waiting" | "ended" | "used" | "full" | "repeat";

export async function addSignal(sql: Sql, signal: NewSignal): Promise<Sending> {
  const { tenantId, id, name, data, link, claim, audit } = signal;
  const [row] = await sql.rows<{ result: Sending }>("select add_signal($1, $2, $3, $4, $5, $6, $7, $8, $9) as result", [
    tenantId,
    id,
    name,
    data,
    link,
    WAITS.signals,
    claim && JSON.stringify([claim]),
    QUEUE.idempotencyMs,
    JSON.stringify([audit]),
  ]);
  return row?.result ?? "ended";
}

export interface FoundSignals {
  /** How many the run has been sent in all. */
  count: number;
  signals: { number: number; name: string; link: number | null; data: string; ageMs: number }[];
}

/**
 * For each name: the next `count` after the number `after` that came by no link, and those of `links` but for `taken`.
 * `offset 0` makes Postgres look linked signals up by their link. By their name, it would read all that the run has had.
 */
export async function findSignals(
  sql: Sql,
  { tenantId, id }: Ref,
  wanted: { name: string; after: number; count: number; links: LinkRange[]; taken: number[] }[],
): Promise<FoundSignals> {
  const rows = await sql.rows<FoundSignals["signals"][number] & { count: number }>(
    `select e.signals as count, s.number, s.name, s.link_id as link, s.data,
       (extract(epoch from now() - s.sent_at) * 1000)::float8 as "ageMs"
     from executions e left join lateral (
       select s.* from json_to_recordset($3) as w (name text, after int, count int, links json, taken int[]), lateral (
         (select * from signals where tenant_id = $1 and execution_id = $2 and name = w.name and number > w.after
           and link_id is null order by number limit w.count)
         union all
         (select distinct on (number) linked.* from json_array_elements(w.links) as range, lateral (
           select * from signals where tenant_id = $1 and execution_id = $2
           and link_id between (range->>0)::int and (range->>1)::int offset 0) linked
           where name = w.name and link_id <> all(w.taken))) s
       order by number limit $4) s on true
     where e.tenant_id = $1 and e.id = $2 order by s.number`,
    [tenantId, id, JSON.stringify(wanted), WAITS.signalsAtOnce],
  );
  return { count: rows[0]?.count ?? 0, signals: rows.filter((row) => row.number !== null) };
}
