import { apiErrorIn } from "../../../core/errors.ts";
import { STREAMS } from "../../../core/limits.ts";
import type { StoredEvent } from "../../../db/messaging/events.ts";
import { findHeads, type TopicRef } from "../../../db/messaging/topics.ts";
import type { Request } from "../../route.ts";
import { EventHub } from "./event-hub.ts";

const RECONNECT_MS = 1_000;

const gapTo = (position: number): string =>
  `event: gap\nid: ${position}\ndata: {"message":"Some events are no longer kept, and were missed."}\n\n`;

/** Position 0 is before a topic's first event, wherever that turns out to be. */
function framesOf(events: StoredEvent[], after: number): string {
  let [frames, last] = ["", after];
  for (const { position, data } of events) {
    if (last > 0 && position !== last + 1) frames += gapTo(position - 1);
    frames += `id: ${position}\ndata: ${data}\n\n`;
    last = position;
  }
  return frames;
}

/** A topic as server-sent events: those after a position, or by default those from now on. */
export async function openEventStream(
  { services, header, signal }: Request<unknown, unknown, never>,
  topic: TopicRef,
  resumeAfter: number | undefined,
): Promise<AsyncIterable<string>> {
  const { authenticator, database, health } = services;
  const hub = EventHub.of(services);
  let wake = (): void => {};
  const feed = hub.join(topic, () => wake(), signal);
  const [latest = 0] = await findHeads(database, [topic]);
  feed.head = Math.max(feed.head, latest);
  let position = Math.min(resumeAfter ?? latest, latest);

  /** Throws once the key or token has died. */
  async function nextFrames(): Promise<string> {
    const { head } = feed;
    // A read that was under way already may have begun before `head` was stored.
    const isFresh = !feed.reads.has(position);
    const events = head > position ? await hub.read(feed, position) : [];
    await authenticator.identify(header("authorization"), header("scriptyard-tenant"));
    const after = position;
    const isLost = events.length === 0 && head > position && isFresh;
    position = isLost ? head : (events.at(-1)?.position ?? position);
    return isLost ? gapTo(head) : framesOf(events, after);
  }

  async function* stream(): AsyncIterable<string> {
    // With an id from the start, a client that reconnects before its first event misses none.
    yield `: subscribed\nretry: ${RECONNECT_MS}\nid: ${position}\n\n`;
    let sentMs = Date.now();
    while (!signal.aborted && !health.stopping.aborted) {
      const woken = new Promise<void>((resolve) => {
        wake = resolve;
      });
      let [frames, isAway] = ["", false];
      try {
        frames = await nextFrames();
      } catch (error) {
        const refusal = apiErrorIn(error);
        if (!refusal) throw error;
        if (refusal.code !== "unavailable") return;
        isAway = true;
      }
      if (frames || Date.now() - sentMs >= STREAMS.keepAliveMs) {
        yield frames || ": keep-alive\n\n";
        sentMs = Date.now();
      }
      if (isAway || feed.head <= position) await woken;
    }
  }
  return stream();
}
