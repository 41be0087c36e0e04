// The host checks the grant, sends the request and follows redirects. This side only gives it the web's shape.

import { READ_BODY } from "../../protocol/guest.ts";
import { call, feature, log } from "../bridge.ts";
import type * as Base64 from "./base64.ts";
import type * as Encoding from "./encoding.ts";
import { Arriving, take, type Whole, whenWhole } from "./fetch/body.ts";
import { Headers, type Pair, sealedHeaders } from "./fetch/headers.ts";
import { givenSignal, Request, type RequestInit } from "./fetch/request.ts";
import { BODILESS_STATUSES, makeResponse, Response } from "./fetch/response.ts";

export { chunksOf } from "./fetch/body.ts";
export { answerOf, type Handler, serve, serveUrl } from "./fetch/serve.ts";
export { Headers, Request, Response };

interface Payload {
  text?: string;
  base64?: string;
  /** Where more of the body is to come: what to ask for it by. */
  more?: number;
}

interface Answer extends Payload {
  status: number;
  statusText: string;
  url: string;
  redirected: boolean;
  headers: Pair[];
  warnings?: string[];
}

const base64 = (): typeof Base64 => feature("base64");

function pack(content: Whole): Payload {
  return content instanceof Uint8Array ? { base64: base64().toBase64(content) } : { text: content ?? undefined };
}

function unpack(payload: Payload): Whole {
  return typeof payload.base64 === "string" ? base64().fromBase64(payload.base64) : (payload.text ?? "");
}

type Signal = ReturnType<typeof givenSignal>;

async function abortable<T>(name: string, args: unknown[], signal: Signal): Promise<T> {
  signal?.throwIfAborted();
  let abandon: ((reason: unknown) => void) | undefined;
  const onAbort = (): void => abandon?.(signal?.reason);
  signal?.addEventListener("abort", onAbort);
  try {
    return (await call(name, args, undefined, (reject) => {
      abandon = reject;
    })) as T;
  } finally {
    signal?.removeEventListener("abort", onAbort);
  }
}

function arriving(first: Payload, signal: Signal): Arriving {
  let unread: Payload | undefined = first;
  let { more } = first;
  const cancel = (): void => {
    // Nothing waits for the answer to this.
    if (more !== undefined) call(READ_BODY, [more, "cancel"], undefined, (abandon) => abandon(null)).catch(() => {});
    more = undefined;
  };
  signal?.addEventListener("abort", cancel);
  const next = async (): Promise<Uint8Array | undefined> => {
    signal?.throwIfAborted();
    const part = unread ?? (more === undefined ? undefined : await abortable<Payload>(READ_BODY, [more], signal));
    unread = undefined;
    if (part?.more === undefined) {
      more = undefined;
      signal?.removeEventListener("abort", cancel);
    }
    const whole = part && unpack(part);
    return typeof whole === "string" ? feature<typeof Encoding>("encoding").encodeUtf8(whole) : (whole ?? undefined);
  };
  return new Arriving(next, cancel);
}

export async function fetch(input: unknown, init?: RequestInit): Promise<Response> {
  const request = new Request(input, init);
  const { url, method, redirect } = request;
  const signal = givenSignal(request);
  signal?.throwIfAborted();
  const headers = [...request.headers];
  const answer = await whenWhole(take(request), (body) =>
    abortable<Answer>("platform.fetch", [{ url, method, headers, ...pack(body), redirect }], signal),
  );
  const { status, statusText, redirected, warnings = [] } = answer;
  for (const warning of warnings) log("warn", () => warning);
  const hasBody = method !== "HEAD" && !BODILESS_STATUSES.includes(status);
  const content = !hasBody ? null : answer.more === undefined ? unpack(answer) : arriving(answer, signal);
  const head = {
    type: "basic",
    url: answer.url,
    redirected,
    status,
    statusText,
    headers: sealedHeaders(answer.headers),
  };
  return makeResponse(content, head);
}
