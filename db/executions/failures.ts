import { firstIdAt } from "../../core/ids.ts";
import { FAILURES } from "../../core/limits.ts";
import type { Sql } from "../database.ts";
import type { ExecutionFilter } from "./reads.ts";

export interface FailureGroup {
  tenant: string;
  tenantName: string | null;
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
  tenantId: string | null,
  { script, trigger, sinceMs = 0, untilMs = END_OF_TIME_MS }: ExecutionFilter,
  limit: number,
): Promise<Failures> {
  // With no tenant, those that have failed share the rows evenly, so that one of them cannot hide the others.
  const failing = `select tenant_id, least($7, greatest(10, ${FAILURES.rowsOfAll} / count(*) over ())) as most from usage
    where $1::uuid is null and failed > 0 and hour >= date_trunc('hour', to_timestamp(${Math.floor(sinceMs / 1_000)}), 'UTC')
    group by tenant_id`;
  const [found] = await sql.rows<Failures>(
    `with latest as materialized (
       select * from (${tenantId ? "select $1::uuid as tenant_id, $7::int8 as most" : failing}) t, lateral (
         select id, script, trigger, left(error, $8) as start from executions
         where tenant_id = t.tenant_id and status <> 'succeeded' and status >= 'failed' and (status, id) < ('failed', $3::uuid)
         order by status desc, id desc limit ${tenantId ? "$7" : "most"}) failed
     ), wanted as (
       select tenant_id, id, script, split_part(start, ',"stack":', 1) as head from latest
       where id >= $2::uuid and ($4::text is null or script = $4)
         and (trigger = $5::text or $5 is null and trigger <> 'replay')
     ), groups as (
       select tenant_id as tenant, (select name from tenants where id = tenant_id) as "tenantName", script, count(*) as count,
         min(id::text collate "C") as "firstId", max(id::text collate "C") as "lastId",
         (array_agg(head order by id desc))[1] as head
       from wanted group by tenant_id, script, regexp_replace(head, '[0-9a-f-]*[0-9][0-9a-f-]*', '0', 'g')
       order by count desc, "lastId" desc limit $6
     )
     select (select coalesce(json_agg(groups order by count desc, "lastId" desc), '[]') from groups) as groups,
       not exists (select from latest where id >= $2::uuid group by tenant_id, most having count(*) >= most) as "isComplete"`,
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
