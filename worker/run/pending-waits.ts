import { WAITS } from "../../core/limits.ts";
import type { Parked, PendingWait } from "../../core/record.ts";
import { SLEEP } from "../../sandbox/protocol/guest.ts";
import type { HostCall } from "../../sandbox/protocol/messages.ts";
import { readWait } from "./read-wait.ts";
import type { ArrivedSignal, WantedSignals } from "./wait-store.ts";

const errorText = (isSleep: boolean, name: string, reason: string, code: string): string =>
  JSON.stringify({ error: { name, message: `${isSleep ? "sleep" : "waitFor"}(): ${reason}.`, code } });

/** The answer that the script gets for each way that a wait can end. */
export const WaitAnswer = {
  invalid({ name }: HostCall, error: Error): string {
    if (error instanceof RangeError) return errorText(name === SLEEP, "RangeError", error.message, "E_OUT_OF_RANGE");
    return errorText(name === SLEEP, "TypeError", error.message, "E_INVALID_ARG");
  },
  signalled: ({ data }: ArrivedSignal): string => `{"value":{"data":${data}}}`,
  expired({ signal, untilMs, isOpenEnded }: PendingWait): string {
    if (signal === undefined) return '{"value":null}';
    const by = isOpenEnded ? "within the year that a run may wait" : `by ${new Date(untilMs).toJSON()}`;
    return errorText(false, "TimeoutError", `no signal "${signal}" came ${by}`, "E_TIMEOUT");
  },
  /** The guest withdraws a wait that has lost a race. It gets the deadline back, in case the script awaits it again. */
  withdrawn: ({ untilMs, isOpenEnded }: PendingWait): string =>
    `{"value":{"withdrawn":true,"until":${isOpenEnded ? null : untilMs}}}`,
  refused: ({ signal }: PendingWait, reason: string): string =>
    errorText(signal === undefined, "Error", reason, "E_CANNOT_WAIT"),
};

/** A run's calls of `sleep` and `waitFor` that have no answer yet, and the rule for which of them gets a signal. */
export class PendingWaits {
  readonly #byId: Map<number, PendingWait>;
  /** For each name, the number of the last signal that a wait has taken. */
  readonly #given: Map<string, number>;

  constructor(parked: Parked | undefined) {
    this.#byId = new Map(parked?.waits.map((wait) => [wait.id, wait]));
    this.#given = new Map(parked?.given);
  }

  get all(): PendingWait[] {
    return [...this.#byId.values()];
  }

  get size(): number {
    return this.#byId.size;
  }

  get given(): Parked["given"] {
    return [...this.#given];
  }

  get(id: number): PendingWait | undefined {
    return this.#byId.get(id);
  }

  /** Throws the error that the script is to get. Times are by the run's clock. */
  add(call: HostCall, nowMs: number, originMs: number): PendingWait {
    if (this.size >= WAITS.pending) throw new RangeError(`the run has the limit of ${WAITS.pending} waits under way`);
    const wait = readWait(call, nowMs, originMs);
    this.#byId.set(wait.id, wait);
    return wait;
  }

  delete(id: number): void {
    this.#byId.delete(id);
  }

  wantedSignals(): WantedSignals[] {
    const counts = new Map<string, number>();
    for (const { signal } of this.#byId.values()) if (signal) counts.set(signal, (counts.get(signal) ?? 0) + 1);
    return Array.from(counts, ([name, count]) => ({ name, count, after: this.#given.get(name) ?? 0 }));
  }

  /** Picks the wait that takes the signal: the one with the highest rank, and then the oldest. */
  assign({ name, number }: ArrivedSignal): PendingWait | undefined {
    let taker: PendingWait | undefined;
    for (const wait of this.#byId.values())
      if (wait.signal === name && (!taker || (wait.rank ?? 0) > (taker.rank ?? 0))) taker = wait;
    if (taker) this.#given.set(name, number);
    return taker;
  }
}
