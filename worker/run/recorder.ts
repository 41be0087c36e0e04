import { RUN } from "../../core/limits.ts";
import type { BuiltinResult, RecordedCall, RunRecord } from "../../core/record.ts";
import type { HostCall, Output } from "../../sandbox/protocol/messages.ts";
import type { Answer } from "./answer.ts";

/** What a number or a call takes in a record, beside any text. */
const [NUMBER_BYTES, CALL_BYTES] = [8, 64];

/** The size of what a record holds, as its limit counts it. */
export function bytesOfRecord(record: Pick<RunRecord, "calls" | "order" | "clock" | "borrowed" | "notes">): number {
  const { calls = [], order = [], clock = [], borrowed = [], notes = [] } = record;
  let bytes = (order.length + clock.length) * NUMBER_BYTES;
  for (const call of calls) bytes += bytesOfCall(call);
  for (const [, text] of [...borrowed, ...notes]) bytes += CALL_BYTES + text.length;
  return bytes;
}

export const bytesOfCall = ({ name, args, answer }: RecordedCall): number =>
  CALL_BYTES + name.length + args.length + (answer?.text.length ?? 0);

/** Whoever stores a run's record while the run goes on. */
export interface RecordKeeper {
  /** Counted from 1. */
  readonly attempt: number;
  /** Whether the record may grow by this much more. */
  hasRoom(bytes: number): boolean;
  /** A side effect has been answered, which should be stored soon. */
  answered(): void;
}

/** Writes down all that a run takes from outside, until the record is full. A woken run adds to its earlier record. */
export class Recorder {
  readonly recording: {
    clock: number[];
    borrowed: BuiltinResult[];
    calls: RecordedCall[];
    order: number[];
    isCut: boolean;
  };
  readonly #keeper: RecordKeeper | undefined;
  #bytes = 0;

  constructor(earlier: RunRecord | undefined, keeper: RecordKeeper | undefined) {
    const { clock = [], borrowed = [], calls = [], order = [] } = earlier ?? {};
    this.recording = { clock, borrowed, calls, order, isCut: false };
    this.#keeper = keeper;
  }

  addReadings({ clock, borrowed }: Output): void {
    let bytes = clock.length * NUMBER_BYTES;
    for (const [, text] of borrowed) bytes += CALL_BYTES + text.length;
    // The sandbox process sends no more than this for one slice, so the rest may be missing.
    this.recording.isCut ||= bytes > RUN.recordBytes;
    if (!this.#fits(bytes)) return;
    for (const number of clock) this.recording.clock.push(number);
    for (const result of borrowed) this.recording.borrowed.push(result);
  }

  addCall({ id, name, args }: HostCall, atMs: number): RecordedCall {
    const recorded = { id, name, args, answer: null, atMs, tookMs: null, attempt: this.#keeper?.attempt ?? 1 };
    if (this.#fits(bytesOfCall(recorded))) this.recording.calls.push(recorded);
    return recorded;
  }

  addAnswer(call: RecordedCall, { text, code, isPartial }: Answer, atMs: number): void {
    call.tookMs = Math.round((atMs - call.atMs) * 10) / 10;
    if (this.#fits(text.length)) call.answer = code ? { text, code } : { text };
    // A fetch is better left in flight than stored with half of its body.
    if (isPartial === false || (call.sent && !isPartial)) this.#keeper?.answered();
  }

  addWake(id: number): void {
    if (this.#fits(NUMBER_BYTES)) this.recording.order.push(id);
  }

  #fits(bytes: number): boolean {
    this.#bytes += bytes;
    this.recording.isCut ||= this.#keeper ? !this.#keeper.hasRoom(bytes) : this.#bytes > RUN.recordBytes;
    return !this.recording.isCut;
  }
}
