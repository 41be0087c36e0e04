import type { IncomingMessage, ServerResponse } from "node:http";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { STREAMS } from "../core/limits.ts";
import type { Reply } from "./route.ts";

/** A stream that fails cuts the connection, so that its reader cannot take it for whole. */
export function sendReply(
  incoming: IncomingMessage,
  outgoing: ServerResponse,
  { status, body, type = "application/json" }: Reply,
  headers: Record<string, string | number>,
  onError: (error: unknown) => void,
): void {
  if (body !== null && type !== null) headers["content-type"] ??= type;
  if (body === null || typeof body === "string" || body instanceof Uint8Array) {
    if (body !== null) headers["content-length"] = Buffer.byteLength(body);
    outgoing.writeHead(status, headers).end(body ?? undefined);
  } else if (incoming.method === "HEAD") outgoing.writeHead(status, headers).end();
  else {
    // A reader that takes nothing would keep its place for ever. A stream that has nothing to say may stay open.
    outgoing.setTimeout(STREAMS.stallMs, () => outgoing.writableLength > 0 && outgoing.destroy());
    outgoing.writeHead(status, headers).flushHeaders();
    pipeline(Readable.from(body, { objectMode: false }), outgoing).catch(
      (error) => error.code === "ERR_STREAM_PREMATURE_CLOSE" || onError(error),
    );
  }
}
