import { Abort, type AbortSignalLike } from "../../core/concurrency/abort.ts";
import { RUN } from "../../core/limits.ts";
import { READ_BODY } from "../../sandbox/protocol/guest.ts";
import type { HostCall } from "../../sandbox/protocol/messages.ts";
import type { Answer } from "./run-io.ts";

/** Answers a run's calls. `signal` aborts when the run ends. A rejection means a fault in the service itself. */
export type Host = (call: HostCall, signal: AbortSignalLike) => Promise<Answer>;

/** Sends a run's calls to the host, a limited number at a time, and aborts those that are left when the run ends. */
export class HostCalls {
  unanswered = 0;
  readonly #host: Host;
  readonly #onFault: (error: Error) => void;
  readonly #abort = new Abort();
  readonly #queued: (() => void)[] = [];
  #running = 0;
  #hasReadBody = false;
  #isClosed = false;

  constructor(host: Host, onFault: (error: Error) => void) {
    this.#host = host;
    this.#onFault = onFault;
  }

  /** A blocking call starts at once, because the script can do nothing until it is answered. */
  send(call: HostCall, isBlocking: boolean, onAnswer: (answer: Answer) => void): void {
    // A response may stay silent until the script makes another call, so reads of one do not count towards the limit.
    const weight = call.name === READ_BODY ? 0 : 1;
    this.#hasReadBody ||= weight === 0;
    this.unanswered++;
    const start = (): void => {
      if (!this.#isClosed) this.#run(call, weight, onAnswer).catch((error) => this.#isClosed || this.#onFault(error));
    };
    if (isBlocking || weight === 0 || this.#running < RUN.concurrentCalls) start();
    else this.#queued.push(start);
  }

  close(): void {
    this.#isClosed = true;
    if (this.#running > 0 || this.#hasReadBody) this.#abort.abort();
  }

  async #run(call: HostCall, weight: number, onAnswer: (answer: Answer) => void): Promise<void> {
    this.#running += weight;
    const answer = await this.#host(call, this.#abort);
    this.#running -= weight;
    this.unanswered--;
    if (this.#isClosed) return;
    onAnswer(answer);
    if (this.#running < RUN.concurrentCalls) this.#queued.shift()?.();
  }
}
