import { OPERATOR_ID } from "../../core/ids.ts";
import type { Sql } from "../database.ts";

export interface Sums {
  executions: number;
  failed: number;
  duration_ms: number;
  cpu_ms: number;
  fuel: number;
  host_calls: number;
  cache_hits: number;
}

export interface UsageRow extends Sums {
  start: Date;
  tenant: string;
  tenant_name: string | null;
  script: string;
  replay: boolean;
  p50_ms: number | null;
  p95_ms: number | null;
  p99_ms: number | null;
}

export interface UsageQuery {
  since: Date;
  until: Date;
  script: string | undefined;
  interval: "day" | "hour";
  /** Whether each script has a row of its own. */
  byScript: boolean;
  after: [start: Date, tenant: string, script: string, replay: boolean] | undefined;
  limit: number;
}

const SUMS = `sum(executions)::float8 as executions, sum(failed)::float8 as failed,
  round(sum(duration_ms)::numeric, 3)::float8 as duration_ms, round(sum(cpu_ms)::numeric, 3)::float8 as cpu_ms,
  sum(fuel) as fuel, sum(host_calls)::float8 as host_calls, sum(cache_hits)::float8 as cache_hits`;

const BIN_RATIO = 1.1;
/** Apart from those that the triggers write, so that neither waits for the other. */
const TALLY_SHARD = 16;

export const binOf = (ms: number): number => Math.round(Math.log(Math.max(ms, 0.001)) / Math.log(BIN_RATIO));

export interface Tally {
  tenantId: string;
  /** Since 1970. */
  hour: number;
  script: string;
  hits: number;
  bins: Map<number, number>;
}

export async function addTallies(sql: Sql, tallies: Tally[]): Promise<void> {
  const rows = tallies.map(({ bins, ...rest }) => ({ ...rest, bins: Object.fromEntries(bins) }));
  await sql.rows(
    `with tallies as (select "tenantId", to_timestamp(hour * 3600) as hour, script, hits, bins
       from json_to_recordset($1) as r ("tenantId" uuid, hour int8, script text, hits int8, bins json)
       where exists (select from tenants where id = "tenantId" and deleted_at is null)),
     hits as (
       insert into usage as u (tenant_id, hour, script, version, is_replay, shard,
         executions, failed, duration_ms, cpu_ms, fuel, host_calls, cache_hits)
       select "tenantId", hour, script, 0, false, ${TALLY_SHARD}, 0, 0, 0, 0, 0, 0, hits from tallies where hits > 0 order by 1, 2, 3
       on conflict on constraint usage_pk do update set cache_hits = u.cache_hits + excluded.cache_hits)
     insert into durations as d (tenant_id, hour, script, bin, count)
     select "tenantId", hour, script, key::smallint, value::int8 from tallies, json_each_text(bins) order by 1, 2, 3, 4
     on conflict (tenant_id, hour, script, bin) do update set count = d.count + excluded.count`,
    [JSON.stringify(rows)],
  );
}

const percentile = (percent: number): string =>
  `round(${BIN_RATIO} ^ min(bin) filter (where share >= ${percent / 100}), 3)::float8 as p${percent}_ms`;

const IN_RANGE = "hour >= $2 and hour < $3 and ($4::text is null or script = $4)";

/** With no tenant, every tenant has rows of its own. */
export function listUsage(sql: Sql, tenantId: string | null, query: UsageQuery): Promise<UsageRow[]> {
  const { since, until, script, interval, byScript, after = [null, null, null, null], limit } = query;
  return sql.rows(
    `select page.*, percentiles.*, t.name as tenant_name from (select * from (
       select date_trunc($5, hour, 'UTC') as start, tenant_id as tenant, case when $6 then script else '' end as script,
         is_replay as replay, ${SUMS} from usage
       where ($1::uuid is null or tenant_id = $1) and ${IN_RANGE} group by 1, 2, 3, 4) sums
     where $7::timestamptz is null or start < $7
       or (start = $7 and (tenant, script, replay) > ($8::uuid, $9::text, $10::boolean))
     order by start desc, tenant, script, replay limit $11) page join tenants t on t.id = tenant,
     lateral (select ${[50, 95, 99].map(percentile)} from (
       select bin, sum(sum(count)) over (order by bin) / sum(sum(count)) over () as share from durations
       where tenant_id = tenant and ${IN_RANGE}
         and hour >= start and hour < start + case $5 when 'day' then interval '24 hours' else '1 hour' end
         and not replay and (not $6 or script = page.script) group by bin) shares) percentiles
     order by start desc, tenant, script, replay`,
    [tenantId, since, until, script, interval, byScript, ...after, limit + 1],
  );
}

export interface VersionSums {
  version: number;
  executions: number;
  failed: number;
  durationMs: number;
}

/** A script's real runs by version, from the start of the hour that `since` lies in. A shared one's are its installs'. */
export function sumByVersion(sql: Sql, tenantId: string, script: string, since: Date): Promise<VersionSums[]> {
  const installed =
    "in (select i.tenant_id from scripts s join scripts i on i.shared_id = s.id where s.tenant_id = $1 and s.name = $2)";
  return sql.rows(
    `select version, sum(executions)::float8 as executions, sum(failed)::float8 as failed,
       sum(duration_ms) as "durationMs" from usage
     where tenant_id ${tenantId === OPERATOR_ID ? installed : "= $1"} and script = $2 and hour >= date_trunc('hour', $3::timestamptz, 'UTC') and not is_replay
       and shard <> ${TALLY_SHARD}
     group by version`,
    [tenantId, script, since],
  );
}
