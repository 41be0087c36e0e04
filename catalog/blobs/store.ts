// The rules of a script's blobs, which hold in a run, over HTTP and in a local run alike.

import { BLOBS, MB } from "../../core/limits.ts";
import type { Sql } from "../../db/database.ts";
import type { BlobFacts, BlobFailure, BlobWrite, Content } from "../../db/services/blobs.ts";
import type { KvRange } from "../../db/services/kv.ts";
import { keyProblem } from "../kv.ts";

export const DEFAULT_TYPE = "application/octet-stream";

/** Further work for a write's own transaction, such as a receipt or an audit entry. It gets the write's outcome. */
export type Alongside<T> = ((sql: Sql, outcome: T) => Promise<unknown>) | undefined;

/** One script's blobs. A write that is refused throws a `BlobError`. */
export interface BlobStore {
  find(key: string): Promise<BlobFacts | undefined>;
  list(range: KvRange): Promise<BlobFacts[]>;
  /** Gives nothing if the blob no longer has these bytes. */
  read(blobId: string, from: number, length: number): Promise<Buffer | undefined>;
  addPiece(upload: Content | undefined, data: Uint8Array, alongside?: Alongside<Content>): Promise<Content>;
  discard(uploadId: string): Promise<void>;
  commit(write: BlobWrite, alongside?: Alongside<BlobFacts>): Promise<BlobFacts>;
  delete(key: string, alongside?: Alongside<boolean>): Promise<boolean>;
}

const REASONS = {
  no_script: "the script has been deleted",
  too_large: `the blob would be larger than the limit of ${BLOBS.bytes / MB / 1_024} GB`,
  too_many: `the script has the limit of ${BLOBS.perScript} blobs. Delete some, or let them expire`,
  upload_gone: `the write got no further for ${BLOBS.uploadSeconds / 60} minutes, and was dropped. Use append() across long waits`,
  gone: "the blob was replaced or deleted, or has expired, before it had been read to its end",
  quota: "",
};

export class BlobError extends Error {
  readonly kind: BlobFailure | "gone" | "quota";

  constructor(kind: BlobError["kind"], message = REASONS[kind]) {
    super(message);
    this.kind = kind;
  }
}

export function blobKeyProblem(key: string): string | undefined {
  // A URL could not name these, since it resolves them.
  return ["", ".", ".."].includes(key) ? 'must not be empty, "." or ".."' : keyProblem(key);
}

/** A blob's type is sent as a header. */
export function typeProblem(type: string): string | undefined {
  const isType = type.length <= BLOBS.typeChars && /^[\w!#$&^.+-]+\/[\w!#$&^.+-]+ *(;[ -~]*)?$/.test(type);
  return isType ? undefined : `must be a media type such as "text/csv", of up to ${BLOBS.typeChars} characters`;
}

export const showBlob = ({ key, bytes, type, expiresAt, updatedAt }: BlobFacts) => ({
  key,
  size: bytes,
  type,
  expires_at: expiresAt,
  updated_at: updatedAt,
});
