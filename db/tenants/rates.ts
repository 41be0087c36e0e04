import type { Sql } from "../database.ts";

export interface Bucket {
  name: string;
  /** It holds this many tokens, and fills up in `seconds`. */
  size: number;
  seconds: number;
}

/** Takes as many of the wanted tokens as there are, from a bucket that all processes share. With under `least`, it takes none. */
export async function takeTokens(
  sql: Sql,
  tenantId: string,
  { name, size, seconds }: Bucket,
  wanted: number,
  least = 1,
): Promise<{ granted: number; left: number }> {
  const filled = "least($3, rates.tokens + greatest(extract(epoch from now() - rates.taken_at), 0) * $3 / $4::float8)";
  const granted = `case when ${filled} >= $6 then least(floor(${filled}), $5) else 0 end`;
  const [row] = await sql.rows<{ granted: number; left: number }>(
    `insert into rates (tenant_id, name, tokens, granted)
     values ($1, $2, $3::float8 - least($3, $5::float8), least($3, $5))
     on conflict (tenant_id, name) do update set
       granted = ${granted}, tokens = ${filled} - ${granted},
       taken_at = greatest(now(), rates.taken_at)
     returning granted, floor(tokens) as "left"`,
    [tenantId, name, size, seconds, wanted, least],
  );
  return row ?? { granted: 0, left: 0 };
}
