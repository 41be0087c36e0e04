import type { Counter } from "../../core/concurrency/counter.ts";
import { throttle } from "../../core/concurrency/throttle.ts";
import { attemptOf, type Execution } from "../../core/execution.ts";
import { MB, RECORD, RUN } from "../../core/limits.ts";
import type { RecordedCall, RunRecord } from "../../core/record.ts";
import type { JoinedRecord, Piece } from "../../core/record-pieces.ts";
import type { NewPiece, Receipt } from "../../db/executions/pieces.ts";
import type { Keyring } from "../../db/tenants/installation.ts";
import { bytesOfRecord, type RecordKeeper } from "../run/recorder.ts";
import { PieceCutter } from "./piece-cutter.ts";
import { readRecord, writePiece } from "./record-text.ts";

export interface JournalContext {
  keyring: Keyring;
  /** By tenant, the memory that records take beyond `RUN.recordBytes` each. */
  recordBytes: Counter;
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
  #earlier: string | null;
  /** The pieces that are in the execution's own row. Null once the record goes on in `record_pieces`. */
  #inRow: string[] | null;
  #unstored: Unstored[] = [];
  #numbers = 0;
  #cutter: PieceCutter | undefined;
  #bytes = 0;
  #roomBytes: number = RUN.recordBytes;
  #releases: (() => void)[] | undefined;

  constructor(context: JournalContext, row: Execution) {
    this.#context = context;
    this.#row = row;
    this.#earlier = row.record;
    this.#inRow = row.record === null ? [] : null;
    row.record = null;
  }

  get attempt(): number {
    return attemptOf(this.#row);
  }

  get hasEarlier(): boolean {
    return this.#earlier !== null;
  }

  get storedChars(): number {
    return (this.#earlier?.length ?? 0) + this.addedChars;
  }

  /** The earlier pieces are parsed anew for each try, because running a segment adds to their record. */
  async read(): Promise<JoinedRecord> {
    const { tenantId } = this.#row;
    await throttle.waitIfLarge(tenantId, "answers", this.#earlier?.length ?? 0);
    return readRecord(this.#context.keyring, tenantId, this.#earlier);
  }

  /** Called before each segment, with the record that it goes on from. */
  begin(record: RunRecord | undefined): void {
    this.#cutter = record && new PieceCutter(record);
    this.#bytes = record ? bytesOfRecord(record) : 0;
    this.#roomBytes = Math.max(this.#roomBytes, this.#bytes + RUN.recordBytes);
  }

  hasRoom(bytes: number): boolean {
    const fits = this.#take(bytes);
    this.isFull ||= !fits;
    return fits;
  }

  #take(bytes: number): boolean {
    const total = this.#bytes + bytes;
    if (total > RECORD.bytes || this.storedChars > RECORD.storedBytes) return false;
    if (total > this.#roomBytes) {
      const { recordBytes } = this.#context;
      const more = total - this.#roomBytes + MB / 4;
      if (recordBytes.of(this.#row.tenantId) + more > RECORD.tenantBytes) return false;
      this.#releases ??= [];
      this.#releases.push(recordBytes.hold(this.#row.tenantId, more));
      this.#roomBytes += more;
    }
    this.#bytes = total;
    return true;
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
    const piece = { restart: this.#row.logs?.length ?? 0 };
    this.#add(piece);
    this.#earlier = this.#earlier && `${this.#earlier}\n${JSON.stringify(piece)}`;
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

  /** For the attempt's last write: puts a record that is all in the row there, or else gives the pieces to append. */
  takeLast(row: Execution): NewPiece[] | undefined {
    if (!this.#inRow) return this.#unstored.map(({ number, text }) => ({ number, text: text as string }));
    row.record ??= this.takeFirst().record;
    return undefined;
  }

  /** Leaves the execution with only this piece, or with no record. */
  drop(instead?: Piece): void {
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
