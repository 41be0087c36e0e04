// The host checks the grant, sends the request and follows redirects. This side only gives it the web's shape.

import { call, feature, log } from "../bridge.ts";
import type * as Base64 from "./base64.ts";
import { type Content, take } from "./fetch/body.ts";
import { Headers, type Pair, sealedHeaders } from "./fetch/headers.ts";
import { givenSignal, Request, type RequestInit } from "./fetch/request.ts";
import { BODILESS_STATUSES, makeResponse, Response } from "./fetch/response.ts";

export { Headers, Request, Response };

interface Payload {
  text?: string;
  base64?: string;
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

function pack(content: Content): Payload {
  return content instanceof Uint8Array ? { base64: base64().toBase64(content) } : { text: content ?? undefined };
}

function unpack(payload: Payload): Content {
  return typeof payload.base64 === "string" ? base64().fromBase64(payload.base64) : (payload.text ?? "");
}

export async function fetch(input: unknown, init?: RequestInit): Promise<Response> {
  const request = new Request(input, init);
  const { url, method, redirect } = request;
  const signal = givenSignal(request);
  signal?.throwIfAborted();
  const sent = { url, method, headers: [...request.headers], ...pack(take(request)), redirect };
  let abandon: ((reason: unknown) => void) | undefined;
  const onAbort = (): void => abandon?.(signal?.reason);
  signal?.addEventListener("abort", onAbort);
  try {
    const answer = (await call("platform.fetch", [sent], undefined, (reject) => {
      abandon = reject;
    })) as Answer;
    const { status, statusText, redirected, warnings = [] } = answer;
    for (const warning of warnings) log("warn", () => warning);
    const content = method === "HEAD" || BODILESS_STATUSES.includes(status) ? null : unpack(answer);
    const headers = sealedHeaders(answer.headers);
    return makeResponse(content, { type: "basic", url: answer.url, redirected, status, statusText, headers });
  } finally {
    signal?.removeEventListener("abort", onAbort);
  }
}
