// A topic's server-sent events, across reconnections.

import type { Connection } from "./connection.ts";
import { errorOf, ScriptyardError } from "./error.ts";
import { parseJson } from "./json.ts";
import { backoffMs, pause } from "./transport.ts";
import type { CallOptions } from "./types.ts";

/** A `gap` stands for events that were missed, and are no longer kept. */
export type TopicEvent<Data = unknown> = { type: "message"; id: string; data: Data } | { type: "gap"; id: string };

export interface SubscribeOptions extends CallOptions {
  /** The id of the last event that was handled, or "0" for all that are kept. By default, events from now on. */
  after?: string | undefined;
}

type Frame = Partial<Record<"id" | "event" | "data", string>>;

/** The service sends something every 15 s, so a stream that is silent for this long is dead. */
const SILENCE_MS = 45_000;

/** As the service writes them. The usual parsers drop a frame with only an id, which is where a stream starts from. */
function readFrame(text: string): Frame {
  const frame: Frame = {};
  for (const line of text.split("\n")) {
    const name = /^(id|event|data): /.exec(line)?.[1] as keyof Frame | undefined;
    const value = line.slice(line.indexOf(" ") + 1);
    if (name) frame[name] = name === "data" && frame.data !== undefined ? `${frame.data}\n${value}` : value;
  }
  return frame;
}

/** Ends when the stream does, for whatever reason. A frame that was cut short is dropped. */
async function* framesOf(body: ReadableStream<Uint8Array>): AsyncGenerator<Frame> {
  const reader = body.getReader();
  const hangUp = (): Promise<void> => reader.cancel().catch(() => {});
  const decoder = new TextDecoder();
  try {
    for (let rest = ""; ; ) {
      const silence = setTimeout(hangUp, SILENCE_MS);
      const chunk = await reader.read().catch(() => undefined);
      clearTimeout(silence);
      if (!chunk?.value) return;
      const texts = (rest + decoder.decode(chunk.value, { stream: true })).split("\n\n");
      rest = texts.pop() ?? "";
      yield* texts.map(readFrame);
    }
  } finally {
    await hangUp();
  }
}

const willPass = (error: unknown): error is ScriptyardError =>
  error instanceof ScriptyardError && (error.status === 0 || error.status === 429 || error.status >= 500);

export async function* subscribe(
  api: Connection["api"],
  topic: string,
  { after, signal, headers }: SubscribeOptions = {},
): AsyncGenerator<TopicEvent> {
  let lastId = after;

  async function open(): Promise<ReadableStream<Uint8Array>> {
    const { error, response } = await api.GET("/events/{topic}", {
      params: { path: { topic } },
      headers: { ...headers, "last-event-id": lastId },
      parseAs: "stream",
      signal,
    });
    if (response.ok && response.body && response.headers.get("content-type")?.startsWith("text/event-stream"))
      return response.body;
    throw errorOf(response, error);
  }

  async function reopen(): Promise<ReadableStream<Uint8Array>> {
    for (let [failures, askedMs] = [0, 0]; ; failures++) {
      await pause(askedMs + backoffMs(failures), signal);
      try {
        return await open();
      } catch (error) {
        if (!willPass(error)) throw error;
        askedMs = error.retryAfterMs ?? 0;
      }
    }
  }

  // Only a stream that has worked is tried for ever: a first failure is more likely a wrong URL.
  for (let body = await open(); ; body = await reopen()) {
    for await (const { id = "", event, data } of framesOf(body)) {
      signal?.throwIfAborted();
      lastId = id || lastId;
      if (event === "gap") yield { type: "gap", id };
      else if (event === undefined && data !== undefined) yield { type: "message", id, data: parseJson(data) };
    }
  }
}
