import { and, desc, eq } from "drizzle-orm";
import { MESSAGING } from "../../core/limits.ts";
import type { Sql } from "../database.ts";
import { before, type Page } from "../page.ts";
import { topics } from "../schema/index.ts";

export type TopicRow = typeof topics.$inferSelect;

export interface TopicRef {
  tenantId: string;
  name: string;
}

const isNamed = ({ tenantId, name }: TopicRef) => and(eq(topics.tenantId, tenantId), eq(topics.name, name));

/** Gives the last of `count` new positions. Undefined where there is no such topic yet. */
export async function advanceTopic(sql: Sql, { tenantId, name }: TopicRef, count: number) {
  const [row] = await sql.rows<{ id: string; position: number }>(
    `update topics set position = position + $3, published_at = now() where tenant_id = $1 and name = $2
     returning id, position::float8`,
    [tenantId, name, count],
  );
  return row;
}

/** Positions start from the clock, so that they keep rising when a topic is deleted and used again. */
export async function insertTopic(sql: Sql, { tenantId, name }: TopicRef, count: number): Promise<TopicRow> {
  const [row] = await sql.orm
    .insert(topics)
    .values({ tenantId, name, position: Date.now() * 1_000 + count })
    .returning();
  return row as TopicRow;
}

export function countTopics(sql: Sql, tenantId: string): Promise<number> {
  return sql.orm.$count(topics, eq(topics.tenantId, tenantId));
}

export function listTopics(sql: Sql, tenantId: string, page: Page): Promise<TopicRow[]> {
  return sql.orm
    .select()
    .from(topics)
    .where(and(eq(topics.tenantId, tenantId), before(topics.id, page)))
    .orderBy(desc(topics.id))
    .limit(page.limit + 1);
}

/** Each one's latest position, in order: 0 where it has had no event. */
export async function findHeads(sql: Sql, refs: TopicRef[]): Promise<number[]> {
  const rows = await sql.rows<{ position: number }>(
    `select coalesce(position, 0)::float8 as position
     from unnest($1::uuid[], $2::text[]) with ordinality as r (tenant_id, name, place)
     left join topics using (tenant_id, name) order by place`,
    [refs.map((ref) => ref.tenantId), refs.map((ref) => ref.name)],
  );
  return rows.map((row) => row.position);
}

export async function deleteTopic(sql: Sql, ref: TopicRef): Promise<boolean> {
  return (await sql.orm.delete(topics).where(isNamed(ref)).returning({ id: topics.id })).length > 0;
}

/** Of all tenants. Gives how many it removed. */
export async function deleteIdleTopics(sql: Sql, limit: number): Promise<number> {
  const gone = await sql.rows(
    `delete from topics where id = any(array(select id from topics
       where published_at < now() - $1 * interval '1 day' limit $2 for update skip locked)) returning 1`,
    [MESSAGING.topicDays, limit],
  );
  return gone.length;
}

/** The scripts that an admin has let receive a topic. Whether a run would hold that grant is for its plan to say. */
export async function listReceivers(sql: Sql, { tenantId, name }: TopicRef): Promise<string[]> {
  const rows = await sql.rows<{ name: string }>(
    `select distinct s.name from grants g join scripts s on s.id = g.script_id
     where g.tenant_id = $1 and g.capability = 'platform.events' and g.resource = $2 and g.status = 'approved'
     order by 1`,
    [tenantId, `receive:${name}`],
  );
  return rows.map((row) => row.name);
}
