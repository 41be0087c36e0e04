import { WAITS } from "../../core/limits.ts";
import type { PendingWait, RunRecord } from "../../core/record.ts";
import { SLEEP } from "../../sandbox/protocol/guest.ts";
import type { HostCall } from "../../sandbox/protocol/messages.ts";
import { readWait } from "./read-wait.ts";

export interface ArrivedSignal {
  /** Its place among all of the run's signals, from 1. */
  number: number;
  name: string;
  /** JSON text. */
  data: string;
  ageMs: number;
}

export interface WantedSignals {
  name: string;
  after: number;
  count: number;
}

/** What a run that may wait needs of whoever keeps it. */
export interface WaitStore {
  /** Where it was parked, with the record's text. */
  readonly earlier: { text: string; record: RunRecord } | undefined;
  /** It parks once nothing is due for so long. */
  readonly parkAfterMs: number;
  /** How far the run's clock is ahead of the real one. */
  readonly aheadMs: number;
  /** Oldest first, and no more than `WAITS.signalsAtOnce`. */
  findSignals(wanted: WantedSignals[]): Promise<ArrivedSignal[]>;
  whyNotPark(): Promise<string | undefined>;
  /** Whether its record may be this large. */
  hasRoom(recordBytes: number): boolean;
}

/** What waits need of the run's timers and record. Times are in milliseconds since 1970, by the run's clock. */
export interface WaitsIo {
  now(): number;
  setDeadline(id: number, untilMs: number): void;
  /** It also clears the deadline. */
  answer(id: number, text: string): void;
  /** For a signal of this time: what was due before it passes, and what is overdue since waits for the run to catch up. */
  passUntil(ms: number): void;
  /** True where it has parked the run, to look with new limits. */
  parkIfSpent(): Promise<boolean>;
  /** `isLooking` has ended, with this if it failed. */
  looked(error?: Error): void;
}

const SLOW_LOOK_MS = 250;

const errorText = (call: string, name: string, reason: string, code: string): string =>
  JSON.stringify({ error: { name, message: `${call}(): ${reason}.`, code } });

const callOf = ({ signal }: PendingWait): string => (signal === undefined ? "sleep" : "waitFor");

/** A run's calls of `sleep` and `waitFor` that have no answer yet, and which signal goes to which. */
export class Waits {
  /** By name, the number of the last signal that was given out. */
  readonly given: Map<string, number>;
  /** Meanwhile no deadline may pass, since a signal may have come before it. */
  isLooking = false;
  readonly #waitStore: WaitStore;
  readonly #io: WaitsIo;
  readonly #originMs: number;
  readonly #pending = new Map<number, PendingWait>();
  #isBehind = false;
  #lookedAtMs = 0;
  #hasGiven = false;

  constructor(waitStore: WaitStore, io: WaitsIo, originMs: number) {
    const parked = waitStore.earlier?.record.parked;
    this.#waitStore = waitStore;
    this.#io = io;
    this.#originMs = originMs;
    this.given = new Map(parked?.given);
    for (const wait of parked?.waits ?? []) this.#start(wait);
  }

  get pending(): PendingWait[] {
    return [...this.#pending.values()];
  }

  get size(): number {
    return this.#pending.size;
  }

  has(id: number): boolean {
    return this.#pending.has(id);
  }

  add(call: HostCall): void {
    try {
      if (this.size >= WAITS.pending) throw new RangeError(`the run has the limit of ${WAITS.pending} waits under way`);
      this.#start(readWait(call, this.#io.now(), this.#originMs));
    } catch (error) {
      const [name, code] =
        error instanceof RangeError ? ["RangeError", "E_OUT_OF_RANGE"] : ["TypeError", "E_INVALID_ARG"];
      this.#io.answer(
        call.id,
        errorText(call.name === SLEEP ? "sleep" : "waitFor", name, (error as Error).message, code),
      );
    }
  }

  /** Answers it with its deadline, by which the guest can take it up again. */
  withdraw(id: number): void {
    this.#end(id, ({ untilMs, isOpenEnded }) => `{"value":{"withdrawn":true,"until":${isOpenEnded ? null : untilMs}}}`);
  }

  expire(id: number): void {
    this.#end(id, ({ signal, untilMs, isOpenEnded }) => {
      if (signal === undefined) return '{"value":null}';
      const by = isOpenEnded ? "within the year that a run may wait" : `by ${new Date(untilMs).toJSON()}`;
      return errorText("waitFor", "TimeoutError", `no signal "${signal}" came ${by}`, "E_TIMEOUT");
    });
  }

  refuseAll(reason: string): void {
    for (const id of this.#pending.keys())
      this.#end(id, (wait) => errorText(callOf(wait), "Error", reason, "E_CANNOT_WAIT"));
  }

  /** A signal may have come. */
  look(): void {
    this.#isBehind = true;
    if (this.isLooking) return;
    this.isLooking = true;
    void this.#lookUntilCaughtUp();
  }

  /** Word of a signal can be lost, so no wait for one times out without a look. */
  lookIfDue(): void {
    const nowMs = this.#io.now() + 1;
    for (const { signal, untilMs } of this.#pending.values())
      if (signal !== undefined && untilMs <= nowMs && untilMs > this.#lookedAtMs + 1 && !this.isLooking) this.look();
  }

  #start(wait: PendingWait): void {
    this.#pending.set(wait.id, wait);
    this.#io.setDeadline(wait.id, wait.untilMs);
    if (wait.signal !== undefined) this.look();
  }

  #end(id: number, answer: (wait: PendingWait) => string): void {
    const wait = this.#pending.get(id);
    if (wait && this.#pending.delete(id)) this.#io.answer(id, answer(wait));
  }

  async #lookUntilCaughtUp(): Promise<void> {
    let failure: Error | undefined;
    // A slow look is no fault of the run's, and is not to use up its time.
    const watch = setInterval(() => this.#io.parkIfSpent().catch(() => {}), SLOW_LOOK_MS);
    try {
      // Waits that start together share a look.
      await undefined;
      while (this.#isBehind) {
        this.#isBehind = false;
        // However many signals are waiting, they are not to fail it for a limit.
        if (this.#hasGiven && (await this.#io.parkIfSpent())) return;
        this.#lookedAtMs = this.#io.now();
        const wanted = this.#wanted();
        const signals = wanted.length > 0 ? await this.#waitStore.findSignals(wanted) : [];
        for (const signal of signals) this.#give(signal);
        this.#isBehind ||= signals.length >= WAITS.signalsAtOnce;
      }
    } catch (error) {
      failure = error as Error;
    } finally {
      clearInterval(watch);
    }
    this.isLooking = false;
    this.#io.looked(failure);
  }

  #wanted(): WantedSignals[] {
    const counts = new Map<string, number>();
    for (const { signal } of this.#pending.values()) if (signal) counts.set(signal, (counts.get(signal) ?? 0) + 1);
    return Array.from(counts, ([name, count]) => ({ name, count, after: this.given.get(name) ?? 0 }));
  }

  /** However late the run is woken, it hears of things in the order that they happened. */
  #give({ number, name, data, ageMs }: ArrivedSignal): void {
    this.#io.passUntil(this.#io.now() - ageMs);
    let taker: PendingWait | undefined;
    for (const wait of this.#pending.values())
      if (wait.signal === name && (!taker || (wait.rank ?? 0) > (taker.rank ?? 0))) taker = wait;
    if (!taker) return;
    this.#hasGiven = true;
    this.given.set(name, number);
    this.#end(taker.id, () => `{"value":{"data":${data}}}`);
  }
}
