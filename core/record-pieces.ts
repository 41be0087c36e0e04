// A record is stored as pieces, each a line of JSON that says what has changed since the piece before it. A run that
// ends without a park or a side effect has a single piece, which is its whole record.

import type { Omitted, RecordedCall, RunRecord } from "./record.ts";

export type Standing = NonNullable<RunRecord["parked"]>;

/** The lists of a record that only grow. */
export const LISTS = ["calls", "order", "clock", "borrowed", "notes"] as const;
/** The lists of its standing, whose items come and go. */
export const TABLES = ["waits", "timers", "given", "links"] as const;

export type TableName = (typeof TABLES)[number];
export type Entry = NonNullable<Standing[TableName]>[number];

export const keyOf = (entry: Entry): string | number => (Array.isArray(entry) ? entry[0] : entry.id);

/** A piece's `LISTS` are appended to the record's. Its other members replace the record's. */
export interface Piece extends Partial<Omit<RunRecord, "parked">> {
  /** Its `TABLES` have only the entries that are new or changed, and `carried` is there only if it has changed. */
  parked?: Partial<Standing>;
  /** The keys of the entries that have left each of the `TABLES`. */
  removed?: Partial<Record<TableName, (string | number)[]>>;
  /** For calls of earlier pieces, each by its place in the record. */
  changes?: [index: number, change: Partial<RecordedCall>][];
  isEnded?: true;
  /** The run starts again from its latest park, or from its beginning. This is the length of its `logs` by then. */
  restart?: number;
  /** Someone has allowed the calls whose outcome is unknown to be sent again. */
  mayRepeat?: true;
}

/** All that an execution's pieces say. */
export interface JoinedRecord {
  /** What its next attempt follows, or what a replay does. */
  record: RunRecord | undefined;
  /** Whether the record stands at a park, with nothing after it. */
  isAtPark: boolean;
  /** How many calls and notes the record had at its latest park. */
  atPark: { calls: number; notes: number };
  /** False for a run that ended in format 2 after a park, because that format did not keep where the park was. */
  mayRestart: boolean;
  /** The parts of `logs` that were written by attempts which a restart has taken back. */
  undoneLogs: [from: number, to: number][];
  /** If the record is abridged: the run's heap as it was then. */
  heap?: Uint8Array | undefined;
}

/** A side effect that was sent, has no answer, and may not be sent again unasked. */
export const isUnknown = ({ answer, sent }: RecordedCall): boolean => !answer && sent === "once";

/** The place in the whole record of the call with this index in an abridged one. */
export const placeOf = (index: number, omitted: Omitted | undefined): number =>
  omitted ? (omitted.places[index] ?? index + omitted.calls) : index;

function indexOf(place: number, omitted: Omitted | undefined): number {
  if (!omitted) return place;
  return place >= omitted.calls + omitted.places.length ? place - omitted.calls : omitted.places.indexOf(place);
}

/** A record, while its pieces are being added. */
class Assembly {
  readonly record = {} as RunRecord;
  readonly #tables = new Map(TABLES.map((name) => [name, new Map<string | number, Entry>()]));

  add(piece: Piece): void {
    const { record } = this;
    const { calls, order, clock, borrowed, notes, parked, removed, changes, isEnded, ...members } = piece;
    Object.assign(record, members);
    for (const [place, change] of changes ?? [])
      Object.assign(record.calls?.[indexOf(place, record.omitted)] ?? {}, change);
    for (const name of LISTS) {
      const [list, more] = [record[name] as unknown[] | undefined, piece[name]];
      if (!list) Object.assign(record, more && { [name]: more });
      else for (const item of more ?? []) list.push(item);
    }
    for (const [name, table] of this.#tables) {
      for (const key of removed?.[name] ?? []) table.delete(key);
      for (const entry of parked?.[name] ?? []) table.set(keyOf(entry), entry);
    }
    if (parked) record.parked = { carried: record.parked?.carried ?? {}, ...parked } as Standing;
    if (isEnded) delete record.parked;
  }

  get whole(): RunRecord {
    const tables = Object.fromEntries(Array.from(this.#tables, ([name, table]) => [name, [...table.values()]]));
    return this.record.parked ? { ...this.record, parked: { ...this.record.parked, ...tables } } : this.record;
  }
}

export const isPark = ({ parks, parked }: Piece): boolean => parks !== undefined && parked !== undefined;

/** Puts a record together from its pieces, which are added in order. */
export class PieceJoiner {
  /** The pieces that no restart has taken back, and how many of them lead up to the latest park. */
  readonly #kept: Piece[] = [];
  #parkedAfter = 0;
  readonly #atPark = { calls: 0, notes: 0 };
  readonly #undoneLogs: JoinedRecord["undoneLogs"] = [];

  add(piece: Piece): void {
    const kept = this.#kept;
    if (piece.restart === undefined) kept.push(piece);
    else {
      kept.length = this.#parkedAfter;
      this.#undoneLogs.push([kept.length > 0 ? (kept.at(-1)?.logChars ?? piece.restart) : 0, piece.restart]);
    }
    if (!isPark(piece)) return;
    for (const { calls, notes } of kept.slice(this.#parkedAfter)) {
      this.#atPark.calls += calls?.length ?? 0;
      this.#atPark.notes += notes?.length ?? 0;
    }
    this.#parkedAfter = kept.length;
  }

  /** Call this once, since the record is made of the pieces' own lists. */
  join(): JoinedRecord {
    const [kept, hasParked] = [this.#kept, this.#parkedAfter > 0];
    const record = kept.length > 0 ? assemble(kept) : undefined;
    const isAtPark = hasParked && this.#parkedAfter === kept.length;
    const mayRestart = hasParked || !record?.parks;
    return { record, isAtPark, atPark: this.#atPark, mayRestart, undoneLogs: this.#undoneLogs };
  }
}

/** `text` has one piece on each line. */
export function joinPieces(text: string | null): JoinedRecord {
  const joiner = new PieceJoiner();
  for (const line of text?.split("\n") ?? []) joiner.add(JSON.parse(line));
  return joiner.join();
}

function assemble(pieces: Piece[]): RunRecord {
  const assembly = new Assembly();
  for (const piece of pieces) {
    if (!piece.mayRepeat) assembly.add(piece);
    else for (const call of assembly.record.calls ?? []) if (isUnknown(call)) call.sent = "repeatable";
  }
  return assembly.whole;
}

/** The lines of `logs` that a replay of the record would write. */
export function logsOfRecord(logs: string | null, { undoneLogs }: JoinedRecord): string | null {
  if (logs === null || undoneLogs.length === 0) return logs;
  // A length counts the closing bracket, whose place a comma takes once more lines are added.
  const parts: string[] = [];
  let kept = 0;
  for (const [from, to] of [...undoneLogs, [logs.length, logs.length] as const]) {
    if (from > kept) parts.push(logs.slice(Math.max(kept, 1), from - 1));
    kept = Math.max(kept, to);
  }
  return `[${parts.join(",")}]`;
}
