import { BlobError, type BlobStore, DEFAULT_TYPE } from "../../../catalog/blobs/store.ts";
import { newId } from "../../../core/ids.ts";
import { BLOBS } from "../../../core/limits.ts";
import type { BlobFacts, BlobWrite, Content } from "../../../db/services/blobs.ts";
import type { KvRange } from "../../../db/services/kv.ts";
import { byCodePoints } from "../services/memory-store.ts";

/** Blobs for a local run, a test or a draft. Each write takes effect before its promise is returned. */
export class MemoryBlobs implements BlobStore {
  readonly #nowMs: () => number;
  readonly #nextId: () => string;
  readonly #blobs = new Map<string, BlobFacts>();
  /** By id. A blob that has been replaced keeps its pieces, since a run may still be reading it. */
  readonly #pieces = new Map<string, Buffer[]>();

  constructor(nowMs: () => number, nextId = newId) {
    this.#nowMs = nowMs;
    this.#nextId = nextId;
  }

  async fill(bodies: Iterable<[key: string, body: string | Uint8Array]>): Promise<void> {
    for (const [key, body] of bodies) {
      const write = { key, isAppend: false, type: undefined, defaultType: DEFAULT_TYPE, ttlSeconds: undefined };
      await this.commit({ ...write, upload: undefined, last: Buffer.from(body) });
    }
  }

  get contents(): [key: string, bytes: Buffer][] {
    return this.#live.map(({ key, id }) => [key, this.#joined(id)]);
  }

  async find(key: string): Promise<BlobFacts | undefined> {
    const blob = this.#blobs.get(key);
    return blob && this.#isLive(blob) ? blob : undefined;
  }

  async list({ prefix, after, limit }: KvRange): Promise<BlobFacts[]> {
    return this.#live.filter(({ key }) => key.startsWith(prefix) && byCodePoints(key, after) > 0).slice(0, limit);
  }

  async read(blobId: string, from: number, length: number): Promise<Buffer | undefined> {
    const data = this.#joined(blobId).subarray(from, from + length);
    return data.length === length ? data : undefined;
  }

  async addPiece(upload: Content | undefined, data: Uint8Array): Promise<Content> {
    const { id = this.#nextId(), bytes = 0 } = upload ?? {};
    if (bytes + data.length > BLOBS.bytes) throw new BlobError("too_large");
    const pieces = this.#pieces.get(id) ?? [];
    pieces.push(Buffer.from(data));
    this.#pieces.set(id, pieces);
    return { id, bytes: bytes + data.length };
  }

  async discard(uploadId: string): Promise<void> {
    this.#pieces.delete(uploadId);
  }

  async commit({ key, isAppend, upload, last, type, defaultType, ttlSeconds }: BlobWrite): Promise<BlobFacts> {
    const old = this.#blobs.get(key);
    if (!old && this.#blobs.size >= BLOBS.perScript && this.#live.length >= BLOBS.perScript)
      throw new BlobError("too_many");
    const base = isAppend && old && this.#isLive(old) ? old : undefined;
    const added = [...((upload && this.#pieces.get(upload.id)) ?? []), Buffer.from(last)];
    const [id, bytes] = [base?.id ?? this.#nextId(), (base?.bytes ?? 0) + (upload?.bytes ?? 0) + last.length];
    if (bytes > BLOBS.bytes) throw new BlobError("too_large");
    if (upload) this.#pieces.delete(upload.id);
    this.#pieces.set(id, [...(this.#pieces.get(id) ?? []), ...added]);
    const expiresAt = ttlSeconds ? new Date(this.#nowMs() + 1_000 * ttlSeconds) : (base?.expiresAt ?? null);
    const blob = {
      id,
      key,
      bytes,
      type: type ?? base?.type ?? defaultType,
      expiresAt,
      updatedAt: new Date(this.#nowMs()),
    };
    this.#blobs.set(key, blob);
    return blob;
  }

  async delete(key: string): Promise<boolean> {
    const blob = this.#blobs.get(key);
    return blob !== undefined && this.#isLive(blob) && this.#blobs.delete(key);
  }

  get #live(): BlobFacts[] {
    return [...this.#blobs.values()].filter((blob) => this.#isLive(blob)).sort((a, b) => byCodePoints(a.key, b.key));
  }

  #isLive({ expiresAt }: BlobFacts): boolean {
    return expiresAt === null || expiresAt.getTime() > this.#nowMs();
  }

  #joined(id: string): Buffer {
    const pieces = this.#pieces.get(id) ?? [];
    if (pieces.length !== 1) pieces.splice(0, pieces.length, Buffer.concat(pieces));
    return pieces[0] as Buffer;
  }
}
