import { firstIdAt } from "../../core/ids.ts";
import { FAILURES } from "../../core/limits.ts";
import type { Sql } from "../database.ts";
import type { ExecutionFilter } from "./reads.ts";

export interface FailureGroup {
  script: string | null;
  /** The start of the latest one's stored error, up to its stack. It may be cut anywhere. */
  head: string;
  count: number;
  firstId: string;
  lastId: string;
}

export interface Failures {
  groups: FailureGroup[];
  isComplete: boolean;
}

const END_OF_TIME_MS = 2 ** 48;

/**
 * Only `untilMs` picks the rows that are read: any other condition there could pass over rows without end.
 * The range on `(status, id)` leaves `executions_by_status` as the only index that gives this order.
 */
export async function groupFailures(
  sql: Sql,
  tenantId: string,
  { script, trigger, sinceMs = 0, untilMs = END_OF_TIME_MS }: ExecutionFilter,
  limit: number,
): Promise<Failures> {
  const [found] = await sql.rows<Failures>(
    `with latest as materialized (
       select id, script, trigger, left(error, $8) as start from executions
       where tenant_id = $1 and status <> 'succeeded' and status >= 'failed' and (status, id) < ('failed', $3::uuid)
       order by status desc, id desc limit $7
     ), wanted as (
       select id, script, split_part(start, ',"stack":', 1) as head from latest
       where id >= $2::uuid and ($4::text is null or script = $4)
         and (trigger = $5::text or $5 is null and trigger <> 'replay')
     ), groups as (
       select script, count(*) as count, min(id::text collate "C") as "firstId", max(id::text collate "C") as "lastId",
         (array_agg(head order by id desc))[1] as head
       from wanted group by script, regexp_replace(head, '[0-9a-f-]*[0-9][0-9a-f-]*', '0', 'g')
       order by count desc, "lastId" desc limit $6
     )
     select (select coalesce(json_agg(groups order by count desc, "lastId" desc), '[]') from groups) as groups,
       (select count(*) < $7 from latest where id >= $2::uuid) as "isComplete"`,
    [
      tenantId,
      firstIdAt(sinceMs),
      firstIdAt(untilMs),
      script ?? null,
      trigger ?? null,
      limit,
      FAILURES.rows,
      FAILURES.errorChars,
    ],
  );
  return found as Failures;
}
