import { newId } from "../../core/ids.ts";
import { BLOBS, KV } from "../../core/limits.ts";
import { lock, type Sql } from "../database.ts";
import type { KvRange, ScriptRef } from "./kv.ts";

/** Some bytes under an id. Appending never changes the bytes that are there, so this names exactly one content. */
export interface Content {
  id: string;
  bytes: number;
}

export interface BlobFacts extends Content {
  key: string;
  type: string;
  expiresAt: Date | null;
  updatedAt: Date;
}

export interface BlobWrite {
  key: string;
  isAppend: boolean;
  /** The pieces that have been written so far, and the last one. */
  upload: Content | undefined;
  last: Uint8Array;
  /** The type that was asked for, and the one for a new blob otherwise. */
  type: string | undefined;
  defaultType: string;
  ttlSeconds: number | undefined;
}

export type BlobFailure = "no_script" | "too_large" | "too_many" | "upload_gone";

const FACTS = 'id, key, type, bytes::float8, expires_at as "expiresAt", updated_at as "updatedAt"';
const LIVE = "tenant_id = $1 and script_id = $2 and state = 'stored' and (expires_at is null or expires_at > now())";
const GRACE = `interval '${BLOBS.graceSeconds} s'`;
const DISCARD = `update blobs set state = 'discarded', expires_at = now() + ${GRACE}`;
const SWEPT = { blobs: 1_000, pieces: 200 };

/** A script's blobs are replaced and deleted one at a time. */
export const lockBlobs = (sql: Sql, { id }: ScriptRef): Promise<unknown> => lock(sql, `blobs ${id}`);

export async function findBlob(sql: Sql, { tenantId, id }: ScriptRef, key: string): Promise<BlobFacts | undefined> {
  return (await sql.rows<BlobFacts>(`select ${FACTS} from blobs where ${LIVE} and key = $3`, [tenantId, id, key]))[0];
}

export function listBlobs(
  sql: Sql,
  { tenantId, id }: ScriptRef,
  { prefix, after, limit }: KvRange,
): Promise<BlobFacts[]> {
  // No key is long enough to sort after the prefix and that many of the last code point.
  return sql.rows(
    `select ${FACTS} from blobs where ${LIVE} and key >= $3 and key <= $3 || repeat(chr(1114111), ${KV.keyBytes / 4})
       and key > $4 order by key limit $5`,
    [tenantId, id, prefix, after, limit],
  );
}

/** Gives nothing if the blob no longer has these bytes. Reading a discarded blob keeps it for a while longer. */
export async function readBytes(sql: Sql, script: ScriptRef, blobId: string, from: number, length: number) {
  const [row] = await sql.rows<{ data: Buffer | null }>(
    `with kept as (${DISCARD} where id = $3 and script_id = $2 and state = 'discarded'
       and expires_at between now() and now() + ${GRACE} * 0.75)
     select substring(string_agg(data, '' order by start) from $4 - min(start) + 1 for $5) as data
     from blob_pieces where blob_id = (select id from blobs where id = $3 and tenant_id = $1 and script_id = $2)
       and start < $4::int + $5::int and start >= (select max(start) from blob_pieces where blob_id = $3 and start <= $4)`,
    [script.tenantId, script.id, blobId, from, length],
  );
  return row?.data?.length === length ? row.data : undefined;
}

/** Starts an upload, or adds to one. Gives nothing if it or its script has gone. */
export async function addPiece(sql: Sql, script: ScriptRef, upload: Content | undefined, data: Uint8Array) {
  const expiry = `now() + interval '${BLOBS.uploadSeconds} s'`;
  const grown = upload
    ? `update blobs set bytes = bytes + octet_length($5::bytea), expires_at = ${expiry}
       where id = $3 and tenant_id = $1 and script_id = $2 and state = 'upload' and bytes = $4::int`
    : `insert into blobs (id, tenant_id, script_id, state, key, type, bytes, expires_at)
       select $3, tenant_id, id, 'upload', '', '', octet_length($5::bytea), ${expiry}
       from scripts where tenant_id = $1 and id = $2 for key share`;
  const [added] = await sql.rows<Content>(
    `with grown as (${grown} returning id, bytes::float8),
       piece as (insert into blob_pieces (blob_id, start, data) select id, $4, $5 from grown)
     select * from grown`,
    [script.tenantId, script.id, upload?.id ?? newId(), upload?.bytes ?? 0, data],
  );
  return added;
}

