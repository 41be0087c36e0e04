import type { Execution } from "../../core/execution.ts";
import { type AuditEntry, type SignedEntry, signEntry } from "../../db/audit/entries.ts";
import { NO_RESULT } from "../../db/executions/states.ts";
import type { ExecutionStore } from "../../queue/dispatch/execution-store.ts";
import { mayBeRepeat, Superseded } from "../../queue/dispatch/idempotency.ts";
import type { CallWrites } from "../host/gate.ts";

export interface PendingWritesContext {
  store: ExecutionStore;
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

/**
 * All that an attempt writes to Postgres before its result. Audit entries wait here and go along with the next write,
 * so they are stored before anything can leave the run, usually without a statement of their own.
 */
export class PendingWrites implements CallWrites {
  rowState: RowState;
  /** `requested`: the script has asked for a side effect. `marked`: Postgres may know that, so the effect may happen. */
  effects: "none" | "requested" | "marked" = "none";
  readonly #context: PendingWritesContext;
  readonly #row: Execution;
  readonly #onAnswer: (value: string) => void;
  #rowWrite: Promise<unknown> = DONE;
  #entries: SignedEntry[] | undefined;
  /** Each write waits for the one before it. It fails if that one did, unless that one held only audit entries. */
  #lastWrite: Promise<unknown> | undefined;
  /** Whether some of the entries have come back from a write that failed. */
  #hasFailedEntries = false;

  constructor(context: PendingWritesContext, row: Execution, rowState: RowState, onAnswer: (value: string) => void) {
    this.#context = context;
    this.#row = row;
    this.rowState = rowState;
    this.#onAnswer = onAnswer;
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
    this.#hasFailedEntries = false;
    return entries;
  }

  /** Writes the row if it is unwritten, so that the run can be seen, cancelled and recovered. */
  storeRow(): Promise<unknown> {
    if (this.rowState !== "unwritten") return this.#rowWrite;
    const { store, workerId } = this.#context;
    this.rowState = "writing";
    this.#rowWrite = this.#write(async (audit) => {
      const row: Execution = { ...this.#row, ...NO_RESULT, hash: this.#row.hash, status: "running" };
      if (!(await store.insert({ row, workerId, hasEffects: this.effects === "marked", audit })))
        throw new Superseded();
      this.rowState = "stored";
    });
    return this.#rowWrite;
  }

  /** For a run whose tenant has been deleted: makes sure that no row is inserted for it from now on. */
  forbidInsert(): void {
    if (this.rowState === "unwritten") this.rowState = "writing";
  }

  beforeEffect(): Promise<unknown> {
    if (this.effects !== "none") return this.flush();
    if (this.rowState === "unwritten") {
      this.effects = "marked";
      return this.storeRow();
    }
    this.effects = "requested";
    return this.#write(async (audit) => {
      if (!(await this.#context.store.markEffects({ row: this.#row, audit }))) throw new Superseded();
      this.effects = "marked";
    });
  }

  flush(): Promise<unknown> {
    if (this.rowState === "unwritten" && (this.#entries || mayBeRepeat(this.#row))) return this.storeRow();
    const before = this.#lastWrite;
    if (!this.#entries) return before?.then(() => this.#hasFailedEntries && this.flush()) ?? DONE;
    const written = this.#write(async (audit) => audit && this.#context.store.audit(audit));
    this.#lastWrite = written.catch(() => before);
    this.#lastWrite.catch(() => {});
    return written;
  }

  async answerEarly(value: string): Promise<void> {
    await Promise.all([this.storeRow(), this.flush()]);
    if (!(await this.#context.store.storeValue(this.#row, value))) throw new Superseded();
    this.#onAnswer(value);
  }

  async tagResult(tags: string[]): Promise<void> {
    await this.storeRow();
    await this.#context.store.storeTags(this.#row, tags);
  }

  /** Resolves once no write is under way. Rejects if the row's own write failed, since the row may then be another's. */
  async idle(): Promise<void> {
    await this.#rowWrite;
    await this.#lastWrite?.catch(() => {});
  }

  #write(send: (audit: SignedEntry[] | undefined) => Promise<unknown>): Promise<unknown> {
    const write = (): Promise<unknown> => {
      const entries = this.takeEntries();
      return send(entries).catch((error) => {
        // The entries go with a later write instead. If one was stored after all, Postgres does not store it twice.
        if (entries) this.#entries = [...entries, ...(this.#entries ?? [])];
        this.#hasFailedEntries = entries !== undefined;
        throw error;
      });
    };
    this.#lastWrite = this.#lastWrite ? this.#lastWrite.then(write) : write();
    return this.#lastWrite;
  }
}
