// The host checks the grant, sends the request and follows redirects. This side only gives it the web's shape.

import { READ_BODY } from "../../sandbox/protocol/guest.ts";
import { type CallKind, call, loadedFeature } from "../core/bridge.ts";
import type * as Secrets from "../scriptyard/secrets.ts";
import { Arriving, giveUp, heldBy, take, whenWhole } from "./fetch/body.ts";
import { Headers, type Pair, sealedHeaders } from "./fetch/headers.ts";
import { bytesOfPart, type Part, pack, unpack } from "./fetch/parts.ts";
import { givenSignal, Request, type RequestInit } from "./fetch/request.ts";
import { BODILESS_STATUSES, makeResponse, Response } from "./fetch/response.ts";

export { blobResponse, writeBlob } from "./fetch/blobs.ts";
export { chunksOf } from "./fetch/body.ts";
export { answerOf, type Handler, serve, serveUrl } from "./fetch/serve.ts";
export { Headers, Request, Response };

interface Payload extends Part {
  /** Where more of the body is to come: what to ask for it by. */
  more?: number;
}

interface Answer extends Payload {
  status: number;
  statusText: string;
  url: string;
  redirected: boolean;
  headers: Pair[];
}

type Signal = ReturnType<typeof givenSignal>;

async function abortable<T>(name: string, args: unknown[], signal: Signal, kind: CallKind): Promise<T> {
  signal?.throwIfAborted();
  let abandon: ((reason: unknown) => void) | undefined;
  const onAbort = (): void => abandon?.(signal?.reason);
  signal?.addEventListener("abort", onAbort);
  try {
    const onStart = (reject: (reason: unknown) => void): void => {
      abandon = reject;
    };
    return (await call(name, args, { kind, onStart })) as T;
  } finally {
    signal?.removeEventListener("abort", onAbort);
  }
}

function arriving(first: Answer, signal: Signal): Arriving {
  const isEndless = first.headers.some(
    ([name, value]) => name === "content-type" && /^text\/event-stream/i.test(value),
  );
  let unread: Payload | undefined = first;
  let { more } = first;
  const cancel = (): void => {
    // Nothing waits for the answer to this.
    if (more !== undefined) call(READ_BODY, [more, "cancel"], { onStart: (abandon) => abandon(null) }).catch(() => {});
    more = undefined;
  };
  signal?.addEventListener("abort", cancel);
  const next = async (isGathered = false): Promise<Uint8Array | undefined> => {
    signal?.throwIfAborted();
    // A stream reads ahead of its consumer, and the next event may never come.
    const kind = isGathered ? "call" : isEndless ? "open-ended call" : "relayed call";
    const part = unread ?? (more === undefined ? undefined : await abortable<Payload>(READ_BODY, [more], signal, kind));
    unread = undefined;
    if (part?.more === undefined) {
      more = undefined;
      signal?.removeEventListener("abort", cancel);
    }
    return part && bytesOfPart(part);
  };
  return new Arriving(next, cancel, more !== undefined && first.text === "" ? { fetched: more } : undefined);
}

export const fetch = (input: unknown, init?: RequestInit): Promise<Response> => send(input, init, "call");

export async function send(input: unknown, init: RequestInit | undefined, kind: CallKind): Promise<Response> {
  const request = new Request(input, init);
  const { url, method, redirect } = request;
  const signal = givenSignal(request);
  signal?.throwIfAborted();
  const headers = [...request.headers];
  const post = (payload: Part & { blob?: object }): Promise<Answer> => {
    loadedFeature<typeof Secrets>("secrets")?.refuseHashedInScript(
      `${url} ${headers} ${payload.text ?? payload.base64}`,
    );
    return abortable<Answer>("platform.fetch", [{ url, method, headers, ...payload, redirect }], signal, kind);
  };
  const body = take(request);
  const blob = heldBy(body)?.blob;
  if (blob) giveUp(body);
  const answer = await (blob ? post({ blob }) : whenWhole(body, (whole) => post(pack(whole))));
  const { status, statusText, redirected } = answer;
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
