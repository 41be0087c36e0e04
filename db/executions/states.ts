// An execution's way from queued to running to its one final state. Each step is one statement, for many at once.

import { type Execution, type Status, writeError } from "../../core/execution.ts";
import { QUEUE, RECORD } from "../../core/limits.ts";
import { tagsOf } from "../../core/metadata.ts";
import type { SignedEntry } from "../audit/entries.ts";
import type { Sql } from "../database.ts";
import { textArray } from "../text-array.ts";
import { charsOfPieces, type NewPiece, pieceParameters } from "./pieces.ts";
import type { Ref } from "./ref.ts";

// What is undefined is left out of the JSON, and read as null.
function resultOf(row: Execution): Record<string, unknown> {
  return {
    tenant_id: row.tenantId,
    id: row.id,
    attempt: row.attempt,
    status: row.status,
    version: row.version ?? undefined,
    hash: row.hash ?? undefined,
    error: row.error ?? undefined,
    logs: row.logs ?? undefined,
    logs_truncated: row.logsTruncated || undefined,
    duration_ms: row.durationMs ?? undefined,
    cpu_ms: row.cpuMs,
    fuel: row.fuel,
    memory_bytes: row.memoryBytes,
    host_calls: row.hostCalls,
    finished_ms: row.finishedAt?.getTime(),
  };
}

/** A step of one execution, and the audit entries that are stored with it. */
export interface Step {
  row: Execution;
  audit?: SignedEntry[] | undefined;
  /** To be appended to its record. */
  pieces?: NewPiece[] | undefined;
}

/** Our own ids need none of the escaping that the driver would look for. */
const uuidArray = (ids: string[]): string => `{${ids}}`;

function jsonOrNull(items: object[]): string | null {
  return items.length > 0 ? JSON.stringify(items) : null;
}

function auditOf(steps: Step[]): string | null {
  const entries: SignedEntry[] = [];
  for (const { audit } of steps) if (audit) entries.push(...audit);
  return jsonOrNull(entries);
}

export interface Insertion extends Step {
  /** For a row that is running. */
  workerId?: string;
}

/** Rows in any state. Gives the ids of those that were left out, since their claim to an idempotency key lost. */
export async function insertExecutions(sql: Sql, insertions: Insertion[], claims: object[] = []): Promise<string[]> {
  const rows = insertions.map(({ row, workerId }) => {
    const fields = resultOf(row);
    fields.record = row.record ?? undefined;
    fields.trigger = row.trigger;
    fields.script = row.script ?? undefined;
    fields.person = row.person ?? undefined;
    fields.spec = JSON.stringify(row.spec);
    if (row.metadata) {
      fields.metadata = row.metadata;
      fields.tags = tagsOf(row.metadata);
    }
    if (row.trace) fields.trace = row.trace;
    if (row.callbackUrl) fields.callback_url = row.callbackUrl;
    if (row.messageId) fields.message_id = row.messageId;
    if (row.replayOf) fields.replay_of = row.replayOf;
    if (workerId) Object.assign(fields, { worker_id: workerId, has_effects: row.hasEffects });
    return fields;
  });
  const [inputs, values] = [insertions.map(({ row }) => row.input), insertions.map(({ row }) => row.value)];
  const [result] = await sql.rows<{ repeats: string[] | null }>(
    "select insert_executions($1, $2, $3, $4, $5, $6) as repeats",
    [
      JSON.stringify(rows),
      textArray(inputs),
      textArray(values),
      jsonOrNull(claims),
      QUEUE.idempotencyMs,
      auditOf(insertions),
    ],
  );
  return result?.repeats ?? [];
}

/** Names one attempt, as the statements below give it back. */
export const attemptKey = ({ id, attempt }: { id: string; attempt: number }): string => `${id} ${attempt}`;

/** Without `pieces`, the row's `record` replaces whatever is stored. */
export interface ResultUpdate extends Step {
  /** The run will go on from where it stands, so an answer that it has given early is kept. */
  goesOn?: true;
  /** The insert of the row was never answered. The update applies only if that insert is what stored the row. */
  isDoubted?: true;
  /** For a row that goes back to the queue, or is parked. */
  delayMs?: number;
  /** For one that waits for signals: how many it knows of. With any more, it is queued at once. */
  seenSignals?: number | undefined;
}

