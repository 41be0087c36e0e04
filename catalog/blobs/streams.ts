// Moves a body into or out of a blob, with no more than a piece of it in memory.

import { BLOBS } from "../../core/limits.ts";
import type { BlobFacts, BlobWrite, Content } from "../../db/services/blobs.ts";
import { type Alongside, BlobError, type BlobStore } from "./store.ts";

export async function* readBlob(
  store: BlobStore,
  { id, bytes }: Content,
  from = 0,
  to = bytes,
): AsyncGenerator<Buffer> {
  for (let at = from; at < to; at += BLOBS.pieceBytes) {
    const data = await store.read(id, at, Math.min(BLOBS.pieceBytes, to - at));
    if (!data) throw new BlobError("gone");
    yield data;
  }
}

/** Nobody sees any of the body until all of it has come. */
export async function writeBlob(
  store: BlobStore,
  write: Omit<BlobWrite, "upload" | "last">,
  body: AsyncIterable<Uint8Array>,
  alongside?: Alongside<BlobFacts>,
): Promise<BlobFacts> {
  const piece = Buffer.allocUnsafeSlow(BLOBS.pieceBytes);
  let upload: Content | undefined;
  let filled = 0;
  try {
    for await (const chunk of body) {
      for (let at = 0; at < chunk.length; ) {
        const part = chunk.subarray(at, at + piece.length - filled);
        piece.set(part, filled);
        [at, filled] = [at + part.length, filled + part.length];
        if (filled === piece.length) [upload, filled] = [await store.addPiece(upload, piece), 0];
      }
    }
    return await store.commit({ ...write, upload, last: piece.subarray(0, filled) }, alongside);
  } catch (error) {
    // If this fails too, the upload expires.
    if (upload) await store.discard(upload.id).catch(() => {});
    throw error;
  }
}
