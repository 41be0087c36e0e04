// A blob's bytes, which go as they are in both directions.

import type { Client } from "openapi-fetch";
import type { paths } from "./api.generated.ts";
import { headersOf } from "./connection.ts";
import { errorOf } from "./error.ts";
import type { CallOptions, Schemas } from "./types.ts";

const PATH = "/scripts/{name}/blobs/{key}";

export type BlobBody = string | ArrayBuffer | ArrayBufferView | Blob | ReadableStream<Uint8Array>;

export interface PutBlobOptions extends CallOptions {
  /** A media type. By default, a `Blob`'s own. */
  type?: string | undefined;
  ttlSeconds?: number | undefined;
}

export interface LinkBlobOptions extends CallOptions {
  /** How long the link works. */
  ttlSeconds?: number | undefined;
}

export async function putBlob(
  api: Client<paths>,
  path: { name: string; key: string },
  body: BlobBody,
  { type, ttlSeconds, signal = null as never, ...options }: PutBlobOptions = {},
): Promise<Schemas["Blob"]> {
  const ownType = typeof body === "string" ? "text/plain;charset=UTF-8" : (body as Blob).type;
  const { data, error, response } = await api.PUT(PATH, {
    params: { path, query: ttlSeconds === undefined ? {} : { ttl_seconds: ttlSeconds } },
    headers: { "content-type": type ?? (ownType || "application/octet-stream"), ...headersOf(options) },
    body: body as never,
    bodySerializer: (bytes) => bytes,
    signal,
    ...{ duplex: "half" },
  });
  if (!data) throw errorOf(response, error);
  return data;
}

export async function getBlob(
  api: Client<paths>,
  path: { name: string; key: string },
  { signal = null as never, headers = {} }: CallOptions = {},
): Promise<Response> {
  const { error, response } = await api.GET(PATH, { params: { path }, headers, signal, parseAs: "stream" });
  if (!response.ok) throw errorOf(response, error);
  return response;
}
