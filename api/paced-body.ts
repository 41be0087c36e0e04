import { throttle } from "../core/concurrency/throttle.ts";
import { KB, MB } from "../core/limits.ts";
import type { Reply } from "./route.ts";

const PIECE_CHARS = 256 * KB;

function* piecesOf(text: string): Generator<string> {
  for (let start = 0; start < text.length; ) {
    const isInPair = (text.codePointAt(start + PIECE_CHARS - 1) ?? 0) > 0xffff;
    const end = start + PIECE_CHARS + Number(isInPair);
    yield text.slice(start, end);
    start = end;
  }
}

export async function* inPieces(tenantId: string, text: string): AsyncGenerator<string> {
  const rank = Date.now();
  for (const piece of piecesOf(text)) {
    await throttle.wait(tenantId, "answers", piece.length, { rank });
    yield piece;
  }
}

/** Where other tenants are being served, a long answer is sent in pieces, between their requests. */
export function paced(tenantId: string, reply: Reply): Reply {
  const { body } = reply;
  if (typeof body !== "string" || body.length < MB || !throttle.hasNeighbours(tenantId)) return reply;
  return { ...reply, body: inPieces(tenantId, body) };
}

/** For a route that needs no key. All who ask it for a file share one allowance, as if they were a tenant. */
export async function pacedFile(routeId: string, reply: Reply): Promise<Reply> {
  const isFile = reply.body instanceof Uint8Array && !reply.tenantId;
  if (isFile) await throttle.waitIfLarge(`strangers ${routeId}`, "answers", (reply.body as Uint8Array).length);
  return reply;
}
