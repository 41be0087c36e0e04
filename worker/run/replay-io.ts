import type { FailureCode } from "../../core/errors.ts";
import type { RecordedCall } from "../../core/record.ts";
import { isWait, SLEEP, WAIT_FOR } from "../../sandbox/protocol/guest.ts";
import type { HostCall, Output, Wake } from "../../sandbox/protocol/messages.ts";
import type { Answer } from "./answer.ts";
import { readWait } from "./read-wait.ts";
import type { Listener, Recording, RunIo } from "./run-io.ts";
import { TimerQueue } from "./timer-queue.ts";

export interface Replay {
  recording: Recording;
  /**
   * Lets the host check each call. It returns an answer of its own (such as a denial), or the recorded call to take the
   * answer from, or nothing if the record cannot answer this call.
   */
  review(call: HostCall, recorded: RecordedCall | undefined): Promise<Answer | RecordedCall | undefined>;
}

/** A replay asked for something that the record does not have. */
export class Divergence extends Error {
  readonly call: HostCall;

  constructor(call: HostCall, why: string) {
    super(`The replay diverged: ${call.name}() ${why}.`);
    this.call = call;
  }
}

const NEVER_ANSWERED = "was never answered in the recorded run";

/** A wait's links are left out, because they are ids of calls, which differ between versions. */
const keyOf = ({ name, args }: HostCall): string =>
  `${JSON.stringify(name)}${name === WAIT_FOR ? args.replace(/(?:,0)?,\[\d+,\d+\]\]$/, "]") : args}`;

/**
 * Answers a run's calls and fires its timers from a recording, without delay. Events come in their recorded order as
 * long as the script does what it did then. After that, they come in the order that their delays and recorded durations
 * give.
 */
export class ReplayIo implements RunIo {
  readonly #replay: Replay;
  readonly #listener: Listener;
  readonly #recorded = new Map<string, RecordedCall[]>();
  readonly #pending = new TimerQueue();
  readonly #answers = new Map<number, Answer>();
  readonly #cleared = new Set<number>();
  /** The ids of waits. Clearing one is not like clearing a timer, because a withdrawn wait still gets an answer. */
  readonly #waits = new Set<number>();
  #reviews = Promise.resolve();
  #reviewing = 0;
  #unanswered: HostCall | undefined;
  #nowMs = 0;
  /** How much of the recorded order has been followed. Null once the script has left it. */
  #followed: number | null = 0;

  constructor(replay: Replay, listener: Listener) {
    this.#replay = replay;
    this.#listener = listener;
    for (const call of replay.recording.calls.toReversed()) {
      const same = this.#recorded.get(keyOf(call)) ?? [];
      same.push(call);
      this.#recorded.set(keyOf(call), same);
    }
  }

  accept(output: Output | null, after: "await" | "call" | "end"): void {
    if (!output || after === "end") return;
    const { calls, timers } = output;
    for (const call of calls) {
      if (isWait(call.name)) this.#waits.add(call.id);
      this.#review(call, (match) => {
        if (match.answer) this.#pending.add(call.id, this.#nowMs + (match.tookMs ?? 0));
        else this.#unanswered ??= call;
      });
    }
    for (const [id, delayMs] of timers) {
      if (delayMs !== null) this.#pending.add(id, this.#nowMs + delayMs);
      else if (!this.#waits.has(id) && this.#pending.remove(id) !== undefined) this.#cleared.add(id);
    }
  }

  callNow(call: HostCall, answer: (text: string) => void): void {
    this.#review(call, (match) => {
      this.#nowMs += match.tookMs ?? 0;
      if (match.answer) answer(match.answer.text);
      else this.#listener.stop(new Divergence(call, NEVER_ANSWERED));
    });
  }

  take(): Wake[] {
    if (this.#reviewing > 0) return [];
    const wake = this.#nextRecorded() ?? this.#pending.next?.id;
    if (wake === undefined) {
      if (this.#unanswered) this.#listener.stop(new Divergence(this.#unanswered, NEVER_ANSWERED));
      return [];
    }
    this.#nowMs = Math.max(this.#nowMs, this.#pending.remove(wake) ?? 0);
    return [[wake, this.#answers.get(wake)?.text ?? null]];
  }

  codeOf(callId: number): FailureCode | undefined {
    return this.#answers.get(callId)?.code;
  }

  close(): ReturnType<RunIo["close"]> {
    return { clock: [], calls: [], order: [], isCut: false };
  }

  #nextRecorded(): number | undefined {
    const id = this.#followed === null ? undefined : this.#replay.recording.order[this.#followed++];
    // A timer can fire just before the script clears it.
    if (id !== undefined && (this.#pending.has(id) || this.#cleared.delete(id))) return id;
    this.#followed = null;
    return undefined;
  }

  /** Another version may sleep for other times than were recorded, just as it may set other timers. */
  #waitFor(call: HostCall, recorded: RecordedCall | undefined): RecordedCall | undefined {
    // The guest makes a wait with a negative id for one that has lost a race. If the record lacks it, nothing came.
    if (call.id < 0 && !recorded) return { ...call, answer: null, atMs: this.#nowMs, tookMs: null };
    if (recorded?.answer || call.name !== SLEEP) return recorded;
    const { origin } = this.#replay.recording;
    try {
      const tookMs = readWait(call, origin + this.#nowMs, origin).untilMs - origin - this.#nowMs;
      return { ...call, answer: { text: '{"value":null}' }, atMs: this.#nowMs, tookMs: Math.max(tookMs, 0) };
    } catch {
      return undefined;
    }
  }

  // Reviews run one after another, so that the order of events never depends on how long a review took.
  #review(call: HostCall, matched: (match: RecordedCall) => void): void {
    const review = async (): Promise<void> => {
      const recorded = this.#recorded.get(keyOf(call))?.pop();
      const verdict = isWait(call.name) ? this.#waitFor(call, recorded) : await this.#replay.review(call, recorded);
      if (!verdict) throw new Divergence(call, "was not called with these arguments in the recorded run");
      const match = "text" in verdict ? { ...call, answer: verdict, atMs: this.#nowMs, tookMs: 0 } : verdict;
      if (match.id !== call.id) this.#followed = null;
      if (match.answer) this.#answers.set(call.id, match.answer);
      matched(match);
      if (--this.#reviewing === 0) this.#listener.wake();
    };
    this.#reviewing++;
    this.#reviews = this.#reviews.then(review).catch((error) => this.#listener.stop(error));
  }
}
