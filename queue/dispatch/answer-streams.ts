import { setTimeout as sleep } from "node:timers/promises";
import type { AbortSignalLike } from "../../core/concurrency/abort.ts";
import { within } from "../../core/concurrency/deadline.ts";
import { ApiError } from "../../core/errors.ts";
import { STREAMED, STREAMS } from "../../core/limits.ts";
import type { Database } from "../../db/database.ts";
import { type AnswerPart, addPart, takeParts, unreadBytes } from "../../db/executions/answer-parts.ts";
import type { Ref } from "../../db/executions/ref.ts";
import type { Backend } from "../backends/backend.ts";

/** A reader looks this often unasked, since the bus may lose the news of a part. */
const POLL_MS = 1_000;
const LONGEST_PAUSE_MS = 250;

const cutShort = (): ApiError => new ApiError("internal", "The answer was cut short.");

/** Takes a script's answer, part by part, from its worker to the api that has the caller. */
export class AnswerStreams {
  readonly #database: Database;
  readonly #backend: Backend;
  /** By execution, what wakes its reader in this process. */
  readonly #readers = new Map<string, () => void>();

  constructor(database: Database, backend: Backend) {
    this.#database = database;
    this.#backend = backend;
    backend.subscribe("part", (id) => this.#readers.get(id)?.());
  }

  /** Resolves once the reader is ready for more, or to false if it takes nothing for too long. */
  async write({ tenantId, id }: Ref, part: AnswerPart, signal: AbortSignalLike): Promise<boolean> {
    const sql = this.#database.for(tenantId, "calls", { signal });
    let unread = (await addPart(sql, id, part)) + (part.data?.length ?? 0);
    const wake = this.#readers.get(id);
    if (wake) wake();
    else this.#backend.publish("part", id);
    const untilMs = Date.now() + STREAMS.stallMs;
    for (let pauseMs = 2; unread > STREAMED.partBytes; pauseMs = Math.min(2 * pauseMs, LONGEST_PAUSE_MS)) {
      if (Date.now() > untilMs) return false;
      await sleep(pauseMs);
      unread = await unreadBytes(sql, id);
    }
    return true;
  }

  /**
   * Throws unless it has given the whole answer. `over` resolves once no more can come. A run that has started again
   * after a crash may answer differently, so a part that is out of turn ends the stream too.
   */
  async *read({ tenantId, id }: Ref, over: Promise<unknown>): AsyncGenerator<Buffer> {
    const sql = this.#database.for(tenantId, "results");
    let isOver = false;
    void over.then(() => {
      isOver = true;
      this.#readers.get(id)?.();
    });
    try {
      for (let expected = 0; ; ) {
        const wasOver = isOver;
        const woken = new Promise<void>((wake) => this.#readers.set(id, wake));
        for (const { number, data } of await takeParts(sql, id)) {
          if (number !== expected++) throw cutShort();
          if (data === null) return;
          if (data.length > 0) yield data;
        }
        if (wasOver) throw cutShort();
        await within(POLL_MS, woken, () => {});
      }
    } finally {
      this.#readers.delete(id);
    }
  }
}
