import type { Omitted, RecordedCall, RunRecord } from "../../core/record.ts";
import { type Entry, keyOf, LISTS, type Piece, placeOf, type Standing, TABLES } from "../../core/record-pieces.ts";

/** What can change in a call before it is answered. */
const deliveryOf = ({ sent, resentIn }: RecordedCall): string => `${sent ?? ""} ${resentIn?.length ?? 0}`;

/** Remembers how much of a growing record has been stored, and cuts off what is new as a piece. */
export class PieceCutter {
  readonly #lengths = new Map<string, number>();
  /** The record's other members, and the entries of its standing's tables, as JSON text. */
  readonly #members = new Map<string, string>();
  readonly #tables = new Map<string, Map<string | number, string>>();
  readonly #unanswered = new Map<RecordedCall, { index: number; delivery: string }>();

  /** `stored` is what earlier pieces hold. The run goes on with the same lists and calls. */
  constructor(stored: RunRecord | undefined) {
    if (stored) this.cut(stored);
  }

  /** The place in the record of a call that has been cut off without its answer. */
  indexOf(call: RecordedCall): number | undefined {
    return this.#unanswered.get(call)?.index;
  }

  /** The piece shares nothing with the record that can still change. */
  cut(record: RunRecord): Piece {
    const { calls, order, clock, borrowed, notes, parked, omitted, ...members } = record;
    const piece: Piece = {};
    for (const [name, value] of Object.entries(members))
      if (this.#isNew(name, value)) Object.assign(piece, { [name]: value });
    this.#cutChanges(piece);
    for (const name of LISTS) {
      const [list = [], from = 0] = [record[name], this.#lengths.get(name)];
      if (list.length <= from) continue;
      this.#lengths.set(name, list.length);
      Object.assign(piece, {
        [name]: name === "calls" ? this.#cutCalls(calls ?? [], from, omitted) : list.slice(from),
      });
    }
    if (parked) this.#cutStanding(parked, piece);
    else if (this.#members.has("carried")) piece.isEnded = true;
    return piece;
  }

  #isNew(name: string, value: unknown): boolean {
    const text = typeof value === "string" ? value : JSON.stringify(value);
    if (this.#members.get(name) === text) return false;
    this.#members.set(name, text);
    return true;
  }

  #cutCalls(calls: RecordedCall[], from: number, omitted: Omitted | undefined): RecordedCall[] {
    return calls.slice(from).map((call, at) => {
      if (!call.answer) this.#unanswered.set(call, { index: placeOf(from + at, omitted), delivery: deliveryOf(call) });
      return { ...call };
    });
  }

  #cutChanges(piece: Piece): void {
    for (const [call, known] of this.#unanswered) {
      const { answer, tookMs, sent = null, resentIn } = call;
      const isResent = known.delivery !== deliveryOf(call);
      if (!answer && !isResent) continue;
      known.delivery = deliveryOf(call);
      if (answer) this.#unanswered.delete(call);
      piece.changes ??= [];
      piece.changes.push([known.index, { ...(answer && { answer, tookMs }), ...(isResent && { sent, resentIn }) }]);
    }
  }

  #cutStanding(standing: Standing, piece: Piece): void {
    const { waits, timers, given, links, carried, ...rest } = standing;
    piece.parked = this.#isNew("carried", carried) ? { ...rest, carried: { ...carried } } : rest;
    for (const name of TABLES) {
      const [before, entries] = [this.#tables.get(name), (standing[name] ?? []) as Entry[]];
      if (!before?.size && entries.length === 0) continue;
      const now = new Map(entries.map((entry) => [keyOf(entry), JSON.stringify(entry)]));
      const changed = entries.filter((entry) => before?.get(keyOf(entry)) !== now.get(keyOf(entry)));
      const removed = [...(before?.keys() ?? [])].filter((key) => !now.has(key));
      this.#tables.set(name, now);
      if (changed.length > 0) Object.assign(piece.parked, { [name]: changed });
      if (removed.length > 0) piece.removed = { ...piece.removed, [name]: removed };
    }
  }
}
