// A streamed answer passes through Postgres, which every process reaches and which keeps the parts in order.

import { STREAMS } from "../../core/limits.ts";
import type { Sql } from "../database.ts";

export interface AnswerPart {
  number: number;
  data: Buffer | null;
}

const UNREAD = "select coalesce(sum(octet_length(data)), 0)::int as bytes from answer_parts where execution_id = $1";

/** Gives the size of the earlier parts that have not been taken yet. */
export async function addPart(sql: Sql, executionId: string, { number, data }: AnswerPart): Promise<number> {
  const text = `with added as (insert into answer_parts (execution_id, number, data) values ($1, $2, $3)) ${UNREAD}`;
  return (await sql.rows<{ bytes: number }>(text, [executionId, number, data]))[0]?.bytes ?? 0;
}

export async function unreadBytes(sql: Sql, executionId: string): Promise<number> {
  return (await sql.rows<{ bytes: number }>(UNREAD, [executionId]))[0]?.bytes ?? 0;
}

export function takeParts(sql: Sql, executionId: string): Promise<AnswerPart[]> {
  return sql.rows(
    "with taken as (delete from answer_parts where execution_id = $1 returning *) select number, data from taken order by arrival",
    [executionId],
  );
}

/** Removes the parts that nobody came for. */
export async function sweepParts(sql: Sql): Promise<void> {
  await sql.rows("delete from answer_parts where written_at < now() - $1 * interval '1 ms'", [4 * STREAMS.stallMs]);
}
