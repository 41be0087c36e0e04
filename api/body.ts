import type { IncomingMessage } from "node:http";
import { throttle } from "../core/concurrency/throttle.ts";
import { ApiError, invalid } from "../core/errors.ts";
import { KB, MB, REQUEST, SHARES } from "../core/limits.ts";
import { decodeText } from "../core/text.ts";
import { tooBusy } from "./admission.ts";

interface BodyLimits {
  bytes: number;
  /** A sender that is cut off may never see its 413, so this much of a refused body is read and thrown away first. */
  discardedBytes: number;
}

const USUAL: BodyLimits = { bytes: REQUEST.bodyBytes, discardedBytes: 8 * REQUEST.bodyBytes };
const LINGER_MS = 1_000;

export const tooLarge = (bytes: number): ApiError =>
  new ApiError(
    "too_large",
    `The request's body is larger than the limit of ${bytes >= MB ? `${bytes / MB} MB` : `${bytes / KB} KB`}.`,
  );

export const hasBody = ({ headers }: IncomingMessage): boolean =>
  Number(headers["content-length"]) > 0 || headers["transfer-encoding"] !== undefined;

export function refuseEncoding({ headers }: IncomingMessage): void {
  if ((headers["content-encoding"] || "identity") === "identity") return;
  throw new ApiError("invalid_json", "The body has a Content-Encoding. Send it uncompressed.");
}

/** A header's text. Node gives each of its bytes as one character. */
export function headerText(name: string, value: string): string {
  try {
    return decodeText(Buffer.from(value, "latin1"));
  } catch {
    throw invalid(name, "is not valid UTF-8. Send the header as UTF-8");
  }
}

/** For a request that has been answered before its body came. The sender gets a moment to see that. */
export function dropUnread(incoming: IncomingMessage): void {
  const { socket } = incoming;
  if (hasBody(incoming)) setTimeout(() => incoming.complete || socket.destroy(), LINGER_MS).unref();
}

/** `take` is told of each piece that is kept, and gives false where there is no room for it. */
export function readBody(
  incoming: IncomingMessage,
  tenantId: string,
  take: (bytes: number) => boolean,
  limits: BodyLimits = USUAL,
): Promise<Buffer> {
  const declared = Number(incoming.headers["content-length"]);
  if (declared > limits.discardedBytes) return Promise.reject(tooLarge(limits.bytes));

  return new Promise((resolve, reject) => {
    let chunks: Buffer[] = [];
    let [length, rank] = [0, 0];
    let refusal = declared > limits.bytes ? tooLarge(limits.bytes) : undefined;
    const cutShort = (): void => reject(refusal ?? new ApiError("invalid_json", "The body was cut short."));
    if (incoming.destroyed) cutShort();
    incoming.on("data", (chunk: Buffer) => {
      length += chunk.length;
      refusal ??= length > limits.bytes ? tooLarge(limits.bytes) : take(chunk.length) ? undefined : tooBusy();
      if (refusal) chunks = [];
      else chunks.push(chunk);
      if (length > limits.discardedBytes) reject(refusal);
      if (length < SHARES.smallBytes) return;
      rank ||= Date.now();
      const rest = throttle.wait(tenantId, "uploads", chunk.length, { rank });
      if (rest) incoming.pause();
      void rest?.then(() => incoming.resume());
    });
    incoming.on("end", () => {
      if (refusal) reject(refusal);
      else resolve(chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks));
    });
    incoming.on("error", cutShort);
  });
}

/** For a body that is too large to hold. If its reader stops early, the connection stays open for the refusal. */
export async function* streamBody(incoming: IncomingMessage): AsyncGenerator<Buffer> {
  try {
    yield* incoming.iterator({ destroyOnReturn: false });
  } catch {
    throw new ApiError("invalid_json", "The body was cut short.");
  }
}