/** Writes each result, unless its execution has been taken from this attempt. Gives, by key, the state of each written. */
export async function updateResults(sql: Sql, updates: ResultUpdate[]): Promise<Map<string, Status>> {
  const rows = updates.map(({ row, delayMs, seenSignals, pieces, goesOn, isDoubted }) => {
    const fields = resultOf(row);
    fields.delay_ms = delayMs;
    fields.losses = row.losses;
    if (row.wakes > 0) fields.wakes = row.wakes;
    if (row.waitingFor) Object.assign(fields, { waiting_for: row.waitingFor, seen: seenSignals });
    fields.forget = row.input === null;
    fields.strikes = row.strikes || undefined;
    fields.has_effects = row.hasEffects || undefined;
    fields.links = row.links ?? undefined;
    fields.piece_bytes = pieces && charsOfPieces(pieces);
    fields.goes_on = goesOn;
    fields.is_doubted = isDoubted;
    return fields;
  });
  const written = await sql.rows<{ key: string; state: Status }>(
    "select (s).key, (s).state from (select settle_executions($1, $2, $3, $4, $5, $6, $7, $8) as s from append_audit($9, null)) settled",
    [
      JSON.stringify(rows),
      textArray(updates.map(({ row }) => row.value)),
      textArray(updates.map(({ row, pieces }) => (pieces ? null : row.record))),
      ...pieceParameters(updates),
      uuidArray([...new Set(updates.map(({ row }) => row.tenantId))]),
      uuidArray(updates.map(({ row }) => row.id)),
      CANCELLED,
      auditOf(updates),
    ],
  );
  return new Map(written.map((row) => [row.key, row.state]));
}

/** Stores how far these attempts have come, and that they have side effects. Gives the key of each that may go on. */
export async function appendPieces(sql: Sql, steps: Step[]): Promise<Set<string>> {
  const rows = steps.map(({ row, pieces }) => ({
    tenant_id: row.tenantId,
    id: row.id,
    attempt: row.attempt,
    version: row.version,
    hash: row.hash,
    strikes: row.strikes,
    links: row.links ?? undefined,
    piece_bytes: charsOfPieces(pieces),
    duration_ms: row.durationMs,
    cpu_ms: row.cpuMs,
    fuel: row.fuel,
    host_calls: row.hostCalls,
  }));
  const text = "select append_pieces($1, $2, $3, $4, $5) as key from append_audit($6, null)";
  const stored = await sql.rows<{ key: string }>(text, [
    JSON.stringify(rows),
    ...pieceParameters(steps),
    uuidArray([...new Set(rows.map((row) => row.tenant_id))]),
    uuidArray(rows.map((row) => row.id)),
    auditOf(steps),
  ]);
  return new Set(stored.map((row) => row.key));
}

/** For a run that answers, or shows its logs, before it ends. False where it is no longer this attempt's. */
export async function storeEarly(
  sql: Sql,
  row: Execution,
  column: "value" | "live_logs",
  text: string,
): Promise<boolean> {
  const stored = await sql.rows(
    `update executions set ${column} = $4 where tenant_id = $1 and id = $2 and attempt = $3 and status || '' = 'running'
     returning 1`,
    [row.tenantId, row.id, row.attempt, text],
  );
  return stored.length > 0;
}

/** An execution keeps the rest from one attempt to the next. */
export const NO_END = { value: null, error: null, finishedAt: null, waitingFor: null };

export interface Claim {
  tenantId: string;
  workerId: string;
  count: number;
  bytes: number;
  /** How many of the tenant's rows may be running afterwards. */
  concurrency: number;
}

export interface Claimed {
  /** Each with how long it had been due. */
  rows: (Execution & { waitedMs: number })[];
  /** Whether more were due, but for want of room. */
  hasMore: boolean;
}

/**
 * Takes a tenant's oldest due executions, each with its record unless that is long. Workers take turns for one tenant,
 * so that its concurrency holds.
 */
