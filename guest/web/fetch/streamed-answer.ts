// Sends a response's body to the caller of a script's URL while the body is still being made.

import { STREAMED } from "../../../core/limits.ts";
import { ANSWER_PART } from "../../../sandbox/protocol/guest.ts";
import { call } from "../../core/bridge.ts";
import { joinBytes } from "../shared/bytes.ts";
import type { Arriving } from "./body.ts";
import { packCompactly } from "./parts.ts";

/** Gives the whole body if it is small enough to be kept. Chunks that come while a part is on its way share the next. */
export async function streamAnswer(head: object, chunks: Arriving): Promise<Uint8Array | undefined> {
  let kept: Uint8Array[] | undefined = [];
  let [waiting, waitingBytes, totalBytes, number]: [Uint8Array[], number, number, number] = [[], 0, 0, 0];
  const send = (part: object | null): Promise<unknown> => call(ANSWER_PART, [number++, part, kept !== undefined]);

  async function sendWaiting(): Promise<void> {
    while (waitingBytes > 0) {
      const bytes = joinBytes(waiting);
      [waiting, waitingBytes] = [[], 0];
      for (let at = 0; at < bytes.length; at += STREAMED.partBytes)
        await send(packCompactly(bytes.subarray(at, at + STREAMED.partBytes)));
    }
    sending = undefined;
  }

  // If a part cannot be sent, nothing handles this promise's rejection, which fails the run at once.
  let sending: Promise<void> | undefined = send(head).then(sendWaiting);
  for (let chunk = await chunks.next(true); chunk; chunk = await chunks.next(true)) {
    if (chunk.length === 0) continue;
    waiting.push(chunk);
    waitingBytes += chunk.length;
    totalBytes += chunk.length;
    if (totalBytes > STREAMED.keptBytes) kept = undefined;
    kept?.push(chunk);
    sending ??= sendWaiting();
    if (waitingBytes >= STREAMED.partBytes / 2) await sending;
  }
  await sending;
  await send(null);
  return kept && joinBytes(kept);
}
