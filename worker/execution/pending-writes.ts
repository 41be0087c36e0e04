import type { Execution } from "../../core/execution.ts";
import { type AuditEntry, type SignedEntry, signEntry } from "../../db/audit/entries.ts";
import { NO_RESULT } from "../../db/executions/states.ts";
import type { Recorder } from "../../queue/dispatch/recorder.ts";
import { Superseded } from "../../queue/dispatch/transport.ts";
import type { CallRecords } from "../host/gate.ts";

export interface PendingWritesContext {
  recorder: Recorder;
  auditKey: Buffer;
  workerId: string;
}

const STORED = Promise.resolve();

/**
 * What Postgres is told of an attempt before its result. Audit entries wait here, and go in the same statement as
 * the row, the mark or the result. So they are stored before anything can leave the run, at no write of their own.
 */
export class PendingWrites implements CallRecords {
  /** Whether the row is in Postgres, or on its way there. One that skipped the queue starts out unrecorded. */
  recorded: Promise<unknown> | undefined;
  /** Whether it has got there. */
  isStored: boolean;
  /** Whether a side effect has been asked for, and whether Postgres may know that. */
  wantsEffects = false;
  hasEffects = false;
  readonly #context: PendingWritesContext;
  readonly #row: Execution;
  readonly #onAnswer: (value: string) => void;
  #entries: SignedEntry[] | undefined;
  /** Each write waits for the one before it, and fails with it, unless that held only entries. */
  #writes: Promise<unknown> | undefined;
  /** Whether some of the entries are back from a write that failed. */
  #isBehind = false;

  constructor(context: PendingWritesContext, row: Execution, isRecorded: boolean, onAnswer: (value: string) => void) {
    this.#onAnswer = onAnswer;
    this.#context = context;
    this.#row = row;
    this.recorded = isRecorded ? STORED : undefined;
    this.isStored = isRecorded;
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
    this.#isBehind = false;
    return entries;
  }

  /** Writes the row of a run that skipped the queue, so that it can be seen, cancelled and recovered. */
  record(): Promise<unknown> {
    const { recorder, workerId } = this.#context;
    this.recorded ??= this.#write(async (audit) => {
      const row: Execution = { ...this.#row, ...NO_RESULT, hash: this.#row.hash, status: "running" };
      if (!(await recorder.insert({ row, workerId, hasEffects: this.hasEffects, audit }))) throw new Superseded();
      this.isStored = true;
    });
    return this.recorded;
  }

  beforeEffect(): Promise<unknown> {
    if (this.wantsEffects) return this.flush();
    this.wantsEffects = true;
    if (!this.recorded) {
      this.hasEffects = true;
      return this.record();
    }
    return this.#write(async (audit) => {
      if (!(await this.#context.recorder.markEffects({ row: this.#row, audit }))) throw new Superseded();
      this.hasEffects = true;
    });
  }

  flush(): Promise<unknown> {
    // Until its key is taken, it may turn out to be a repeat, of which there must be no trace.
    if (!this.recorded && (this.#entries || this.#row.idempotency)) return this.record();
    const before = this.#writes;
    if (!this.#entries) return before?.then(() => this.#isBehind && this.flush()) ?? STORED;
    const written = this.#write(async (audit) => audit && this.#context.recorder.audit(audit));
    this.#writes = written.catch(() => before);
    this.#writes.catch(() => {});
    return written;
  }

  async answerEarly(value: string): Promise<void> {
    await Promise.all([this.record(), this.flush()]);
    if (!(await this.#context.recorder.storeValue(this.#row, value))) throw new Superseded();
    this.#onAnswer(value);
  }

  async tagResult(tags: string[]): Promise<void> {
    await this.record();
    await this.#context.recorder.storeTags(this.#row, tags);
  }

  /** Once no write is under way. Where the row's own failed, it may be another's, and this rejects. */
  async settled(): Promise<void> {
    await this.recorded;
    await this.#writes?.catch(() => {});
  }

  #write(send: (audit: SignedEntry[] | undefined) => Promise<unknown>): Promise<unknown> {
    const write = (): Promise<unknown> => {
      const entries = this.takeEntries();
      return send(entries).catch((error) => {
        // They go with the result instead. One that is there after all is not stored twice.
        if (entries) this.#entries = [...entries, ...(this.#entries ?? [])];
        this.#isBehind = entries !== undefined;
        throw error;
      });
    };
    this.#writes = this.#writes ? this.#writes.then(write) : write();
    return this.#writes;
  }
}