export async function discardUpload(sql: Sql, { id: scriptId }: ScriptRef, uploadId: string): Promise<void> {
  await sql.rows(`${DISCARD} where id = $1 and script_id = $2 and state = 'upload'`, [uploadId, scriptId]);
}

async function countBlobs(sql: Sql, { tenantId, id }: ScriptRef): Promise<number> {
  const [row] = await sql.rows<{ count: number }>(`select count(*)::int from blobs where ${LIVE}`, [tenantId, id]);
  return row?.count ?? 0;
}

/** Makes an upload a blob, or the end of one. `sql` is a transaction, which must be rolled back after a failure. */
export async function commitBlob(sql: Sql, script: ScriptRef, write: BlobWrite): Promise<BlobFacts | BlobFailure> {
  const { key, upload, last, ttlSeconds } = write;
  const owner = [script.tenantId, script.id];
  await lockBlobs(sql, script);
  const [exists] = await sql.rows("select from scripts where tenant_id = $1 and id = $2 for key share", owner);
  if (!exists) return "no_script";
  const [old] = await sql.rows<BlobFacts>(`select ${FACTS} from blobs where ${LIVE} and key = $3 for update`, [
    ...owner,
    key,
  ]);
  const base = write.isAppend ? old : undefined;
  const [blobId, start] = [base?.id ?? upload?.id ?? newId(), (base?.bytes ?? 0) + (upload?.bytes ?? 0)];
  if (start + last.length > BLOBS.bytes) return "too_large";
  if (!old && (await countBlobs(sql, script)) >= BLOBS.perScript) return "too_many";

  if (upload) {
    const text = "delete from blobs where id = $1 and script_id = $2 and state = 'upload' and bytes = $3 returning 1";
    if ((await sql.rows(text, [upload.id, script.id, upload.bytes])).length === 0) return "upload_gone";
    if (base) {
      const move = "update blob_pieces set blob_id = $2, start = start + $3 where blob_id = $1";
      await sql.rows(move, [upload.id, base.id, base.bytes]);
    }
  }
  if (!base) await sql.rows(`${DISCARD} where script_id = $1 and state = 'stored' and key = $2`, [script.id, key]);
  const [stored] = await sql.rows<BlobFacts>(
    `with piece as (insert into blob_pieces (blob_id, start, data) select $3, $6::int, $7::bytea where octet_length($7) > 0)
     insert into blobs as b (id, tenant_id, script_id, state, key, type, bytes, expires_at)
     values ($3, $1, $2, 'stored', $4, $5, $6 + octet_length($7), now() + $8 * interval '1 s')
     on conflict (id) do update set type = excluded.type, bytes = excluded.bytes, updated_at = now(),
       expires_at = coalesce(excluded.expires_at, b.expires_at)
     returning ${FACTS}`,
    [...owner, blobId, key, write.type ?? base?.type ?? write.defaultType, start, last, ttlSeconds],
  );
  return stored as BlobFacts;
}

/** Whether there was one. `sql` is a transaction. */
export async function deleteBlob(sql: Sql, { tenantId, id }: ScriptRef, key: string): Promise<boolean> {
  await lockBlobs(sql, { tenantId, id });
  return (await sql.rows(`${DISCARD} where ${LIVE} and key = $3 returning 1`, [tenantId, id, key])).length > 0;
}

/** A step of removing what has expired, was replaced, or has lost its script. True where there may be more. */
export async function sweepBlobs(sql: Sql): Promise<boolean> {
  const discarded = await sql.rows(
    `${DISCARD} where id = any(array(select id from blobs where state in ('upload', 'stored')
       and (expires_at <= now() or script_id is null) limit $1 for update skip locked)) returning 1`,
    [SWEPT.blobs],
  );
  const [swept] = await sql.rows<{ count: number }>(
    `with due as (select id from blobs where state = 'discarded' and expires_at <= now() limit $1 for update skip locked),
     pieces as (delete from blob_pieces where (blob_id, start) in (
       select blob_id, start from due, lateral (select blob_id, start from blob_pieces where blob_id = due.id limit $2) p
       limit $2)),
     emptied as (delete from blobs where id in (
       select id from due where not exists (select from blob_pieces where blob_id = due.id)))
     select count(*)::int from due`,
    [SWEPT.blobs, SWEPT.pieces],
  );
  return discarded.length > 0 || (swept?.count ?? 0) > 0;
}
