import { Readable } from "node:stream";
import { type Dispatcher, errors } from "undici";
import type { AbortSignalLike } from "../../core/concurrency/abort.ts";
import { ACCEPTED_ENCODINGS, decoding, joinChunks, type Sink } from "./body.ts";
import { EgressError } from "./error.ts";
import { type HeaderList, type Hop, isStreamed } from "./hop.ts";

export interface Head {
  status: number;
  statusText: string;
  /** Names in lower case, and a pair for each value of a repeated header. */
  headers: HeaderList;
}

export interface Answer extends Head {
  body: Uint8Array;
}

interface ExchangeOptions {
  signal: AbortSignalLike;
  maxBytes: number;
  /** Where it gives a promise, nothing more is read until that resolves. */
  turn(bytes: number): Promise<void> | undefined;
  /** Whether the head alone is the answer. */
  skipsBody(head: Head): boolean;
  /** May give a function that takes the body as it arrives. The answer then has none. */
  onHead(head: Head): Sink["write"] | undefined;
}

const DEFAULT_HEADERS: HeaderList = [
  ["accept", "*/*"],
  ["user-agent", "Scriptyard"],
];

/** Sends one request and reads its answer. */
export function exchange(dispatcher: Dispatcher, hop: Hop, options: ExchangeOptions): Promise<Answer> {
  const { signal, maxBytes, skipsBody, onHead, turn } = options;
  const { url, method, body } = hop;
  const has = (name: string): boolean => hop.headers.some(([given]) => given === name);
  // As in Fetch, since a range of a compressed body cannot be decompressed.
  const encodings: HeaderList = [["accept-encoding", has("range") ? "identity" : ACCEPTED_ENCODINGS]];
  const defaults = [...DEFAULT_HEADERS, ...encodings].filter(([name]) => !has(name));
  const headers = ([] as string[]).concat(...hop.headers, ...defaults);
  // Many stores refuse an upload that does not state its length.
  if (isStreamed(body) && body.length > 0) headers.push("content-length", String(body.length));
  const sent = !body?.length ? null : isStreamed(body) ? Readable.from(body.open(), { objectMode: false }) : body;

  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    let sink: Sink | undefined;
    let open: Dispatcher.DispatchController | undefined;
    const hangUp = () => open?.abort((signal.reason as Error | undefined) ?? new errors.RequestAbortedError());
    const release = () => {
      open = undefined;
      signal.removeEventListener("abort", hangUp);
    };
    signal.addEventListener("abort", hangUp);

    dispatcher.dispatch(
      { origin: url.origin, path: url.pathname + url.search, method, headers, body: sent },
      {
        onRequestStart(controller) {
          open = controller;
          // The caller gave up while the connection was being made, so nothing may be sent on it.
          if (signal.aborted) hangUp();
        },
        onResponseStart(_controller, status, found, statusText = "") {
          if (status < 200) return;
          const head = { status, statusText, headers: toHeaderList(found) };
          const chunks: Uint8Array[] = [];
          const end = (): void => {
            const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
            resolve({ ...head, body: joinChunks(chunks, length) });
          };
          if (skipsBody(head)) {
            end();
            // A body that came with the headers ends before this, which keeps the connection. No other is worth a wait.
            setImmediate(hangUp);
            return;
          }
          const fail = (error: EgressError): void => {
            reject(error);
            open?.abort(error);
          };
          const write = onHead(head) ?? ((chunk) => void chunks.push(chunk));
          sink = decoding(head.headers, { write, end }, { host: url.host, maxBytes, fail });
        },
        onResponseData(controller, chunk) {
          const rests = [sink?.write(chunk), turn(chunk.length)];
          if (!rests.some(Boolean)) return;
          controller.pause();
          void Promise.all(rests).then(() => open?.resume());
        },
        onResponseEnd() {
          release();
          sink?.end();
        },
        onResponseError(_controller, error) {
          release();
          reject(explain(error, url.host));
        },
      },
    );
  });
}

function toHeaderList(headers: Record<string, string | string[] | undefined>): HeaderList {
  const list: HeaderList = [];
  for (const [name, values = []] of Object.entries(headers))
    for (const value of typeof values === "string" ? [values] : values) list.push([name, value]);
  return list;
}

/** Gives codes, not Node's own messages, which quote the address behind a name. */
function explain(error: Error, host: string): EgressError {
  if (error instanceof EgressError) return error;
  if (error instanceof errors.HeadersOverflowError) {
    return new EgressError("too_large", `The answer from ${host} is too large: its headers pass the limit.`);
  }
  if (error instanceof errors.HTTPParserError) {
    return new EgressError("invalid", `The answer from ${host} is invalid: it is not well-formed HTTP.`);
  }
  if (error instanceof errors.InvalidArgumentError) {
    return new EgressError("invalid", `The request is invalid: ${error.message}.`);
  }
  return new EgressError("unreachable", `${host} is unreachable: ${reasonFor((error as NodeJS.ErrnoException).code)}.`);
}

function reasonFor(code = "no code"): string {
  if (code === "ECONNREFUSED") return `nothing listens on that port (${code})`;
  if (/^(ENOTFOUND|EAI_)/.test(code)) return `its name did not resolve (${code})`;
  if (/TIMEOUT|TIMEDOUT/.test(code)) return "it did not take the connection in time";
  if (/CERT|TLS|SSL|SIGNATURE/.test(code)) return `TLS failed (${code})`;
  if (/^(ECONNRESET|EPIPE|UND_ERR_SOCKET|UND_ERR_RES_CONTENT_LENGTH_MISMATCH)$/.test(code)) {
    return "it closed the connection before its answer was complete";
  }
  return `the connection failed (${code})`;
}