export async function claimExecutions(sql: Sql, claim: Claim): Promise<Claimed> {
  type Row = Omit<Execution, "spec"> & { spec: string; waitedMs: number; hasMore: boolean };
  // With nothing claimed, there is one row, which says only whether there is more.
  const claimed = await sql.rows<Row>(
    `select (e).tenant_id as "tenantId", (e).id, (e).trigger, (e).status, (e).script, (e).version, (e).spec, (e).input,
       (e).metadata, (e).person, (e).trace, (e).callback_url as "callbackUrl", (e).message_id as "messageId", (e).replay_of as "replayOf",
       (e).attempt, (e).losses, (e).wakes, (e).strikes, (e).has_effects as "hasEffects",
       case when is_long then (e).record when (e).record is not null or (e).piece_bytes > 0
         then record_of((e).tenant_id, (e).id, (e).record) end as record,
       case when is_long then (e).piece_bytes end as "unreadBytes", (e).hash, (e).logs, (e).logs_truncated as "logsTruncated",
       (e).duration_ms as "durationMs", (e).cpu_ms as "cpuMs", (e).fuel::float8, (e).memory_bytes as "memoryBytes",
       (e).host_calls as "hostCalls", (extract(epoch from now() - (e).due_at) * 1000)::float8 as "waitedMs",
       has_more as "hasMore"
     from claim_executions($1, $2, $3, $4, $5), lateral (select (e).piece_bytes > ${RECORD.shortBytes} or (e).wakes > 0
       and exists (select from saved_heaps h where (h.tenant_id, h.execution_id) = ((e).tenant_id, (e).id) offset 0)
       as is_long) sized
     order by (e).due_at, (e).id`,
    [claim.tenantId, claim.workerId, claim.count, claim.bytes, claim.concurrency],
  );
  const rows = claimed
    .filter((row) => row.id !== null)
    .map((row) => Object.assign(row, NO_END, { links: null, spec: JSON.parse(row.spec) }));
  return { rows, hasMore: claimed[0]?.hasMore ?? false };
}

/** Counts no further than `most`. */
export async function countInStatus(
  sql: Sql,
  tenantId: string,
  status: "queued" | "waiting",
  most: number,
): Promise<number> {
  const [row] = await sql.rows<{ count: number }>(
    `select count(*)::int from (select from executions where tenant_id = $1 and status = '${status}' limit $2) counted`,
    [tenantId, most],
  );
  return row?.count ?? 0;
}

/** Each tenant that has something due, and for how long. It reads one row of each. */
export function listBacklogs(sql: Sql): Promise<{ tenantId: string; ageMs: number }[]> {
  return sql.rows(
    `with recursive heads as (
       (select tenant_id, due_at from executions where status = 'queued' order by tenant_id, due_at limit 1)
       union all
       select next.* from heads, lateral (select tenant_id, due_at from executions
         where status = 'queued' and tenant_id > heads.tenant_id order by tenant_id, due_at limit 1) next)
     select tenant_id as "tenantId", (extract(epoch from now() - due_at) * 1000)::float8 as "ageMs"
     from heads where due_at <= now()`,
  );
}

/** Of all tenants. */
export async function countExecutions(sql: Sql, status: "queued" | "running" | "waiting"): Promise<number> {
  const [row] = await sql.rows<{ count: number }>("select count(*)::int from executions where status = $1", [status]);
  return row?.count ?? 0;
}

export const CANCELLED = writeError({ code: "cancelled", name: "AbortError", message: "The execution was cancelled." });

/** Ends a queued or parked execution, or asks a running one's worker to. Gives its state then, if it did either. */
export async function cancelExecution(sql: Sql, { tenantId, id }: Ref): Promise<"cancelled" | "running" | undefined> {
  const [row] = await sql.rows<{ status: "cancelled" | "running" }>(
    `update executions set is_cancelling = true,
       status = case status when 'running' then status else 'cancelled' end,
       error = case status when 'running' then error else $3 end,
       finished_at = case when status <> 'running' then now() end
     where tenant_id = $1 and id = $2 and finished_at is null returning status`,
    [tenantId, id, CANCELLED],
  );
  return row?.status;
}
