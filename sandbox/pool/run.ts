import { MB, RUN, type RunLimits } from "../../core/limits.ts";
import { monotonicMs } from "../protocol/clock.ts";
import { CANCELLED, failure, limitFailure } from "../protocol/failures.ts";
import type { Invocation } from "../protocol/guest.ts";
import type { Block, Failure, LogEntry, Output, Progress, Slice, SliceResult, Wake } from "../protocol/messages.ts";
import { type Host, LiveIo } from "./live-io.ts";
import type { Pool } from "./pool.ts";
import type { PooledProgram } from "./pooled-program.ts";
import { Divergence, type Replay, ReplayIo } from "./replay-io.ts";
import type { Listener, Recording, RunIo } from "./run-io.ts";
import type { Owner, Task } from "./turns.ts";

export interface RunRequest {
  /** Runs of one owner share its turn and its part of the pool. */
  owner: string;
  pooled: PooledProgram;
  limits: RunLimits;
  invocation?: Invocation;
  /** JSON text. */
  input?: string | null;
  config?: string | null;
  host: Host;
  /** With this, `host` is never called. */
  replay?: Replay;
}

export interface Outcome {
  /** JSON text. Null on failure. */
  value: string | null;
  failure: Failure | null;
  logs: LogEntry[];
  logsTruncated: boolean;
  durationMs: number;
  usage: { cpuMs: number; fuel: number; memoryBytes: number; hostCalls: number };
  recording: Recording;
  hasReadConfig: boolean;
  divergence: Divergence | null;
  /** Gives an error that came from one of the run's host calls the code that the host gave that call. */
  classify(failure: Failure): Failure;
}

const OVER_SHARE = failure(
  "memory_limit",
  "This tenant's waiting runs together need more memory than a worker gives one tenant. Run fewer at once.",
  "ExecutionLimitError",
);

const NOTHING_RECORDED: ReturnType<RunIo["close"]> = { clock: [], calls: [], order: [], isCut: false };

/** One run, from the pool's side: its slices, and what it waits for between them. */
export class Run implements Task, Listener {
  /** Rejects only where `host` did. */
  readonly outcome: Promise<Outcome>;
  readonly owner: Owner;
  readonly pooled: PooledProgram;
  readonly slice: Slice;
  readonly #pool: Pool;
  readonly #request: RunRequest;
  #resolve!: (outcome: Outcome) => void;
  #reject!: (error: Error) => void;
  #place: "queued" | "dispatched" | "asleep" | "ended" = "queued";
  /** Why it is to end, while its thread has yet to say that it has. */
  #ending: Failure | Error | null = null;
  #withdrawal: Failure | null = null;
  #io: RunIo | undefined;
  #progress: Progress | undefined;
  #logs: LogEntry[] = [];
  #memoryBytes = 0;
  #savedBytes = 0;
  #deadline: NodeJS.Timeout | undefined;
  /** Set while its thread waits for whatever comes next. */
  #wakeThread: ((wakes: Wake[]) => void) | undefined;

  constructor(pool: Pool, request: RunRequest) {
    const { limits, invocation, replay } = request;
    this.#pool = pool;
    this.#request = request;
    this.owner = pool.turns.enter(request.owner);
    this.pooled = request.pooled;
    this.slice = {
      id: 0,
      limits,
      config: request.config ?? null,
      origin: replay?.recording.origin ?? null,
      replayed: replay
        ? { seed: replay.recording.seed, clock: replay.recording.clock, borrowed: replay.recording.borrowed ?? [] }
        : null,
      image: null,
      source: null,
      invocation: invocation && invocation.kind !== "main" ? JSON.stringify(invocation) : null,
      input: request.input ?? null,
      state: null,
      progress: null,
      wakes: null,
    };
    this.outcome = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    pool.submit(this);
  }

  get isOver(): boolean {
    return this.#place === "ended" || this.#ending !== null;
  }

  cancel(reason: Failure = CANCELLED): void {
    this.#abort(reason);
  }

  /** Whether any of it has run for good. A slice that is stopped to wait for a thread leaves no trace. */
  get hasStarted(): boolean {
    return this.#progress !== undefined;
  }

