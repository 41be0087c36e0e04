// A draft's kv. It reads the script's own store, and keeps its writes in memory until the run ends.

import { quotaBytesOf } from "../../../catalog/kv.ts";
import type { AbortSignalLike } from "../../../core/concurrency/abort.ts";
import { parseJson, raw, writeJson } from "../../../core/json.ts";
import { DRAFTS } from "../../../core/limits.ts";
import { findEntry, listKeys } from "../../../db/services/kv.ts";
import type { CallContext } from "../operation.ts";
import type { KvStore } from "./kv-store.ts";
import { byCodePoints, type Entry, MemoryStore } from "./memory-store.ts";

/** What a write left under a key, as a note in the record. JSON has no Infinity, so no expiry is null. */
type Written = [key: string, value?: string, expiresAtMs?: number | null];

const SUBJECT = "scratch kv";

export function scratchKv({ catalog, execution: { tenantId }, plan: { draft }, notes, note }: CallContext): KvStore {
  const script = draft?.script && { tenantId, id: draft.script.id };
  const sql = (signal: AbortSignalLike) => catalog.database.for(tenantId, "calls", { signal });
  const memory = new MemoryStore();
  memory.quotaBytes = Math.min(quotaBytesOf(draft?.manifest), DRAFTS.scratchBytes);
  /** The keys that the run has set or deleted. For these, the script's store is no longer asked. */
  const written = new Set<string>();

  // A run that has parked or lost its worker goes on with what it wrote.
  for (const [, text] of notes.filter(([subject]) => subject === SUBJECT)) {
    const [key, value, expiresAtMs] = JSON.parse(text) as Written;
    written.add(key);
    memory.restore(key, value === undefined ? undefined : { value, expiresAtMs: expiresAtMs ?? Infinity });
  }

  async function original(key: string, signal: AbortSignalLike): Promise<Entry | undefined> {
    const found = script && !written.has(key) ? await findEntry(sql(signal), script, key) : undefined;
    return found?.value ? { value: found.value, expiresAtMs: found.expiresAt?.getTime() ?? Infinity } : undefined;
  }

  /** Copies the script's entry, and changes the copy. */
  async function change<T>(key: string, signal: AbortSignalLike, write: () => T): Promise<T> {
    const before = await original(key, signal);
    // Another call may have written the key meanwhile.
    if (!written.has(key)) memory.restore(key, before);
    try {
      const answer = write();
      const after = memory.entry(key);
      written.add(key);
      note(SUBJECT, JSON.stringify(after ? [key, after.value, after.expiresAtMs] : [key]));
      return answer;
    } finally {
      if (!written.has(key)) memory.restore(key, undefined);
    }
  }

  return {
    writes: { effect: "read" },
    async get(key, signal) {
      const before = await original(key, signal);
      return (written.has(key) ? memory.entry(key) : before)?.value ?? null;
    },
    write: ({ action, key, value, ttlSeconds: ttl }, signal) =>
      change(key, signal, () => {
        if (action === "increment") return writeJson(memory.increment(key, parseJson(value) as number, { ttl }));
        memory.set(key, raw(value), { ttl });
        return null;
      }),
    delete: (key, signal) => change(key, signal, () => memory.delete(key)),
    async list(range, signal) {
      const stored = script ? await listKeys(sql(signal), script, { ...range, limit: range.limit + written.size }) : [];
      const keys = [...stored.filter((key) => !written.has(key)), ...memory.matching(range)];
      return keys.sort(byCodePoints).slice(0, range.limit);
    },
  };
}
