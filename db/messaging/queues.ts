import { and, desc, eq, getTableColumns, sql as q, type SQL } from "drizzle-orm";
import type { Sql } from "../database.ts";
import { before, type Page } from "../page.ts";
import { queues, scripts } from "../schema/index.ts";

export type QueueRow = typeof queues.$inferSelect;
export type QueueSettings = Omit<QueueRow, "id" | "tenantId" | "name">;

export const DEFAULT_QUEUE: QueueSettings = {
  consumerId: null,
  concurrency: 10,
  maxAttempts: 5,
  backoffMs: 1_000,
  visibilitySeconds: 30,
};

const isNamed = (tenantId: string, name: string) => and(eq(queues.tenantId, tenantId), eq(queues.name, name));

export async function findQueue(sql: Sql, tenantId: string, name: string): Promise<QueueRow | undefined> {
  return (await sql.orm.select().from(queues).where(isNamed(tenantId, name)))[0];
}

/** Keeps it from being deleted until the transaction ends. */
export async function holdQueue(sql: Sql, tenantId: string, name: string): Promise<QueueRow | undefined> {
  return (await sql.orm.select().from(queues).where(isNamed(tenantId, name)).for("key share"))[0];
}

export function countQueues(sql: Sql, tenantId: string): Promise<number> {
  return sql.orm.$count(queues, eq(queues.tenantId, tenantId));
}

export async function insertQueue(sql: Sql, tenantId: string, name: string): Promise<QueueRow> {
  const [row] = await sql.orm
    .insert(queues)
    .values({ tenantId, name, ...DEFAULT_QUEUE })
    .returning();
  return row as QueueRow;
}

export async function updateQueue(sql: Sql, { tenantId, name }: QueueRow, settings: QueueSettings): Promise<void> {
  await sql.orm.update(queues).set(settings).where(isNamed(tenantId, name));
}

export async function deleteQueue(sql: Sql, tenantId: string, name: string): Promise<boolean> {
  return (await sql.orm.delete(queues).where(isNamed(tenantId, name)).returning({ id: queues.id })).length > 0;
}

/** A run that has parked gives its place up. */
const unparkedIn = (queue: string): string =>
  `(select count(*) from messages where queue_id = ${queue}.id and status = 'running' and due_at < 'infinity')`;

function selectDescribed(sql: Sql, condition: SQL | undefined) {
  const counts = q<Record<string, number>>`(select coalesce(json_object_agg(status, count), '{}') from
    (select status, count(*) from messages where queue_id = queues.id group by status) counted)`;
  return sql.orm
    .select({
      ...getTableColumns(queues),
      consumer: scripts.name,
      consumerVersion: scripts.version,
      isConsumerDisabled: scripts.isDisabled,
      counts,
      hasDue: q<boolean>`exists (select from messages where queue_id = queues.id and status = 'waiting' and due_at <= now())`,
      unparked: q<number>`${q.raw(unparkedIn("queues"))}::int`,
    })
    .from(queues)
    .leftJoin(scripts, eq(scripts.id, queues.consumerId))
    .where(condition);
}

export type DescribedQueue = Awaited<ReturnType<typeof selectDescribed>>[number];

export async function describeQueue(sql: Sql, tenantId: string, name: string): Promise<DescribedQueue | undefined> {
  return (await selectDescribed(sql, isNamed(tenantId, name)))[0];
}

export function listQueues(sql: Sql, tenantId: string, page: Page): Promise<DescribedQueue[]> {
  return selectDescribed(sql, and(eq(queues.tenantId, tenantId), before(queues.id, page)))
    .orderBy(desc(queues.id))
    .limit(page.limit + 1);
}

export interface QueueRef {
  tenantId: string;
  id: string;
}

const WITH_ABLE_CONSUMER = `queues q join scripts s on s.id = q.consumer_id and s.version is not null and not s.is_disabled
  join tenants t on t.id = q.tenant_id and not t.is_suspended`;
const RUNNING = unparkedIn("q");

/** Of all tenants: some of each one's queues with a message due and a consumer that has room, drawn by lot. */
export function listHungryQueues(sql: Sql, perTenant: number): Promise<(QueueRef & { place: number })[]> {
  return sql.rows(
    `select * from (
       select q.tenant_id as "tenantId", q.id, row_number() over (partition by q.tenant_id order by random())::int as place
       from ${WITH_ABLE_CONSUMER},
         lateral (select from messages where queue_id = q.id and status = 'waiting' and due_at <= now() limit 1) due
       where q.consumer_id is not null and ${RUNNING} < q.concurrency) hungry
     where place <= $1 order by place`,
    [perTenant],
  );
}

export interface Feeding {
  name: string;
  script: string;
  scriptId: string;
  /** How many more messages its consumer may have. */
  room: number;
}

/** One worker feeds a queue at a time, so that its concurrency holds. */
export async function lockForFeeding(sql: Sql, { tenantId, id }: QueueRef): Promise<Feeding | undefined> {
  const isOne = "q.tenant_id = $1 and q.id = $2";
  await sql.rows(`select from queues q where ${isOne} for no key update`, [tenantId, id]);
  const [row] = await sql.rows<Feeding>(
    `select q.name, s.name as script, s.id as "scriptId", (q.concurrency - ${RUNNING})::int as room
     from ${WITH_ABLE_CONSUMER} where ${isOne}`,
    [tenantId, id],
  );
  return row;
}
