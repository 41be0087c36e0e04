// The rules of a script's store, which hold in a run and over HTTP alike.

import type { AbortSignalLike } from "../core/concurrency/abort.ts";
import { batchedBy } from "../core/concurrency/batcher.ts";
import { KB, KV, MB } from "../core/limits.ts";
import { isStorable } from "../core/text.ts";
import type { Database } from "../db/database.ts";
import { findEntry, findSmallValues, type KvFailure, type KvKey, type ScriptRef } from "../db/services/kv.ts";
import type { ScriptManifest } from "../manifest/script/check.ts";

export function quotaBytesOf(manifest: ScriptManifest | undefined): number {
  const askedKb = manifest?.bext?.storage_quota_kb;
  return askedKb ? Math.min(askedKb * KB, KV.bytes) : KV.bytes;
}

/** What is wrong with a key, or with the start of one. */
export function keyProblem(key: string): string | undefined {
  if (Buffer.byteLength(key) > KV.keyBytes) return `is longer than the limit of ${KV.keyBytes} bytes`;
  return isStorable(key) ? undefined : "must have no NUL and no half of a surrogate pair";
}

export function explainFailure(failure: KvFailure, quotaBytes: number): string {
  const quota = quotaBytes % MB === 0 ? `${quotaBytes / MB} MB` : `${quotaBytes / KB} KB`;
  return {
    no_script: "the script has been deleted",
    full: `the store would pass its quota of ${quota}. Delete keys, or let them expire`,
    too_many_keys: `the store would pass its quota of ${KV.keys} keys. Delete some, or let them expire`,
    not_a_number: "the key's value is not a number",
    overflow: "the sum is too large for a number",
  }[failure];
}

/** Gives the value as JSON text, or null. */
export type KvReader = (script: ScriptRef, key: string, signal: AbortSignalLike) => Promise<string | null>;

/** A tenant's concurrent reads share one statement. A large value is then read alone, among the tenant's other calls. */
export function createKvReader(database: Database): KvReader {
  const readSmall = batchedBy(
    (tenantId, keys: KvKey[]) => findSmallValues(database.for(tenantId, "lookups"), tenantId, keys),
    { items: 128, concurrency: 1 },
  );
  return async (script, key, signal) => {
    const value = await readSmall(script.tenantId, { scriptId: script.id, key });
    if (value !== "") return value;
    return (await findEntry(database.for(script.tenantId, "calls", { signal }), script, key))?.value ?? null;
  };
}
