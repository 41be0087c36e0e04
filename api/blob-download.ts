import { create as contentDisposition } from "content-disposition";
import parseRange from "range-parser";
import { fileNameOf } from "../catalog/blobs/links.ts";
import { BlobError, type BlobStore } from "../catalog/blobs/store.ts";
import { readBlob } from "../catalog/blobs/streams.ts";
import { ApiError } from "../core/errors.ts";
import type { BlobFacts, Content } from "../db/services/blobs.ts";
import { countStream } from "./open-streams.ts";
import { ON_EVERY_ANSWER } from "./public/exchange.ts";
import type { Reply, Request } from "./route.ts";

type Download = Pick<Request, "header" | "signal">;

export const blobEtag = ({ id, bytes }: Content): string => `"${id}-${bytes}"`;

/** If the blob goes while it is being sent, the connection is cut. */
export function blobStream(
  { signal }: Download,
  tenantId: string,
  ...[store, content, from, to]: [BlobStore, Content, from?: number, to?: number]
): AsyncIterable<Buffer> {
  countStream(tenantId, signal);
  return (async function* () {
    try {
      yield* readBlob(store, content, from, to);
    } catch (error) {
      throw error instanceof BlobError ? new ApiError("not_found", error.message) : error;
    }
  })();
}

/** A script chose the type and the bytes, and the console shares this origin. So a blob is never shown as a page. */
export function download(request: Download, tenantId: string, store: BlobStore, blob: BlobFacts): Reply {
  const [{ key, type, bytes, updatedAt }, etag] = [blob, blobEtag(blob)];
  const headers: Record<string, string> = {
    ...ON_EVERY_ANSWER,
    etag,
    "accept-ranges": "bytes",
    "cache-control": "private, no-cache",
    "content-disposition": contentDisposition(fileNameOf(key)),
    "last-modified": updatedAt.toUTCString(),
    "referrer-policy": "no-referrer",
  };
  if (request.header("if-none-match") === etag) return { status: 304, body: null, headers };
  // The rest of another content would not fit the start that the caller has. A time is too coarse to tell them apart.
  const asked = (request.header("if-range") ?? etag) === etag ? request.header("range") : undefined;
  const ranges = asked?.startsWith("bytes=") ? parseRange(bytes, asked, { combine: true }) : undefined;
  if (ranges === -1)
    return { status: 416, body: "", type: null, headers: { ...headers, "content-range": `bytes */${bytes}` } };
  // A server may answer with the whole, which is simpler than several parts.
  const range = typeof ranges === "object" && ranges.length === 1 ? ranges[0] : undefined;
  const [from, to] = range ? [range.start, range.end + 1] : [0, bytes];
  headers["content-length"] = String(to - from);
  if (range) headers["content-range"] = `bytes ${from}-${to - 1}/${bytes}`;
  return { status: range ? 206 : 200, type, headers, body: blobStream(request, tenantId, store, blob, from, to) };
}
