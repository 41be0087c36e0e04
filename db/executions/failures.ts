import { and, sql as q } from "drizzle-orm";
import { firstIdAt } from "../../core/ids.ts";
import { FAILURES } from "../../core/limits.ts";
import { isOfSubject } from "../audit/entries.ts";
import type { Sql } from "../database.ts";
import { type ExecutionFilter, hasMetadata } from "./reads.ts";

export interface FailedRun {
  tenant: string;
  tenantName: string | null;
  id: string;
  script: string | null;
  /** The start of its stored error, up to the stack. It may be cut anywhere. */
  head: string;
  /** The stored error from the value of `file` to that of `column`. Empty where it is too far in to be read. */
  place: string;
  /** Whether it fits the filter. */
  isWanted: boolean;
  /** Whether the limit of rows ends here, so that its tenant may have older ones. */
  isLastRead: boolean;
}

const END_OF_TIME_MS = 2 ** 48;

/**
 * The latest failures of a tenant, or of all, newest first within each tenant.
 *
 * Only `untilMs`, or `lastId` in its place, picks the rows that are read: any other condition there could pass over rows without end.
 * The range on `(status, id)` leaves `executions_by_status` as the only index that gives this order.
 */
export async function readFailures(
  sql: Sql,
  tenantId: string | null,
  filter: ExecutionFilter,
  lastId?: string,
): Promise<FailedRun[]> {
  const { script, trigger, subject, metadata = [], sinceMs = 0, untilMs = END_OF_TIME_MS } = filter;
  // With no tenant, those that have failed share the rows evenly, so that one of them cannot hide the others.
  const readers = tenantId
    ? q`select ${tenantId}::uuid as tenant_id, ${FAILURES.rows}::int8 as most`
    : q`select tenant_id, least(${FAILURES.rows}, greatest(10, ${FAILURES.rowsOfAll} / count(*) over ())) as most
        from usage where failed > 0 and hour >= date_trunc('hour', to_timestamp(${Math.floor(sinceMs / 1_000)}), 'UTC')
        group by tenant_id`;
  const isWanted = and(
    q`id >= ${firstIdAt(sinceMs)}::uuid`,
    trigger ? q`trigger = ${trigger}` : q`trigger <> 'replay'`,
    script === undefined ? undefined : q`script = ${script}`,
    subject === undefined ? undefined : isOfSubject(subject),
    hasMetadata(metadata),
  );
  // Within a JSON string every quote is escaped, so these separators are found only between the error's members.
  const { rows } = await sql.orm.execute(q`
    select tenant_id as tenant, (select name from tenants where id = t.tenant_id) as "tenantName", failed.*,
      row_number() over (partition by tenant_id order by id desc) = most as "isLastRead"
    from (${readers}) t, lateral (
      select id, script, coalesce(${isWanted}, false) as "isWanted",
        split_part(left(error, ${FAILURES.errorChars}), ',"stack":', 1) as head,
        left(split_part(split_part(left(error, ${FAILURES.placeWithinChars}), ',"file":', 2), ',"frame":', 1),
          ${FAILURES.errorChars}) as place
      from executions
      where tenant_id = t.tenant_id and status <> 'succeeded' and status >= 'failed'
        and (status, id) <= ('failed', ${lastId ?? firstIdAt(untilMs)}::uuid)
      order by status desc, id desc limit most) failed
    order by tenant_id, id desc`);
  return rows as unknown as FailedRun[];
}
