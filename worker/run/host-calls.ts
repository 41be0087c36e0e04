import { Abort, type AbortSignalLike } from "../../core/concurrency/abort.ts";
import { RUN } from "../../core/limits.ts";
import type { RecordedCall } from "../../core/record.ts";
import { READ_BODY } from "../../sandbox/protocol/guest.ts";
import type { Answer, Awaited } from "./answer.ts";

/**
 * Answers a run's calls. It gets each call's entry in the record, and marks there whether the call has been sent.
 * `signal` aborts when the run ends. A rejection means a fault in the service itself.
 */
export type Host = (call: RecordedCall, signal: AbortSignalLike) => Promise<Answer | Awaited>;

export interface CallEvents {
  fault(error: Error): void;
  /** The host has no call in hand. */
  quiet(): void;
}

interface Queued {
  call: RecordedCall;
  isUrgent: boolean;
  onAnswer(answer: Answer): void;
}

// A response may stay silent until the script makes another call, so reads of one do not count towards the limit.
const weightOf = ({ name }: RecordedCall): number => (name === READ_BODY ? 0 : 1);

/** Sends a run's calls to the host, a limited number at a time, and aborts those that are left when the run ends. */
export class HostCalls {
  unanswered = 0;
  /** The calls that the host has, and has not answered yet. */
  started = 0;
  /** The calls that wait for approval, which are among the unanswered. The run asks again in its next segment. */
  readonly awaited = new Map<RecordedCall, Awaited>();
  readonly #host: Host;
  readonly #events: CallEvents;
  readonly #abort = new Abort();
  #queued: Queued[] = [];
  #weight = 0;
  #state: "open" | "held" | "closed" = "open";

  constructor(host: Host, events: CallEvents) {
    this.#host = host;
    this.#events = events;
  }

  /** A blocking call does not wait for its turn, because the script can do nothing until it is answered. */
  send(call: RecordedCall, isBlocking: boolean, onAnswer: Queued["onAnswer"]): void {
    this.unanswered++;
    this.#offer({ call, isUrgent: isBlocking || weightOf(call) === 0, onAnswer });
  }

  /** Starts no more calls until `release`. Those that have started are still answered. */
  hold(): void {
    if (this.#state === "open") this.#state = "held";
  }

  release(): void {
    if (this.#state !== "held") return;
    this.#state = "open";
    const queued = this.#queued;
    this.#queued = [];
    for (const each of queued) this.#offer(each);
  }

  close(): void {
    this.#state = "closed";
    if (this.started > 0) this.#abort.abort();
  }

  #offer(entry: Queued): void {
    if (this.#state === "open" && (entry.isUrgent || this.#weight < RUN.concurrentCalls))
      this.#run(entry).catch((error) => this.#events.fault(error));
    else this.#queued.push(entry);
  }

  async #run({ call, onAnswer }: Queued): Promise<void> {
    this.started++;
    this.#weight += weightOf(call);
    let outcome: Answer | Awaited | Error;
    try {
      outcome = await this.#host(call, this.#abort);
    } catch (error) {
      outcome = error instanceof Error ? error : new Error(String(error));
    }
    this.started--;
    this.#weight -= weightOf(call);
    if (this.#state === "closed") return;
    if (outcome instanceof Error) this.#events.fault(outcome);
    else if ("approval" in outcome) this.awaited.set(call, outcome);
    else {
      this.unanswered--;
      onAnswer(outcome);
    }
    const next = this.#state === "open" && this.#weight < RUN.concurrentCalls && this.#queued.shift();
    if (next) this.#offer(next);
    else if (this.started === 0) this.#events.quiet();
  }
}
