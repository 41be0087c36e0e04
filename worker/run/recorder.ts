import { RUN } from "../../core/limits.ts";
import type { BuiltinResult, RecordedCall } from "../../core/record.ts";
import type { HostCall, Output } from "../../sandbox/protocol/messages.ts";
import type { Answer } from "./run-io.ts";
import type { WaitStore } from "./wait-store.ts";

/** What a number or a call takes in a record, beside any text. */
const [NUMBER_BYTES, CALL_BYTES] = [8, 64];

/** Writes down all that a run takes from outside, until the record is full. A woken run adds to its earlier record. */
export class Recorder {
  readonly recording: {
    clock: number[];
    borrowed: BuiltinResult[];
    calls: RecordedCall[];
    order: number[];
    isCut: boolean;
  };
  readonly #waitStore: WaitStore | undefined;
  #bytes: number;

  constructor(waitStore: WaitStore | undefined) {
    const { clock = [], borrowed = [], calls = [], order = [] } = waitStore?.earlier?.record ?? {};
    this.recording = { clock, borrowed, calls, order, isCut: false };
    this.#waitStore = waitStore;
    this.#bytes = waitStore?.earlier?.text.length ?? 0;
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

  addCall(call: HostCall, atMs: number): RecordedCall {
    const recorded = { ...call, answer: null, atMs, tookMs: null };
    if (this.#fits(CALL_BYTES + call.name.length + call.args.length)) this.recording.calls.push(recorded);
    return recorded;
  }

  addAnswer(call: RecordedCall, answer: Answer, atMs: number): void {
    call.tookMs = Math.round((atMs - call.atMs) * 10) / 10;
    if (this.#fits(answer.text.length)) call.answer = answer;
  }

  addWake(id: number): void {
    if (this.#fits(NUMBER_BYTES)) this.recording.order.push(id);
  }

  #fits(bytes: number): boolean {
    this.#bytes += bytes;
    this.recording.isCut ||= this.#bytes > RUN.recordBytes && !this.#waitStore?.hasRoom(this.#bytes);
    return !this.recording.isCut;
  }
}
