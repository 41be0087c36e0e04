import type { Sql } from "../database.ts";

export interface Sums {
  executions: number;
  failed: number;
  duration_ms: number;
  cpu_ms: number;
  fuel: number;
  host_calls: number;
}

export interface UsageRow extends Sums {
  start: Date;
  script: string;
  replay: boolean;
}

export interface UsageQuery {
  since: Date;
  until: Date;
  script: string | undefined;
  interval: "day" | "hour";
  /** Whether each script has a row of its own. */
  byScript: boolean;
  after: [start: Date, script: string, replay: boolean] | undefined;
  limit: number;
}

const SUMS = `sum(executions)::float8 as executions, sum(failed)::float8 as failed,
  round(sum(duration_ms)::numeric, 3)::float8 as duration_ms, round(sum(cpu_ms)::numeric, 3)::float8 as cpu_ms,
  sum(fuel) as fuel, sum(host_calls)::float8 as host_calls`;

const IN_RANGE = "tenant_id = $1 and hour >= $2 and hour < $3 and ($4::text is null or script = $4)";

export function listUsage(sql: Sql, tenantId: string, query: UsageQuery): Promise<UsageRow[]> {
  const { since, until, script, interval, byScript, after = [null, null, null], limit } = query;
  return sql.rows(
    `select * from (
       select date_trunc($5, hour, 'UTC') as start, case when $6 then script else '' end as script, is_replay as replay,
         ${SUMS} from usage where ${IN_RANGE} group by 1, 2, 3) sums
     where $7::timestamptz is null or start < $7 or (start = $7 and (script, replay) > ($8::text, $9::boolean))
     order by start desc, script, replay limit $10`,
    [tenantId, since, until, script, interval, byScript, ...after, limit + 1],
  );
}

export interface VersionSums {
  version: number;
  executions: number;
  failed: number;
  durationMs: number;
}

/** A script's real runs by version, from the start of the hour that `since` lies in. */
export function sumByVersion(sql: Sql, tenantId: string, script: string, since: Date): Promise<VersionSums[]> {
  return sql.rows(
    `select version, sum(executions)::float8 as executions, sum(failed)::float8 as failed,
       sum(duration_ms) as "durationMs" from usage
     where tenant_id = $1 and script = $2 and hour >= date_trunc('hour', $3::timestamptz, 'UTC') and not is_replay
     group by version`,
    [tenantId, script, since],
  );
}
