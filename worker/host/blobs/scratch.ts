// A draft's blobs. It reads the script's own, and keeps its writes in memory until the run ends.

import { buffer } from "node:stream/consumers";
import { BlobError, type BlobStore } from "../../../catalog/blobs/store.ts";
import { storedBlobs } from "../../../catalog/blobs/stored.ts";
import { readBlob } from "../../../catalog/blobs/streams.ts";
import { newId } from "../../../core/ids.ts";
import { DRAFTS, MB } from "../../../core/limits.ts";
import type { BlobFacts, BlobWrite, Content } from "../../../db/services/blobs.ts";
import type { CallContext } from "../operation.ts";
import { byCodePoints } from "../services/memory-store.ts";
import { MemoryBlobs } from "./memory.ts";

type Change = { piece: Content | null } | { commit: Omit<BlobWrite, "last"> } | { delete: string };

/** A write, as a note in the record. With its id and its time, doing it again gives the same blob. */
type Step = Change & { id: string; atMs: number; base64: string };

const SUBJECT = "scratch blobs";
const TOO_MUCH = `a draft may write ${DRAFTS.scratchBytes / MB} MB of blobs in all. Deploy the script to write more`;

export function scratchBlobs({ catalog, plan: { tenant, draft }, notes, note }: CallContext): BlobStore {
  const stored = draft?.script ? storedBlobs(catalog, tenant, draft.script.id) : undefined;
  let current: Step | undefined;
  const memory = new MemoryBlobs(
    () => current?.atMs ?? Date.now(),
    () => (current as Step).id,
  );
  /** The keys that the run has written or deleted. For these, the script's blobs are no longer asked. */
  const written = new Set<string>();
  let bytes = 0;

  function apply(step: Step): Promise<unknown> {
    const data = Buffer.from(step.base64, "base64");
    [current, bytes] = [step, bytes + data.length];
    try {
      if ("piece" in step) return memory.addPiece(step.piece ?? undefined, data);
      written.add("delete" in step ? step.delete : step.commit.key);
      return "delete" in step ? memory.delete(step.delete) : memory.commit({ ...step.commit, last: data });
    } finally {
      current = undefined;
    }
  }

  function checkRoom(more: number): void {
    if (bytes + more > DRAFTS.scratchBytes) throw new BlobError("quota", TOO_MUCH);
  }

  async function write<T>(change: Change, data: Uint8Array = Buffer.alloc(0)): Promise<T> {
    checkRoom(data.length);
    const step = { ...change, id: newId(), atMs: Date.now(), base64: Buffer.from(data).toString("base64") };
    note(SUBJECT, JSON.stringify(step));
    return (await apply(step)) as T;
  }

  async function find(key: string): Promise<BlobFacts | undefined> {
    const original = written.has(key) ? undefined : await stored?.find(key);
    // Another call may have written the key meanwhile.
    return written.has(key) ? memory.find(key) : original;
  }

  /** An append goes to a copy of the script's blob. */
  async function copy(key: string): Promise<void> {
    const original = await find(key);
    if (!stored || !original || written.has(key)) return;
    checkRoom(original.bytes);
    const data = await buffer(readBlob(stored, original));
    const { type, expiresAt } = original;
    const ttlSeconds = expiresAt ? (expiresAt.getTime() - Date.now()) / 1_000 : undefined;
    const commit = { key, isAppend: false, upload: undefined, type, defaultType: type, ttlSeconds };
    if (!written.has(key)) await write({ commit }, data);
  }

  // A run that has parked or lost its worker goes on with what it wrote. A write that was refused is refused again.
  for (const [subject, text] of notes) if (subject === SUBJECT) apply(JSON.parse(text)).catch(() => {});

  return {
    find,
    read: async (...place) => (await memory.read(...place)) ?? stored?.read(...place),
    addPiece: (upload, data) => write({ piece: upload ?? null }, data),
    discard: (uploadId) => memory.discard(uploadId),
    async commit({ last, ...commit }) {
      if (commit.isAppend) await copy(commit.key);
      return write({ commit }, last);
    },
    async delete(key) {
      const existed = (await find(key)) !== undefined;
      await write({ delete: key });
      return existed;
    },
    async list(range) {
      const originals = (await stored?.list({ ...range, limit: range.limit + written.size })) ?? [];
      const all = [...originals.filter(({ key }) => !written.has(key)), ...(await memory.list(range))];
      return all.sort((a, b) => byCodePoints(a.key, b.key)).slice(0, range.limit);
    },
  };
}
