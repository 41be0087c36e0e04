import { KB, KV } from "../../core/limits.ts";
import type { Sql } from "../database.ts";
import type { Receipt } from "../executions/pieces.ts";
import { textArray } from "../text-array.ts";

/** A script, as the owner of a store or of metrics. */
export interface ScriptRef {
  tenantId: string;
  id: string;
}

export interface KvEntry {
  key: string;
  /** JSON text. Null where a list has left it out. */
  value: string | null;
  bytes: number;
  expiresAt: Date | null;
  updatedAt: Date;
  /** Differs after each write: `updatedAt` to the microsecond. */
  stamp: string;
}

export interface KvWrite {
  action: "set" | "increment";
  key: string;
  /** JSON text: the value, or the number to add. */
  value: string;
  ttlSeconds: number | undefined;
  quotaBytes: number;
}

export type KvFailure = "no_script" | "full" | "too_many_keys" | "not_a_number" | "overflow";

export interface KvRange {
  prefix: string;
  after: string;
  limit: number;
}

const LIVE = "tenant_id = $1 and script_id = $2 and (expires_at is null or expires_at > now())";
// No key is long enough to sort after the prefix and that many of the last code point.
const IN_RANGE = `${LIVE} and key >= $3 and key <= $3 || repeat(chr(1114111), ${KV.keyBytes / 4}) and key > $4 order by key limit $5`;
const FACTS = `key, bytes, expires_at as "expiresAt", updated_at as "updatedAt", extract(epoch from updated_at)::text as stamp`;
const SWEPT_ROWS = 1_000;

export async function findEntry(sql: Sql, { tenantId, id }: ScriptRef, key: string): Promise<KvEntry | undefined> {
  const text = `select ${FACTS}, value from kv_entries where ${LIVE} and key = $3`;
  return (await sql.rows<KvEntry>(text, [tenantId, id, key]))[0];
}

/** Keeps every other write out of the store until the transaction ends. The locks are those of `kv_write`, in its order. */
export async function lockStore(sql: Sql, { tenantId, id }: ScriptRef): Promise<void> {
  await sql.rows(
    `insert into kv_stores (script_id, tenant_id) select id, tenant_id from scripts where tenant_id = $1 and id = $2 for key share
     on conflict do nothing`,
    [tenantId, id],
  );
  await sql.rows("select from kv_stores where tenant_id = $1 and script_id = $2 for update", [tenantId, id]);
}

export interface KvKey {
  scriptId: string;
  key: string;
}

/** In order: each value, null where there is none, or an empty text where it is large. */
export async function findSmallValues(sql: Sql, tenantId: string, keys: KvKey[]): Promise<(string | null)[]> {
  const values = [tenantId, textArray(keys.map(({ scriptId }) => scriptId)), textArray(keys.map(({ key }) => key))];
  const rows = await sql.rows<{ value: string | null }>("select kv_read($1, $2, $3, $4) as value", [...values, 2 * KB]);
  return rows.map(({ value }) => value);
}

export function listEntries(
  sql: Sql,
  { tenantId, id }: ScriptRef,
  { prefix, after, limit }: KvRange,
): Promise<KvEntry[]> {
  const value = `case when octet_length(value) <= ${KV.listedValueBytes} then value end as value`;
  return sql.rows(`select ${FACTS}, ${value} from kv_entries where ${IN_RANGE}`, [tenantId, id, prefix, after, limit]);
}

export async function listKeys(
  sql: Sql,
  { tenantId, id }: ScriptRef,
  { prefix, after, limit }: KvRange,
): Promise<string[]> {
  const values = [tenantId, id, prefix, after, limit];
  return (await sql.rows<KvEntry>(`select key from kv_entries where ${IN_RANGE}`, values)).map((row) => row.key);
}

interface Written {
  outcome: "done" | KvFailure;
  /** After an increment: the sum, as JSON text. */
  written: string | null;
}

/** A run's write passes its receipt, which is stored with the call's answer if the write is done. */
const withReceipt = (parameter: string, value: string): string =>
  `case when outcome = 'done' and ${parameter}::json is not null then add_receipt(${parameter}, '{"value":' || ${value} || '}') end`;

export async function writeEntry(sql: Sql, { tenantId, id }: ScriptRef, write: KvWrite, receipt?: Receipt) {
  const { key, action, value, ttlSeconds, quotaBytes } = write;
  const values = [tenantId, id, key, action, value, ttlSeconds, quotaBytes, KV.keys, JSON.stringify(receipt)];
  const text = `select *, ${withReceipt("$9", "coalesce(written, 'null')")} from kv_write($1, $2, $3, $4, $5, $6, $7, $8)`;
  return (await sql.rows<Written>(text, values))[0] as Written;
}

/** Whether there was one. */
export async function deleteEntry(sql: Sql, { tenantId, id }: ScriptRef, key: string, receipt?: Receipt) {
  const text = `select outcome, ${withReceipt("$4", "'true'")} from kv_write($1, $2, $3, 'delete', null, null, null, null)`;
  return (await sql.rows<Written>(text, [tenantId, id, key, JSON.stringify(receipt)]))[0]?.outcome === "done";
}

/** A batch of expired entries, of any tenant. True where there may be more. */
export async function sweepEntries(sql: Sql): Promise<boolean> {
  const stores = await sql.rows<{ id: string }>(
    `select distinct script_id as id
     from (select script_id from kv_entries where expires_at <= now() order by expires_at limit $1) as expired`,
    [SWEPT_ROWS],
  );
  for (const { id } of stores) await sql.rows("select kv_sweep($1, $2)", [id, SWEPT_ROWS]);
  return stores.length > 0;
}
