import type { AbortSignalLike } from "../../core/concurrency/abort.ts";
import { BLOBS } from "../../core/limits.ts";
import type { Sql } from "../../db/database.ts";
import {
  addPiece,
  commitBlob,
  deleteBlob,
  discardUpload,
  findBlob,
  listBlobs,
  lockBlobs,
  readBytes,
} from "../../db/services/blobs.ts";
import type { Catalog } from "../catalog.ts";
import type { Tenant } from "../tenants.ts";
import { type Alongside, BlobError, type BlobStore } from "./store.ts";

interface Options {
  /** Ends a wait for a connection. */
  signal?: AbortSignalLike | undefined;
  /** Throws if a write or a delete is not to happen. No other can come between it and the change. */
  precondition?: ((sql: Sql) => Promise<void>) | undefined;
}

/** A script's blobs in Postgres. */
export function storedBlobs(
  { database, storage }: Catalog,
  tenant: Tenant,
  scriptId: string,
  { signal, precondition }: Options = {},
): BlobStore {
  const script = { tenantId: tenant.id, id: scriptId };
  // Blobs have a queue of their own, so that moving one delays none of the tenant's other work.
  const pool = database.for(tenant.id, "blobs", signal && { signal });

  async function checkQuota(bytes: number): Promise<void> {
    const problem = await storage.problem(tenant, bytes);
    if (problem) throw new BlobError("quota", problem);
  }

  const writing = <T>(write: (sql: Sql) => Promise<T>, alongside: Alongside<T>): Promise<T> =>
    pool.transaction(async (sql) => {
      if (precondition) await lockBlobs(sql, script).then(() => precondition(sql));
      const outcome = await write(sql);
      await alongside?.(sql, outcome);
      return outcome;
    });

  return {
    find: (key) => findBlob(pool, script, key),
    list: (range) => listBlobs(pool, script, range),
    read: (blobId, from, length) => readBytes(pool, script, blobId, from, length),
    discard: (uploadId) => discardUpload(database.for(tenant.id, "blobs"), script, uploadId),
    delete: (key, alongside) => writing((sql) => deleteBlob(sql, script, key), alongside),
    async addPiece(upload, data, alongside) {
      if ((upload?.bytes ?? 0) + data.length > BLOBS.bytes) throw new BlobError("too_large");
      await checkQuota(data.length);
      const add = async (sql: Sql) =>
        (await addPiece(sql, script, upload, data)) ??
        Promise.reject(new BlobError(upload ? "upload_gone" : "no_script"));
      return alongside ? writing(add, alongside) : add(pool);
    },
    async commit(write, alongside) {
      await checkQuota(write.key.length + write.last.length);
      return writing(async (sql) => {
        const outcome = await commitBlob(sql, script, write);
        if (typeof outcome === "string") throw new BlobError(outcome);
        return outcome;
      }, alongside);
    },
  };
}
