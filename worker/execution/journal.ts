import type { Counter } from "../../core/concurrency/counter.ts";
import { attemptOf, type Execution } from "../../core/execution.ts";
import { MB, RECORD, RUN } from "../../core/limits.ts";
import type { RecordedCall, RunRecord } from "../../core/record.ts";
import { type JoinedRecord, joinPieces, type Piece } from "../../core/record-pieces.ts";
import { bytesOfStored, type NewPiece, type Receipt, type StoredRecord } from "../../db/executions/pieces.ts";
import type { Keyring } from "../../db/tenants/installation.ts";
import { bytesOfRecord, type RecordKeeper } from "../run/recorder.ts";
import { PieceCutter } from "./piece-cutter.ts";
import type { RecordReader } from "./record-reader.ts";
import { writePiece } from "./record-text.ts";
import type { SavedHeaps } from "./saved-heaps.ts";

export interface JournalContext {
  keyring: Keyring;
  /** By tenant, the memory that records take beyond `RUN.recordBytes` each. */
  recordBytes: Counter;
  records: RecordReader;
  heaps: SavedHeaps;
}

/** How far a running segment has come. */
export interface Checkpoint {
  record: RunRecord;
  /** The execution with its usage so far. */
  row: Execution;
  /** The segment's new log lines, as the items of a JSON list. */
  logs: string | undefined;
}

interface Unstored extends Omit<NewPiece, "text"> {
  text: string | Promise<string>;
}

/**
 * One attempt's additions to its execution's record. A piece stays here until Postgres has confirmed it, and goes with
 * every write until then. Storing a piece twice does no harm.
 */
export class Journal implements RecordKeeper {
  /** Set while a segment runs. */
  checkpoint: (() => Checkpoint) | undefined;
  onAnswered: () => void = () => {};
  /** The size of the pieces that this attempt has written out. */
  addedChars = 0;
  isFull = false;
  readonly #context: JournalContext;
  readonly #row: Execution;
  /** What the execution had when it was claimed, and the restart that this attempt may have added. */
  readonly #earlier: StoredRecord | undefined;
  #restart: Piece | undefined;
  /** Set once the run's saved heap has turned out not to fit. */
  #hasNoHeap = false;
  #roomForEarlier: Promise<unknown> | undefined;
  /** The pieces that are in the execution's own row. Null once the record goes on in `record_pieces`. */
  #inRow: string[] | null;
  #unstored: Unstored[] = [];
  #isDropped = false;
  #numbers = 0;
  #cutter: PieceCutter | undefined;
  #bytes = 0;
  #mostBytes: number = RECORD.segmentBytes;
  #roomBytes: number = RUN.recordBytes;
  #releases: (() => void)[] | undefined;

  constructor(context: JournalContext, row: Execution) {
    this.#context = context;
    this.#row = row;
    const { tenantId, id, record, unreadBytes = null } = row;
    this.#earlier = record !== null || unreadBytes ? { tenantId, id, record, unreadBytes } : undefined;
    this.#inRow = this.#earlier ? null : [];
    row.record = null;
  }

