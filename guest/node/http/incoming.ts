import type { Done } from "readable-stream/lib/stream.js";
import { feature } from "../../core/bridge.ts";
import type * as Fetch from "../../web/fetch.ts";
import { asBuffer } from "../shared/buffers.ts";
import type * as Streams from "../stream.ts";

const { Readable } = feature<typeof Streams>("node:stream").default;
const { chunksOf } = feature<typeof Fetch>("fetch");

const UNDONE = /^(?:\s*(?:gzip|x-gzip|deflate|br|identity)\s*(?:,|$))+$/i;

export class IncomingMessage extends Readable {
  httpVersion = "1.1";
  httpVersionMajor = 1;
  httpVersionMinor = 1;
  statusCode: number;
  statusMessage: string;
  rawHeaders: string[];
  headers: Record<string, string | string[]>;
  trailers = {};
  rawTrailers = [];
  url = "";
  method = null;
  complete = false;
  readonly #body: ReturnType<typeof chunksOf>;

  constructor(response: Fetch.Response) {
    super();
    // The host has decompressed the body, and a client that saw these would do so again.
    const stale = UNDONE.test(response.headers.get("content-encoding") ?? "")
      ? ["content-encoding", "content-length"]
      : [];
    const pairs = [...response.headers].filter(([name]) => !stale.includes(name));
    const cookies = response.headers.getSetCookie();
    this.statusCode = response.status;
    this.statusMessage = response.statusText;
    this.rawHeaders = pairs.flat();
    this.headers = { ...Object.fromEntries(pairs), ...(cookies.length > 0 && { "set-cookie": cookies }) };
    this.#body = chunksOf(response);
  }

  _read(): void {
    const take = (chunk: Uint8Array | undefined): unknown => {
      if (chunk?.length === 0) return this._read();
      this.complete = !chunk;
      return this.push(chunk ? asBuffer(chunk) : null);
    };
    // Outside the promise, so that what a listener throws fails the run.
    this.#body.next().then(
      (chunk) => queueMicrotask(() => take(chunk)),
      (error) => this.destroy(error),
    );
  }

  _destroy(error: unknown, done: Done): void {
    this.#body.cancel(error);
    // As in Node, an answer that nobody watches for errors ends quietly.
    done(this.listenerCount("error") > 0 ? error : null);
  }
}
