// Quotas on tables whose rows come and go quickly. Only writers touch the tally, so removing a row waits for nobody.

import type { Sql } from "../database.ts";

export interface Amount {
  count: number;
  bytes: number;
}

const PAYLOAD = { messages: "body", events: "data" } as const;
type Table = keyof typeof PAYLOAD;

export const exceeds = (amount: Amount, most: Amount): boolean =>
  amount.count > most.count || amount.bytes > most.bytes;

export function amountOf(payloads: string[]): Amount {
  return { count: payloads.length, bytes: payloads.reduce((sum, text) => sum + Buffer.byteLength(text), 0) };
}

/** Gives the new tally, and keeps the tenant's other writers waiting until the transaction ends. */
export async function addToTally(sql: Sql, tenantId: string, table: Table, { count, bytes }: Amount) {
  const [tally] = await sql.rows<Amount & { isJustCounted: boolean | null }>(
    `insert into tallies as t (tenant_id, name, count, bytes) values ($1, $2, $3, $4)
     on conflict (tenant_id, name) do update set count = t.count + $3, bytes = t.bytes + $4
     returning count, bytes::float8, counted_at > now() - interval '500 ms' as "isJustCounted"`,
    [tenantId, table, count, bytes],
  );
  return tally as NonNullable<typeof tally>;
}

/** Sets the tally to what the table really holds. Call it after `addToTally`. */
export async function recount(sql: Sql, tenantId: string, table: Table): Promise<Amount> {
  const [tally] = await sql.rows<Amount>(
    `update tallies set counted_at = now(), (count, bytes) =
       (select count(*), coalesce(sum(octet_length(${PAYLOAD[table]})), 0) from ${table} where tenant_id = $1)
     where tenant_id = $1 and name = $2 returning count, bytes::float8`,
    [tenantId, table],
  );
  return tally as Amount;
}

/** Takes room under a quota, or takes nothing and gives false. A full table is counted twice a second at most. */
export async function reserve(sql: Sql, tenantId: string, table: Table, wanted: Amount, most: Amount) {
  const tally = await addToTally(sql, tenantId, table, wanted);
  if (!exceeds(tally, most)) return true;
  if (!tally.isJustCounted) {
    await recount(sql, tenantId, table);
    if (!exceeds(await addToTally(sql, tenantId, table, wanted), most)) return true;
  }
  await addToTally(sql, tenantId, table, { count: -wanted.count, bytes: -wanted.bytes });
  return false;
}
