import type { RecordedCall } from "../../core/record.ts";
import { failure } from "../protocol/failures.ts";
import type { Failure, Followed, HostCall, Progress, Slice, Wake } from "../protocol/messages.ts";

const shown = ({ name }: HostCall): string => `${name.replace(/^platform\./, "").slice(0, 100)}()`;

/** These end a run wherever it is, and say nothing of whether it follows its record. */
const FROM_OUTSIDE = new Set(["cancelled", "timeout", "memory_limit"]);

/**
 * Brings a run back to where its record stands, by answering its calls and firing its timers from its record. This
 * happens inside one slice, with no message to the worker. Unlike a replay, the run must do exactly what it did before,
 * because what it does next is real.
 */
export class History {
  readonly replayed: NonNullable<Slice["replayed"]>;
  readonly #calls: RecordedCall[];
  readonly #order: number[];
  readonly #diverge: (failure: Failure) => never;
  /** By id, the timers (null) and the calls (their answers) that the run has started. */
  readonly #started = new Map<number, string | null>();
  /** How many more wakes there are in the part that is not checked. Below zero, that part is over. */
  #uncheckedWakes: number;
  readonly #blockedAfter: number | undefined;
  readonly #isFromHeap: boolean;
  #made: number;
  #woken = 0;

  constructor(text: string, diverge: (failure: Failure) => never) {
    const record = JSON.parse(text) as Followed;
    const { seed = null, clock = [], borrowed = [], calls = [], order = [] } = record;
    this.#uncheckedWakes = record.uncheckedWakes ?? -1;
    this.replayed = { seed, clock, borrowed };
    this.#calls = calls;
    this.#order = order;
    this.#blockedAfter = record.blockedAfter;
    this.#diverge = diverge;
    this.#isFromHeap = record.madeCalls !== undefined;
    this.#made = record.madeCalls ?? 0;
    for (const { id, answer } of calls.slice(0, this.#made)) if (answer) this.#started.set(id, answer.text);
  }

  get isUnchecked(): boolean {
    return this.#uncheckedWakes >= 0;
  }

  /** Whether the record stands in a blocking call, and the run has just made that call. */
  get endsInThisCall(): boolean {
    return this.#blockedAfter !== undefined && this.#made === this.#calls.length;
  }

  /** Whether the worker has heard of the timers so far. It hears of none that are set in a slice until that awaits. */
  get areTimersKnown(): boolean {
    return this.#woken <= (this.#blockedAfter ?? Number.POSITIVE_INFINITY);
  }

  /** Checks that this is the next recorded call, and returns its answer if it had one. */
  follow(call: HostCall): string | undefined {
    const recorded = this.#calls[this.#made++];
    if (recorded?.name !== call.name)
      this.#diverge(diverged(`it called ${shown(call)} where it had called ${recorded ? shown(recorded) : "nothing"}`));
    if ((recorded.args !== call.args && !this.isUnchecked) || recorded.id !== call.id)
      this.#diverge(diverged(`its call of ${shown(call)} has other arguments, or comes at another point`));
    if (recorded.answer) this.#started.set(call.id, recorded.answer.text);
    return recorded.answer?.text;
  }

  noteTimer(id: number): void {
    this.#started.set(id, null);
  }

  *wakes(): Generator<Wake> {
    for (const id of this.#order) {
      // A saved heap may hold timers that were set before this part of the record.
      const answer = this.#started.get(id) ?? (this.#isFromHeap || this.#started.has(id) ? null : undefined);
      if (answer === undefined)
        this.#diverge(diverged("it does not wait for a call or a timer that it had waited for"));
      this.#uncheckedWakes--;
      yield [id, answer];
      this.#woken++;
    }
  }

  /** After the last recorded event, checks that the run has done everything that the record says. */
  checkEnd({ clockReads, builtinResults }: Progress): void {
    const { clock, borrowed } = this.replayed;
    const missed = this.#calls[this.#made];
    if (missed) this.#diverge(diverged(`it did not call ${shown(missed)} again`));
    if (
      clockReads !== clock.reduce((sum, count, at) => sum + (at % 2) * count, 0) ||
      builtinResults !== borrowed.length
    )
      this.#diverge(diverged("it reads the clock, or makes keys, more or less often than it did"));
  }
}

function diverged(why: string): Failure {
  return failure("diverged", `The run no longer follows its record, so it cannot go on: ${why}.`, "DivergedError");
}

/** For a run that ended before it got back to where its record stands. */
export function endedInHistory(reason: Failure | null): Failure {
  if (reason && (reason.code === "diverged" || FROM_OUTSIDE.has(reason.code))) return reason;
  return diverged(
    reason ? `it failed where it had gone on (${reason.message.slice(0, 500)})` : "it ended where it had gone on",
  );
}
