// Bodies on their way into and out of a script's blobs.

import { BLOBS } from "../../../core/limits.ts";
import { READ_BLOB, UPLOAD_BLOB } from "../../../sandbox/protocol/guest.ts";
import { call } from "../../core/bridge.ts";
import { isBufferSource, joinBytes } from "../shared/bytes.ts";
import { Arriving, Body, type Content, chunksOfContent, giveUp, heldBy, readContent, take } from "./body.ts";
import { Headers, sealedHeaders } from "./headers.ts";
import { bytesOfPart, type Part, packCompactly } from "./parts.ts";
import { makeResponse, type Response } from "./response.ts";

export async function blobResponse(key: unknown): Promise<Response | null> {
  const found = (await call("platform.blobs.get", [key])) as { id: string; bytes: number; type: string } | null;
  if (!found) return null;
  const blob = { id: found.id, bytes: found.bytes };
  let at = 0;
  async function next(isGathered = false): Promise<Uint8Array | undefined> {
    if (at >= blob.bytes) return undefined;
    const bytes = bytesOfPart(
      (await call(READ_BLOB, [blob, at], { kind: isGathered ? "call" : "relayed call" })) as Part,
    );
    at += bytes.length;
    return bytes;
  }
  const headers = sealedHeaders([
    ["content-length", `${blob.bytes}`],
    ["content-type", found.type],
  ]);
  return makeResponse(new Arriving(next, () => {}, { blob }), { headers });
}

/** Anything else would be stored as text such as "[object Object]". */
const isBody = (body: unknown): boolean =>
  typeof body === "string" ||
  isBufferSource(body) ||
  Symbol.asyncIterator in Object(body) ||
  ["Blob", "File"].includes(Object(body)[Symbol.toStringTag]);

function contentOf(name: string, body: unknown): [Content, type: string | null] {
  if (body instanceof Body) return [take(body), body.headers.get("content-type")];
  if (!isBody(body))
    throw new TypeError(
      `${name}(): the body must be text, bytes, a Blob, a ReadableStream or a Response. For data, use JSON.stringify().`,
    );
  const headers = new Headers();
  return [readContent(body, headers), headers.get("content-type")];
}

/** Each is about one piece of a blob, except for the last, which may be empty. */
async function* piecesOf(content: Content): AsyncGenerator<[Part, isLast: boolean]> {
  if (typeof content === "string") {
    for (let at = 0; ; ) {
      const end = at + BLOBS.pieceBytes + Number((content.codePointAt(at + BLOBS.pieceBytes - 1) ?? 0) > 0xffff);
      yield [{ text: content.slice(at, end) }, end >= content.length];
      at = end;
    }
  }
  const chunks = chunksOfContent(content);
  let [held, length]: [Uint8Array[], number] = [[], 0];
  let hasEnded = false;
  try {
    for (let chunk = await chunks.next(true); chunk; chunk = await chunks.next(true)) {
      for (let at = 0; at < chunk.length; ) {
        const part = chunk.subarray(at, at + BLOBS.pieceBytes - length);
        held.push(part);
        [at, length] = [at + part.length, length + part.length];
        if (length < BLOBS.pieceBytes) continue;
        yield [packCompactly(joinBytes(held)), false];
        [held, length] = [[], 0];
      }
    }
    hasEnded = true;
    yield [packCompactly(joinBytes(held)), true];
  } finally {
    if (!hasEnded) chunks.cancel(undefined);
  }
}

export async function writeBlob(
  action: "put" | "append",
  key: unknown,
  body: unknown,
  options: unknown,
): Promise<unknown> {
  const [content, type] = contentOf(`blobs.${action}`, body);
  const finish = (last: object): Promise<unknown> =>
    call(`platform.blobs.${action}`, [key, options, { ...last, type }]);
  const held = heldBy(content);
  if (held) {
    giveUp(content);
    return finish(held);
  }
  let upload: unknown;
  for await (const [part, isLast] of piecesOf(content)) {
    if (isLast) return finish({ ...part, upload });
    upload = await call(UPLOAD_BLOB, [action === "append", key, options, { ...part, upload }]);
  }
}
