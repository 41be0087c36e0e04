import type { AbortSignalLike } from "../../core/concurrency/abort.ts";
import type { Execution } from "../../core/execution.ts";
import { RECORD } from "../../core/limits.ts";
import type { RecordedCall } from "../../core/record.ts";
import { type AuditEntry, type SignedEntry, signEntry } from "../../db/audit/entries.ts";
import type { AnswerPart } from "../../db/executions/answer-parts.ts";
import type { Receipt } from "../../db/executions/pieces.ts";
import { NO_END } from "../../db/executions/states.ts";
import type { AnswerStreams } from "../../queue/dispatch/answer-streams.ts";
import type { ExecutionStore } from "../../queue/dispatch/execution-store.ts";
import { mayBeRepeat, Superseded } from "../../queue/dispatch/idempotency.ts";
import type { CallWrites } from "../host/gate.ts";
import type { Journal } from "./journal.ts";

export interface PendingWritesContext {
  store: ExecutionStore;
  answers: AnswerStreams;
  auditKey: Buffer;
  workerId: string;
}

/**
 * A run from the queue starts as `stored`. A run on a fast path starts as `unwritten`, and a short one stays so until
 * its row is inserted with the result. The row is written earlier if the run has a side effect, parks, or lasts 100 ms.
 * If that write fails, the state remains `writing`, since the row may or may not be there.
 */
export type RowState = "unwritten" | "writing" | "stored";

const DONE = Promise.resolve();

const NOTHING_YET = { logs: null, logsTruncated: false, durationMs: null, record: null };

/**
 * All that an attempt writes to Postgres before its result. Audit entries wait here and go along with the next write,
 * so they are stored before anything can leave the run, usually without a statement of their own.
 */
export class PendingWrites implements CallWrites {
  rowState: RowState;
  /** Whether this attempt has asked to store its record, as it does before each side effect. */
  hasCheckpoints = false;
  readonly #context: PendingWritesContext;
  readonly #row: Execution;
  readonly #journal: Journal;
  readonly #onAnswer: (value: string) => void;
  #rowWrite: Promise<unknown> = DONE;
  #entries: SignedEntry[] | undefined;
  /** Each write waits until the one before it is over. It fails if the row's own write did. */
  #lastWrite: Promise<unknown> = DONE;
  /** A checkpoint that has not been cut yet. Calls that are made together share it. */
  #nextCheckpoint: Promise<unknown> | undefined;
  #answerTimer: NodeJS.Timeout | undefined;

  constructor(
    context: PendingWritesContext,
    row: Execution,
    rowState: RowState,
    journal: Journal,
    onAnswer: (value: string) => void,
  ) {
    this.#context = context;
    this.#row = row;
    this.rowState = rowState;
    this.#journal = journal;
    this.#onAnswer = onAnswer;
    journal.onAnswered = () => {
      // If this fails, the answer goes with a later write.
      this.#answerTimer ??= setTimeout(
        () => journal.checkpoint && this.#checkpoint().catch(() => {}),
        RECORD.answerDelayMs,
      );
    };
  }

  get hasEntries(): boolean {
    return this.#entries !== undefined;
  }

  audit(entry: AuditEntry): void {
    this.#entries ??= [];
    this.#entries.push(signEntry(this.#context.auditKey, entry));
  }

  takeEntries(): SignedEntry[] | undefined {
    const entries = this.#entries;
    this.#entries = undefined;
    return entries;
  }

  /** Writes the row if it is unwritten, so that the run can be seen, cancelled and recovered. */
  storeRow(): Promise<unknown> {
    return this.rowState === "unwritten"
      ? this.#insert(async () => ({ ...this.#row, ...NOTHING_YET }))
      : this.#rowWrite;
  }

  /** For a run whose tenant has been deleted: makes sure that no row is inserted for it from now on. */
  forbidInsert(): void {
    if (this.rowState === "unwritten") this.rowState = "writing";
  }

  beforeEffect(): Promise<unknown> {
    this.#row.hasEffects = true;
    this.hasCheckpoints = true;
    return this.#checkpoint();
  }

  receiptFor(call: RecordedCall): Receipt {
    return this.#journal.receiptFor(call);
  }

  flush(): Promise<unknown> {
    if (this.rowState === "unwritten") return this.#entries || mayBeRepeat(this.#row) ? this.storeRow() : DONE;
    return this.#write(async (audit) => audit && this.#context.store.audit(audit));
  }

  async answerEarly(value: string): Promise<void> {
    await Promise.all([this.storeRow(), this.flush()]);
    if (!(await this.#context.store.storeValue(this.#row, value))) throw new Superseded();
    this.#onAnswer(value);
  }

  async sendPart(part: AnswerPart, signal: AbortSignalLike): Promise<boolean> {
    if (this.#entries) await this.flush();
    return this.#context.answers.write(this.#row, part, signal);
  }

  async tagResult(tags: string[]): Promise<void> {
    await this.storeRow();
    await this.#context.store.storeTags(this.#row, tags);
  }

  /** Resolves once no write is under way. Rejects if the row's own write failed, since the row may then be another's. */
  async idle(): Promise<void> {
    clearTimeout(this.#answerTimer);
    await this.#lastWrite;
    await this.#rowWrite;
  }

  /** Stores the record as it stands. A row that is inserted now holds the first piece itself. */
  #checkpoint(): Promise<unknown> {
    const journal = this.#journal;
    const cut = (): Execution => {
      clearTimeout(this.#answerTimer);
      this.#nextCheckpoint = this.#answerTimer = undefined;
      return journal.cut();
    };
    this.#nextCheckpoint ??=
      this.rowState === "unwritten"
        ? this.#insert(async () => {
            const row = cut();
            await journal.written();
            return { ...row, ...journal.takeFirst() };
          })
        : this.#write(async (audit) => {
            const row = cut();
            const { pieces, confirm } = await journal.takeToAppend();
            if (!(await this.#context.store.append({ row, pieces, audit }))) throw new Superseded();
            confirm();
          });
    return this.#nextCheckpoint;
  }

  #insert(rowOf: () => Promise<Execution>): Promise<unknown> {
    const { store, workerId } = this.#context;
    this.rowState = "writing";
    this.#rowWrite = this.#write(async (audit) => {
      const row: Execution = { ...(await rowOf()), ...NO_END, status: "running" };
      if (!(await store.insert({ row, workerId, audit }))) throw new Superseded();
      this.rowState = "stored";
    });
    return this.#rowWrite;
  }

  #write(send: (audit: SignedEntry[] | undefined) => Promise<unknown>): Promise<unknown> {
    const rowWrite = this.#rowWrite;
    const write = async (): Promise<unknown> => {
      await rowWrite;
      const entries = this.takeEntries();
      return send(entries).catch((error) => {
        // The entries go with a later write instead. If one was stored after all, Postgres does not store it twice.
        if (entries) this.#entries = [...entries, ...(this.#entries ?? [])];
        throw error;
      });
    };
    const written = this.#lastWrite.then(write);
    this.#lastWrite = written.catch(() => {});
    return written;
  }
}
