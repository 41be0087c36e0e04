import type { IncomingMessage } from "node:http";
import { pace } from "../core/concurrency/pace.ts";
import { Refusal, unavailable } from "../core/errors.ts";
import { ADMISSION, MB, REQUEST, SHARES } from "../core/limits.ts";

/** A sender that is cut off may never see its 413, so this much of a refused body is read and thrown away first. */
const DISCARDED_BYTES = 8 * REQUEST.bodyBytes;

export interface Share {
  requests: number;
  bytes: number;
}

/** Bounds what the requests under way hold, in all and for each tenant. */
export class Admission {
  readonly total: Share = { requests: 0, bytes: 0 };
  readonly #shares = new Map<string, Share>();

  enter(tenantId: string): void {
    const share = this.#shares.get(tenantId) ?? { requests: 0, bytes: 0 };
    if (this.total.requests >= ADMISSION.requests || share.requests >= ADMISSION.requests / 2) throw overloaded();
    this.#shares.set(tenantId, share);
    share.requests++;
    this.total.requests++;
  }

  /** False where it is too much. It is counted either way. */
  add(tenantId: string, bytes: number): boolean {
    const share = this.#shares.get(tenantId) as Share;
    share.bytes += bytes;
    this.total.bytes += bytes;
    return this.total.bytes <= ADMISSION.requestBytes && share.bytes <= ADMISSION.requestBytes / 2;
  }

  leave(tenantId: string, bytes: number): void {
    const share = this.#shares.get(tenantId) as Share;
    this.add(tenantId, -bytes);
    this.total.requests--;
    if (--share.requests === 0) this.#shares.delete(tenantId);
  }
}

const overloaded = (): Refusal => unavailable("Too many requests are under way. Try again shortly.");

const tooLarge = (): Refusal =>
  new Refusal("too_large", `The request's body is larger than the limit of ${REQUEST.bodyBytes / MB} MB.`);

export const hasBody = ({ headers }: IncomingMessage): boolean =>
  Number(headers["content-length"]) > 0 || headers["transfer-encoding"] !== undefined;

/** `take` is told of each piece that is kept, and gives false where there is no room for it. */
export function readBody(
  incoming: IncomingMessage,
  tenantId: string,
  take: (bytes: number) => boolean,
): Promise<Buffer> {
  const encoding = incoming.headers["content-encoding"];
  if (encoding && encoding !== "identity") {
    return Promise.reject(new Refusal("invalid_json", "The body has a Content-Encoding. Send it uncompressed."));
  }
  const declared = Number(incoming.headers["content-length"]);
  if (declared > DISCARDED_BYTES) return Promise.reject(tooLarge());

  return new Promise((resolve, reject) => {
    let chunks: Buffer[] = [];
    let [length, rank] = [0, 0];
    let refusal = declared > REQUEST.bodyBytes ? tooLarge() : undefined;
    const cutShort = (): void => reject(refusal ?? new Refusal("invalid_json", "The body was cut short."));
    if (incoming.destroyed) cutShort();
    incoming.on("data", (chunk: Buffer) => {
      length += chunk.length;
      refusal ??= length > REQUEST.bodyBytes ? tooLarge() : take(chunk.length) ? undefined : overloaded();
      if (refusal) chunks = [];
      else chunks.push(chunk);
      if (length > DISCARDED_BYTES) reject(refusal);
      if (length < SHARES.smallBytes) return;
      rank ||= Date.now();
      const rest = pace.turn(tenantId, "uploads", chunk.length, { rank });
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
