// Sends a request, and sends it again where that cannot do the same thing twice.

import { errorOf, outcomeUnknown, reasonOf, retryAfterMsOf, ScriptyardError, unreachable } from "./error.ts";
import { parseJson } from "./json.ts";
import { randomHex } from "./random.ts";

export type Fetch = (request: Request) => Promise<Response>;

const FIRST_WAIT_MS = 250;
const LONGEST_BACKOFF_MS = 8_000;
/** An answer that asks for a longer wait goes to the caller. */
const LONGEST_WAIT_MS = 30_000;
const TAKES_IDEMPOTENCY_KEY = /^\/(?:execute(?:\/batch)?|executions\/[^/]+\/signals\/[^/]+)$/;
const BLOB = /^\/scripts\/[^/]+\/blobs\//;
const NEVER_CONNECTED = new Set(["ECONNREFUSED", "EAI_AGAIN", "UND_ERR_CONNECT_TIMEOUT"]);

export function pause(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const timer = setTimeout(() => {
      signal?.removeEventListener("abort", stop);
      resolve();
    }, ms);
    function stop(): void {
      clearTimeout(timer);
      reject(signal?.reason);
    }
    signal?.addEventListener("abort", stop, { once: true });
  });
}

/** Partly random, so that callers who failed together do not come back together. */
export const backoffMs = (failures: number): number =>
  Math.min(FIRST_WAIT_MS * 2 ** failures, LONGEST_BACKOFF_MS) * (0.5 + Math.random() / 2);

export const isJson = ({ headers }: Response): boolean =>
  /^application\/json\b/.test(headers.get("content-type") ?? "");

/** Reads JSON to its end, so that an answer which is cut short counts as a failed attempt. */
async function readWhole(response: Response): Promise<Response> {
  // An attachment is a blob, whatever its type.
  if (!isJson(response) || !response.body || response.headers.has("content-disposition")) return response;
  const bytes = await response.arrayBuffer();
  const whole = new Response(bytes, response);
  // openapi-fetch calls `json()` only on an answer that states its length.
  whole.headers.set("content-length", String(bytes.byteLength));
  async function json(): Promise<unknown> {
    try {
      return parseJson(new TextDecoder().decode(bytes));
    } catch {
      throw errorOf(whole, undefined);
    }
  }
  return Object.defineProperty(whole, "json", { value: json });
}

export function retrying(send: Fetch, baseUrl: string, retries: number): Fetch {
  return async (request) => {
    const { method, headers, signal, url } = request;
    const takesKey = method === "POST" && TAKES_IDEMPOTENCY_KEY.test(url.slice(baseUrl.length));
    if (takesKey && retries > 0 && !headers.has("idempotency-key")) headers.set("idempotency-key", randomHex(16));
    const isRepeatable = takesKey || method === "GET" || method === "PUT" || method === "DELETE";
    // Keeping a copy of a blob to send again could take a gigabyte.
    const tries = method === "PUT" && BLOB.test(url.slice(baseUrl.length)) ? 1 : retries + 1;
    let mayBeDone = false;

    for (let failures = 0; ; failures++) {
      const isLast = failures + 1 >= tries;
      let askedMs = 0;
      try {
        const response = await readWhole(await send(isLast || !request.body ? request : request.clone()));
        const { status } = response;
        // An earlier try that got through has changed the ETag itself, so "nothing was written" may be untrue.
        if (status === 412 && mayBeDone) throw outcomeUnknown();
        // A 429 comes before anything is done. A 503 may come after.
        const mayRepeat = status === 429 || (isRepeatable && status >= 502 && status <= 504);
        askedMs = retryAfterMsOf(response) ?? 0;
        if (isLast || !mayRepeat || askedMs > LONGEST_WAIT_MS) return response;
        mayBeDone ||= status !== 429;
        void response.body?.cancel().catch(() => {});
      } catch (error) {
        signal.throwIfAborted();
        if (error instanceof ScriptyardError) throw error;
        if (isLast || !(isRepeatable || NEVER_CONNECTED.has(reasonOf(error)))) throw unreachable(url, error);
        mayBeDone ||= !NEVER_CONNECTED.has(reasonOf(error));
      }
      await pause(askedMs + backoffMs(failures), signal);
    }
  };
}
