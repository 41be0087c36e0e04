// How a call names a blob's content, and reads it.

import { BlobError, type BlobStore } from "../../../catalog/blobs/store.ts";
import { storedBlobs } from "../../../catalog/blobs/stored.ts";
import { readBlob } from "../../../catalog/blobs/streams.ts";
import type { Need } from "../../../catalog/rights.ts";
import type { AbortSignalLike } from "../../../core/concurrency/abort.ts";
import { isId } from "../../../core/ids.ts";
import { isRecord } from "../../../core/json.ts";
import { BLOBS } from "../../../core/limits.ts";
import type { Content } from "../../../db/services/blobs.ts";
import { EgressError } from "../../egress/error.ts";
import type { StreamedBody } from "../../egress/hop.ts";
import { type CallContext, typeError } from "../operation.ts";
import { ownScript } from "../services/own-script.ts";
import { scratchBlobs } from "./scratch.ts";

export const READ_BLOBS: Need = { capability: "read:platform.blobs" };

export function blobsOf(name: string, context: CallContext, signal?: AbortSignalLike): BlobStore {
  if (context.plan.draft) return context.stateOf(scratchBlobs);
  const { script } = ownScript(name, context);
  return context.blobs ?? storedBlobs(context.catalog, context.plan.tenant, script.id, { signal });
}

export const isSize = (value: unknown): value is number =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) <= BLOBS.bytes;

/** The guest could name anything. The store finds only the script's own blobs. */
export function readContent(name: string, given: unknown): Content {
  const { id, bytes } = isRecord(given) ? given : {};
  if (typeof id !== "string" || !isId(id) || !isSize(bytes)) throw typeError(`${name}(): that is not a blob's body`);
  return { id, bytes };
}

/** For a request that sends a blob. */
export function blobBody(given: unknown, context: CallContext): StreamedBody {
  const [content, store] = [readContent("fetch", given), blobsOf("fetch", context)];
  async function* open(): AsyncGenerator<Buffer> {
    try {
      yield* readBlob(store, content);
    } catch (error) {
      throw error instanceof BlobError
        ? new EgressError("invalid", `The request was cut short: ${error.message}.`)
        : error;
    }
  }
  return { length: content.bytes, open };
}
