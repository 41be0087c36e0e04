// Reading and removing executions. Their life from queue to result is in states.ts.

import { and, desc, eq, getTableColumns, gte, inArray, isNotNull, lt, ne, sql as q, type SQL } from "drizzle-orm";
import { throttle } from "../../core/concurrency/throttle.ts";
import type { Execution, ExecutionView, Status, Trigger } from "../../core/execution.ts";
import { firstIdAt } from "../../core/ids.ts";
import { KB } from "../../core/limits.ts";
import { tagOf } from "../../core/metadata.ts";
import { isOfSubject } from "../audit/entries.ts";
import type { Sql } from "../database.ts";
import { before, type Page } from "../page.ts";
import { executions } from "../schema/index.ts";
import type { Ref } from "./ref.ts";

const COLUMNS = getTableColumns(executions);
const {
  spec,
  input,
  record,
  pieceBytes,
  tags,
  callbackUrl,
  messageId,
  losses,
  signals,
  cacheTags,
  links,
  counted,
  liveLogs,
  ...VIEW
} = COLUMNS;
const WHOLE = {
  ...COLUMNS,
  liveLogs: q`null`,
  logs: q<string | null>`coalesce(live_logs, logs)`,
  unreadBytes: pieceBytes,
};

/** A list leaves out a larger value, and then says so. */
export const LISTED_BYTES = 64 * KB;

const AT_ONCE_BYTES = 512 * KB;

export interface ExecutionFilter {
  script?: string | undefined;
  version?: number | undefined;
  status?: Status | undefined;
  trigger?: Trigger | undefined;
  subject?: string | undefined;
  metadata?: [string, string][];
  ids?: string[] | undefined;
  sinceMs?: number | undefined;
  untilMs?: number | undefined;
}

export const hasMetadata = (pairs: [string, string][]): SQL | undefined =>
  pairs.length > 0 ? q`${executions.tags} @> ${JSON.stringify(pairs.map(tagOf))}::jsonb` : undefined;

const isOne = (tenantId: string, id: string) => and(eq(executions.tenantId, tenantId), eq(executions.id, id));
const isOver = isNotNull(executions.finishedAt);

/** A large one waits for its turn before it is read, or several would reach the main thread at once. */
export async function findExecution(sql: Sql, tenantId: string, id: string): Promise<Execution | undefined> {
  const bytes = q<number>`bytes_of(spec, input, metadata, value, error, logs, record)::float8`;
  const isIt = isOne(tenantId, id);
  const [small] = await sql.orm
    .select(WHOLE)
    .from(executions)
    .where(and(isIt, lt(bytes, AT_ONCE_BYTES)));
  const [size] = small ? [] : await sql.orm.select({ bytes }).from(executions).where(isIt);
  if (!size) return small;
  await throttle.wait(tenantId, "large reads", size.bytes);
  return (await sql.orm.select(WHOLE).from(executions).where(isIt))[0];
}

/** What decides who may see an execution, without its input or its result. */
export async function findOrigin(
  sql: Sql,
  tenantId: string,
  id: string,
): Promise<Pick<Execution, "script" | "trigger" | "spec" | "person"> | undefined> {
  const { script, trigger, person } = executions;
  return (await sql.orm.select({ script, trigger, spec, person }).from(executions).where(isOne(tenantId, id)))[0];
}

export function findViews(sql: Sql, refs: Ref[]): Promise<ExecutionView[]> {
  return sql.rows(
    `select tenant_id as "tenantId", id, trigger, status, script, version, hash, metadata, person, trace, replay_of as "replayOf", attempt,
       wakes, waiting_for as "waitingFor", value, error, logs, logs_truncated as "logsTruncated", duration_ms as "durationMs", cpu_ms as "cpuMs",
       fuel::float8, memory_bytes as "memoryBytes", host_calls as "hostCalls", finished_at as "finishedAt"
     from executions join unnest($1::uuid[], $2::uuid[]) as wanted (tenant_id, id) using (tenant_id, id)`,
    [refs.map((ref) => ref.tenantId), refs.map((ref) => ref.id)],
  );
}

/** The size of their values, errors and logs together, which Postgres knows without reading them. */
export async function resultBytes(sql: Sql, tenantId: string, ids: string[]): Promise<number> {
  const [sum] = await sql.rows<{ bytes: number | null }>(
    `select sum(coalesce(octet_length(value), 0) + coalesce(octet_length(error), 0) + coalesce(octet_length(logs), 0))::float8
       as bytes from executions where tenant_id = $1 and id = any($2::uuid[])`,
    [tenantId, ids],
  );
  return sum?.bytes ?? 0;
}