  get attempt(): number {
    return attemptOf(this.#row);
  }

  get hasEarlier(): boolean {
    return this.#earlier !== undefined;
  }

  get storedChars(): number {
    return (this.#earlier ? bytesOfStored(this.#earlier) : 0) + this.addedChars;
  }

  /** The earlier pieces are read anew for each try, because running a segment adds to their record. */
  async read(): Promise<JoinedRecord> {
    const [{ records, heaps }, earlier] = [this.#context, this.#earlier];
    if (!earlier) return joinPieces(null);
    const saved = this.#hasNoHeap || earlier.unreadBytes === null ? undefined : await heaps.find(this.#row);
    if (!saved) this.#roomForEarlier ??= records.makeRoomFor(earlier).then((release) => this.#holdUntilClosed(release));
    await this.#roomForEarlier;
    return records.read(earlier, {
      saved,
      beforeAttempt: this.#row.attempt,
      more: this.#restart ? [this.#restart] : [],
    });
  }

  forgetHeap(): void {
    this.#hasNoHeap = true;
  }

  /** Called before each segment, with the record that it goes on from. */
  begin(record: RunRecord | undefined): void {
    this.#cutter = record && new PieceCutter(record);
    this.#bytes = record ? bytesOfRecord(record) + (record.omitted?.bytes ?? 0) : 0;
    this.#mostBytes = Math.min(this.#bytes + RECORD.segmentBytes, RECORD.bytes);
    this.#roomBytes = Math.max(this.#roomBytes, this.#bytes + RUN.recordBytes);
  }

  hasRoom(bytes: number): boolean {
    const fits = this.#take(bytes);
    this.isFull ||= !fits;
    return fits;
  }

  #take(bytes: number): boolean {
    const total = this.#bytes + bytes;
    if (total > this.#mostBytes || this.storedChars > RECORD.storedBytes) return false;
    if (total > this.#roomBytes) {
      const { recordBytes } = this.#context;
      const more = total - this.#roomBytes + MB / 4;
      if (recordBytes.of(this.#row.tenantId) + more > RECORD.tenantBytes) return false;
      this.#holdUntilClosed(recordBytes.hold(this.#row.tenantId, more));
      this.#roomBytes += more;
    }
    this.#bytes = total;
    return true;
  }

  #holdUntilClosed(release: (() => void) | undefined): void {
    this.#releases ??= [];
    if (release) this.#releases.push(release);
  }

  answered(): void {
    this.onAnswered();
  }

  /** Cuts off a piece of the running segment. Returns the execution as it is to be stored with that piece. */
  cut(): Execution {
    if (!this.checkpoint) return this.#row;
    const { record, row, logs } = this.checkpoint();
    this.#cutter ??= new PieceCutter(undefined);
    const piece = this.#cutter.cut(record);
    if (piece.calls) row.strikes = this.#row.strikes = 0;
    this.#add(piece, logs);
    return row;
  }

  /** Adds what the segment did after its last checkpoint. */
  end(record: RunRecord): void {
    this.#add(this.#cutter ? this.#cutter.cut(record) : record);
  }

  /** Takes back all that the run has done since its latest park. */
  restart(): void {
    this.#restart = { restart: this.#row.logs?.length ?? 0 };
    this.#add(this.#restart);
  }

  receiptFor(call: RecordedCall): Receipt {
    const { tenantId, id, attempt } = this.#row;
    this.#inRow = null;
    return { tenantId, id, attempt, number: this.#numbers++, index: this.#cutter?.indexOf(call) };
  }

  /** Resolves once the unstored pieces have been written out, if any of them is still being. */
  written(): Promise<unknown> | undefined {
    return this.#unstored.some(({ text }) => typeof text !== "string") ? this.#pieces() : undefined;
  }

  /** For the row's insert, which holds the pieces so far. They must have been `written`. */
  takeFirst(): Pick<Execution, "record" | "logs"> {
    const lines = this.#unstored[0]?.logs;
    for (const { text } of this.#unstored.splice(0)) this.#inRow?.push(text as string);
    return { record: this.#inRow?.join("\n") || null, logs: lines ? `[${lines}]` : null };
  }

  /** For a statement that appends pieces. `confirm` is for when it has. */
  async takeToAppend(): Promise<{ pieces: NewPiece[]; confirm(): void }> {
    this.#inRow = null;
    const pieces = await this.#pieces();
    return { pieces, confirm: () => this.#unstored.splice(0, pieces.length) };
  }

  /** For the attempt's last write: puts a short record that is all in the row there, or else gives the pieces to append. */
  takeLast(row: Execution, mayAppend: boolean): NewPiece[] | undefined {
    const isLong = mayAppend && this.addedChars > RECORD.shortBytes && this.#unstored.length > 0 && !this.#isDropped;
    if (!this.#inRow || isLong) return this.#unstored.map(({ number, text }) => ({ number, text: text as string }));
    row.record ??= this.takeFirst().record;
    return undefined;
  }

  /** Leaves the execution with only this piece, or with no record. */
  drop(instead?: Piece): void {
    this.#isDropped = true;
    this.#unstored = [];
    this.#inRow = instead ? [JSON.stringify(instead)] : [];
  }

  close(): void {
    for (const release of this.#releases ?? []) release();
  }

  #add(piece: Piece, logs?: string): void {
    const isPlain = !piece.calls && !piece.changes && !piece.notes;
    const count = (text: string): string => {
      this.addedChars += text.length;
      unstored.text = text;
      return text;
    };
    const unstored: Unstored = { number: this.#numbers++, text: "", logs };
    if (isPlain) count(JSON.stringify(piece));
    else unstored.text = writePiece(this.#context.keyring, this.#row, piece).then(count);
    this.#unstored.push(unstored);
  }

  #pieces(): Promise<NewPiece[]> {
    return Promise.all(this.#unstored.map(async (piece) => ({ ...piece, text: await piece.text })));
  }
}