  /** Ends it with this reason if it is waiting for its first thread, or comes to wait for one again. */
  withdraw(reason: Failure): void {
    if (this.hasStarted) return;
    this.#withdrawal = reason;
    if (this.#place === "queued") this.#abort(reason);
  }

  dispatched(): void {
    this.#place = "dispatched";
  }

  requeued(): boolean {
    this.#place = "queued";
    const reason = this.#ending ?? (this.hasStarted ? null : this.#withdrawal);
    if (reason) this.#end(null, reason);
    return !this.isOver;
  }

  finished(result: SliceResult): void {
    const { slice } = this;
    this.#place = "asleep";
    this.#wakeThread = undefined;
    this.#memoryBytes = result.memoryBytes;
    slice.origin = result.origin;
    // A slice that ended before it saw a cancellation keeps its own result. A deadline changes nothing there either.
    const isStopped = result.failure?.code === "cancelled" || this.#ending instanceof Error;
    const isLast = result.status === "ended" || this.#ending !== null;
    this.#absorb(result.progress, result.output, isLast);
    if (result.status === "ended" && !isStopped) this.#end(result.value, result.failure);
    else if (isLast) this.#end(null, this.#ending ?? result.failure);
    else if (!this.isOver) this.#sleep(result);
  }

  #sleep({ progress, state }: SliceResult): void {
    const { slice } = this;
    Object.assign(slice, { state, progress, image: null, source: null, invocation: null, input: null });
    this.#deadline ??= this.#setDeadline(progress.startedMs + slice.limits.timeout_ms);
    if (this.#weigh(state?.byteLength ?? 0)) this.wake();
    else this.#abort(OVER_SHARE);
  }

  blocked({ output, call, progress }: Block, answer: (wakes: Wake[]) => void): void {
    this.#absorb(progress, output, false);
    if (this.isOver) return;
    if (call) this.#open().callNow(call, (text) => answer([[call.id, text]]));
    else this.#wakeThread = answer;
    this.wake();
  }

  lost(isOverdue: boolean): void {
    const { limits } = this.slice;
    const lost = failure("worker_lost", "The thread that ran the script was lost.");
    this.#end(null, this.#ending ?? (isOverdue ? limitFailure("timeout", limits) : lost));
  }

  wake(): void {
    const wakeThread = this.#wakeThread;
    if (this.#place !== "asleep" && !wakeThread) return;
    const wakes = this.#open().take();
    if (wakes.length === 0 || this.isOver) return;
    this.#wakeThread = undefined;
    if (wakeThread) wakeThread(wakes);
    else {
      this.slice.wakes = wakes;
      this.#place = "queued";
      this.#pool.submit(this);
    }
  }

  stop(reason: "memory" | Error): void {
    this.#abort(reason === "memory" ? limitFailure("memory_limit", this.slice.limits) : reason);
  }

  #setDeadline(deadlineMs: number): NodeJS.Timeout {
    const timeout = limitFailure("timeout", this.slice.limits);
    return setTimeout(() => this.#abort(timeout), Math.ceil(deadlineMs - monotonicMs()) + 1);
  }

  #abort(reason: Failure | Error): void {
    if (this.isOver) return;
    this.#ending = reason;
    if (this.#place === "dispatched") this.#pool.interrupt(this);
    else this.#end(null, reason);
  }

  #open(): RunIo {
    const { host, replay, limits } = this.#request;
    this.#io ??= replay
      ? new ReplayIo(replay, this)
      : new LiveIo(host, this, this.#progress?.startedMs ?? 0, limits.memory_mb * MB);
    return this.#io;
  }

  #absorb(progress: Progress, output: Output | null, isLast: boolean): void {
    this.#progress = progress;
    if (!output) return;
    for (const entry of output.logs) this.#logs.push(entry);
    this.#open().accept(output, isLast);
  }

  #weigh(bytes: number): boolean {
    const change = bytes - this.#savedBytes;
    this.#savedBytes = bytes;
    return this.#pool.turns.weigh(this.owner, change) || change <= 0;
  }

  #end(value: string | null, reason: Failure | Error | null): void {
    if (this.#place === "ended") return;
    this.#place = "ended";
    this.slice.state = null;
    clearTimeout(this.#deadline);
    this.#weigh(0);
    this.#pool.turns.leave(this.owner);
    const recorded = this.#io?.close() ?? NOTHING_RECORDED;
    const divergence = reason instanceof Divergence ? reason : null;
    if (reason instanceof Error && !divergence) {
      this.#reject(reason);
      return;
    }

    const progress = this.#progress;
    this.#resolve({
      value,
      failure:
        reason instanceof Error ? failure("cancelled", reason.message, "Divergence") : reason && this.#classify(reason),
      logs: this.#logs,
      logsTruncated: (progress?.logBytes ?? 0) > RUN.logBytes,
      durationMs: progress ? (progress.endedMs ?? monotonicMs()) - progress.startedMs : 0,
      usage: {
        cpuMs: progress?.cpuMs ?? 0,
        fuel: progress?.fuel ?? 0,
        memoryBytes: this.#memoryBytes,
        hostCalls: progress?.hostCalls ?? 0,
      },
      recording: { origin: this.slice.origin ?? Date.now(), seed: progress?.seed ?? null, ...recorded },
      hasReadConfig: progress?.hasReadConfig ?? false,
      divergence,
      classify: (thrown) => this.#classify(thrown),
    });
  }

  #classify(reason: Failure): Failure {
    const isFromCall = reason.code === "script_error" && reason.callId !== undefined;
    const code = isFromCall && this.#io?.codeOf(reason.callId as number);
    return code ? { ...reason, code } : reason;
  }
}