/** Of these, the ones that have ended or are parked. */
export function findResting(sql: Sql, refs: Ref[]): Promise<{ id: string; isOver: boolean }[]> {
  return sql.rows(
    `select id, finished_at is not null as "isOver"
     from executions join unnest($1::uuid[], $2::uuid[]) as wanted (tenant_id, id) using (tenant_id, id)
     where finished_at is not null or status = 'waiting'`,
    [refs.map((ref) => ref.tenantId), refs.map((ref) => ref.id)],
  );
}

export function listExecutions(
  sql: Sql,
  tenantId: string,
  filter: ExecutionFilter,
  page: Page,
): Promise<(ExecutionView & { isAbridged: boolean })[]> {
  const { script, version, status, trigger, metadata = [], sinceMs, untilMs } = filter;
  const isLarge = (column: unknown) => q`coalesce(octet_length(${column}), 0) > ${LISTED_BYTES}`;
  const { value, logs, error } = executions;
  const fields = {
    ...VIEW,
    value: q<string | null>`case when ${isLarge(value)} then null else ${value} end`,
    logs: q<string | null>`case when ${isLarge(logs)} then null else ${logs} end`,
    // `data` is an error's last member, and the only one that can be large.
    error: q<string | null>`case when ${isLarge(error)} then split_part(${error}, ',"data":', 1) || ',"data":null}'
      else ${error} end`,
    isAbridged: q<boolean>`${isLarge(value)} or ${isLarge(logs)} or ${isLarge(error)}`,
  };
  const listed = and(
    eq(executions.tenantId, tenantId),
    trigger && eq(executions.trigger, trigger),
    script === undefined ? undefined : eq(executions.script, script),
    version === undefined ? undefined : eq(executions.version, version),
    status && eq(executions.status, status),
    filter.subject === undefined ? undefined : isOfSubject(filter.subject),
    hasMetadata(metadata),
    filter.ids && q`${executions.id} = any(${q.param(filter.ids)}::uuid[])`,
    sinceMs === undefined ? undefined : gte(executions.id, firstIdAt(sinceMs)),
    untilMs === undefined ? undefined : lt(executions.id, firstIdAt(untilMs)),
    before(executions.id, page),
  );
  return sql.orm
    .select(fields)
    .from(executions)
    .where(listed)
    .orderBy(desc(executions.id))
    .limit(page.limit + 1);
}

/** A script's latest real runs that have a record. */
export async function listRecorded(sql: Sql, tenantId: string, script: string, sinceId: string, limit: number) {
  const recorded = and(
    eq(executions.tenantId, tenantId),
    eq(executions.script, script),
    gte(executions.id, sinceId),
    ne(executions.trigger, "replay"),
    q`(record is not null or piece_bytes > 0)`,
    isOver,
  );
  const fields = { tenantId: executions.tenantId, id: executions.id };
  return sql.orm.select(fields).from(executions).where(recorded).orderBy(desc(executions.id)).limit(limit);
}

export function findSpecs(sql: Sql, tenantId: string, ids: string[]) {
  const { id, script, trigger, metadata } = executions;
  const wanted = and(eq(executions.tenantId, tenantId), inArray(id, ids));
  return sql.orm
    .select({ tenantId: executions.tenantId, id, script, spec, trigger, metadata })
    .from(executions)
    .where(wanted)
    .orderBy(desc(id));
}

export function findRecords(sql: Sql, tenantId: string, ids: string[]) {
  const { id, status, replayOf, fuel } = executions;
  const wanted = and(eq(executions.tenantId, tenantId), inArray(id, ids));
  return sql.orm
    .select({ tenantId: executions.tenantId, id, status, replayOf, fuel, record, unreadBytes: pieceBytes })
    .from(executions)
    .where(wanted)
    .orderBy(id);
}

/** Only one that has ended. */
export async function deleteExecution(sql: Sql, tenantId: string, id: string): Promise<boolean> {
  const gone = await sql.orm
    .delete(executions)
    .where(and(isOne(tenantId, id), isOver))
    .returning({ id: executions.id });
  return gone.length > 0;
}

/** A run that has waited or has been retried is as old as its end. Gives how many it removed. */
export async function deleteOldExecutions(
  sql: Sql,
  tenantId: string,
  beforeMs: number,
  limit: number,
): Promise<number> {
  const gone = await sql.rows(
    `delete from executions where tenant_id = $1 and id = any(array(
       select id from executions where tenant_id = $1 and id < $2 and finished_at is not null
         and (wakes = 0 and waiting_for is null and counted is null or finished_at < $4)
       order by id limit $3 for update skip locked)) returning 1`,
    [tenantId, firstIdAt(beforeMs), limit, new Date(beforeMs)],
  );
  return gone.length;
}
