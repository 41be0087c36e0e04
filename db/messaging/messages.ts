// A consumer's messages are settled by the trigger `follow_up`, as their executions end.

import { and, desc, eq, getTableColumns, gt, inArray, sql as q } from "drizzle-orm";
import { FAILURES, MESSAGING } from "../../core/limits.ts";
import { type Inheritance, tagsOf } from "../../core/metadata.ts";
import type { Sql } from "../database.ts";
import { before, type Page } from "../page.ts";
import { messages } from "../schema/index.ts";
import type { QueueRef, QueueRow } from "./queues.ts";

export type MessageRow = typeof messages.$inferSelect;
export const MESSAGE_STATUSES = ["waiting", "pulled", "running", "dead"] as const;

export interface NewMessage extends Inheritance {
  id: string;
  body: string;
  depth: number;
  delaySeconds: number;
}

const isIn = ({ tenantId, id }: QueueRef) => and(eq(messages.tenantId, tenantId), eq(messages.queueId, id));
const isOne = (queue: QueueRef, id: string) => and(isIn(queue), eq(messages.id, id));

export async function insertMessages(sql: Sql, queue: QueueRef, batch: NewMessage[]): Promise<void> {
  await sql.rows(
    `insert into messages (tenant_id, queue_id, id, body, depth, metadata, tags, trace, status, due_at)
     select $1, $2, id, body, depth, metadata, tags, trace, 'waiting', now() + "delaySeconds" * interval '1 s'
     from json_to_recordset($3) as r (id uuid, body text, depth int, metadata text, tags jsonb, trace text, "delaySeconds" float8)`,
    [
      queue.tenantId,
      queue.id,
      JSON.stringify(batch.map((message) => ({ ...message, tags: tagsOf(message.metadata) }))),
    ],
  );
}

/** With the start of the stored error of its consumer's latest run, while that run is kept. */
export type ReadMessage = MessageRow & { errorHead: string | null };

const READ = {
  ...getTableColumns(messages),
  errorHead: q<string | null>`(select left(error, ${FAILURES.errorChars}) from executions e
    where e.tenant_id = messages.tenant_id and e.id = messages.execution_id)`,
};

export async function findMessage(sql: Sql, queue: QueueRef, id: string): Promise<ReadMessage | undefined> {
  return (await sql.orm.select(READ).from(messages).where(isOne(queue, id)))[0];
}

export function listMessages(sql: Sql, queue: QueueRef, status: MessageRow["status"] | undefined, page: Page) {
  return sql.orm
    .select(READ)
    .from(messages)
    .where(and(isIn(queue), status && eq(messages.status, status), before(messages.id, page)))
    .orderBy(desc(messages.id))
    .limit(page.limit + 1);
}

export async function deleteMessage(sql: Sql, queue: QueueRef, id: string): Promise<boolean> {
  return (await sql.orm.delete(messages).where(isOne(queue, id)).returning({ id: messages.id })).length > 0;
}

const SPENT = "m.attempts >= q.max_attempts";

/** Takes back the pulled messages whose time is up: one queue's, or all tenants'. Gives how many. */
export async function reclaimMessages(sql: Sql, queue: QueueRef | null, limit: number): Promise<number> {
  const reclaimed = await sql.rows(
    `update messages m set status = case when ${SPENT} then 'dead' else 'waiting' end, failure = 'not_acknowledged'
     from queues q where q.id = m.queue_id and m.id = any(array(
       select id from messages where status = 'pulled' and due_at <= now() and ($1::uuid is null or queue_id = $1)
       limit $2 for update skip locked)) returning 1`,
    [queue?.id, limit],
  );
  return reclaimed.length;
}

const DUE = `from messages where tenant_id = $1 and queue_id = $2 and status = 'waiting' and due_at <= now()
  order by due_at, id limit $3 for update skip locked`;

export async function pullMessage(sql: Sql, queue: QueueRef, hiddenSeconds: number) {
  const [row] = await sql.rows<Pick<MessageRow, "id" | "body" | "attempts" | "dueAt" | "metadata">>(
    `update messages set status = 'pulled', attempts = attempts + 1, due_at = now() + $4 * interval '1 s'
     where id = any(array(select id ${DUE})) returning id, body, attempts, metadata, due_at as "dueAt"`,
    [queue.tenantId, queue.id, 1, hiddenSeconds],
  );
  return row;
}

/** A late acknowledgement counts too, since the work was done. */
export async function ackMessage(sql: Sql, queue: QueueRef, id: string): Promise<boolean> {
  const wasHandedOut = and(gt(messages.attempts, 0), inArray(messages.status, ["waiting", "pulled", "dead"]));
  const gone = await sql.orm
    .delete(messages)
    .where(and(isOne(queue, id), wasHandedOut))
    .returning({ id: messages.id });
  return gone.length > 0;
}

/** Without a delay, it waits as a consumer's failed message would. */
export async function nackMessage(sql: Sql, queue: QueueRow, id: string, delaySeconds: number | undefined) {
  const given = await sql.rows(
    `update messages m set status = case when ${SPENT} then 'dead' else 'waiting' end, failure = 'rejected',
       due_at = now() + interval '1 ms' * case when ${SPENT} then 0
         else coalesce($4::float8 * 1000, least(q.backoff_ms * 2 ^ (m.attempts - 1), $5)) end
     from queues q where q.id = m.queue_id and (m.tenant_id, m.queue_id, m.id, m.status) = ($1, $2, $3, 'pulled')
     returning 1`,
    [queue.tenantId, queue.id, id, delaySeconds, MESSAGING.backoffMs],
  );
  return given.length > 0;
}

/** Gives how many dead letters are waiting again. */
export async function redriveMessages(sql: Sql, queue: QueueRef, ids: string[] | undefined): Promise<number> {
  const { rowCount } = await sql.orm
    .update(messages)
    .set({ status: "waiting", attempts: 0, dueAt: q`now()` })
    .where(and(isIn(queue), eq(messages.status, "dead"), ids && inArray(messages.id, ids)));
  return rowCount ?? 0;
}

export function lockDueMessages(sql: Sql, queue: QueueRef, limit: number) {
  type Due = Pick<MessageRow, "id" | "body" | "depth" | "attempts" | "metadata" | "trace">;
  return sql.rows<Due>(`select id, body, depth, attempts, metadata, trace ${DUE}`, [queue.tenantId, queue.id, limit]);
}

export async function markRunning(sql: Sql, tenantId: string, runs: { id: string; messageId: string | null }[]) {
  await sql.rows(
    `update messages m set status = 'running', attempts = attempts + 1, execution_id = r.execution_id
     from unnest($2::uuid[], $3::uuid[]) as r (id, execution_id) where m.tenant_id = $1 and m.id = r.id`,
    [tenantId, runs.map((run) => run.messageId), runs.map((run) => run.id)],
  );
}

/** Of all tenants. Gives how many it removed. */
export async function deleteOldDeadLetters(sql: Sql, limit: number): Promise<number> {
  const gone = await sql.rows(
    `delete from messages where id = any(array(select id from messages
       where status = 'dead' and due_at < now() - $1 * interval '1 day' limit $2 for update skip locked)) returning 1`,
    [MESSAGING.deadLetterDays, limit],
  );
  return gone.length;
}

/** Gives a dead letter back to the execution that last consumed it, which is being retried. */
export async function takeDeadMessage(sql: Sql, id: string, executionId: string): Promise<boolean> {
  const text = `update messages set status = 'running', due_at = 'infinity'
    where id = $1 and execution_id = $2 and status = 'dead' returning 1`;
  return (await sql.rows(text, [id, executionId])).length > 0;
}
