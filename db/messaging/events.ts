import { MESSAGING } from "../../core/limits.ts";
import type { Sql } from "../database.ts";
import type { Amount } from "./tallies.ts";
import type { TopicRef } from "./topics.ts";

export interface StoredEvent {
  position: number;
  data: string;
}

export async function insertEvents(
  sql: Sql,
  tenantId: string,
  topicId: string,
  batch: (StoredEvent & { tags: string[] | undefined })[],
): Promise<void> {
  await sql.rows(
    `insert into events (tenant_id, topic_id, position, data, tags)
     select $1, $2, position, data, tags from json_to_recordset($3) as r (position int8, data text, tags jsonb)`,
    [tenantId, topicId, JSON.stringify(batch)],
  );
}

/** The next events, up to and with the one that passes `most.bytes`. */
export function readEvents(sql: Sql, topic: TopicRef, after: number, most: Amount): Promise<StoredEvent[]> {
  return sql.rows(
    `select position::float8, data from (
       select position, data, sum(octet_length(data)) over (order by position) - octet_length(data) as bytes_before
       from events where topic_id = (select id from topics where tenant_id = $1 and name = $2) and position > $3
       order by position limit $4) next
     where bytes_before < $5 order by next.position`,
    [topic.tenantId, topic.name, after, most.count, most.bytes],
  );
}

/** Removes all but a tenant's latest events. */
export async function trimEvents(sql: Sql, tenantId: string, kept: Amount): Promise<void> {
  await sql.rows(
    `delete from events where ctid = any(array(select ctid from (
       select ctid, count(*) over latest as count, sum(octet_length(data)) over latest as bytes
       from events where tenant_id = $1 window latest as (order by published_at desc, position desc)) summed
     where count > $2::float8 or bytes > $3::float8))`,
    [tenantId, kept.count, kept.bytes],
  );
}

/** Of all tenants. Gives how many it removed. */
export async function deleteOldEvents(sql: Sql, limit: number): Promise<number> {
  const gone = await sql.rows(
    `delete from events where ctid = any(array(select ctid from events
       where published_at < now() - $1 * interval '1 hour' limit $2 for update skip locked)) returning 1`,
    [MESSAGING.eventHours, limit],
  );
  return gone.length;
}
