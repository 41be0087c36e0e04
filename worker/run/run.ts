import { RUN, SANDBOX } from "../../core/limits.ts";
import type { Parked } from "../../core/record.ts";
import { monotonicMs } from "../../sandbox/protocol/clock.ts";
import { CANCELLED, failure, limitFailure } from "../../sandbox/protocol/failures.ts";
import { type Invocation, isWait } from "../../sandbox/protocol/guest.ts";
import type { Failure, LogEntry, Output, Wake } from "../../sandbox/protocol/messages.ts";
import type {
  Crashes,
  End,
  Pause,
  RunControl,
  RunEvents,
  Runner,
  Start,
  Usage,
} from "../../sandbox/protocol/runner.ts";
import type { Host } from "./host-calls.ts";
import { LiveIo } from "./live-io.ts";
import { Divergence, type Replay, ReplayIo } from "./replay-io.ts";
import type { Listener, Recording, RunIo } from "./run-io.ts";
import type { WaitStore } from "./wait-store.ts";

export interface RunRequest extends Pick<Start, "tenantId" | "source" | "limits" | "isDedicated" | "crashes"> {
  invocation?: Invocation;
  /** JSON text. */
  input?: string | null;
  config?: string | null;
  host: Host;
  /** If this is given, `host` is never called. */
  replay?: Replay;
  /** A run without one cannot call `sleep` or `waitFor`. */
  waitStore?: WaitStore | undefined;
}

/** The part of a request that does not depend on who the tenant is. */
export type SandboxRequest = Omit<RunRequest, "tenantId" | "limits" | "isDedicated" | "crashes">;

export interface Outcome {
  /** JSON text. Null on failure. */
  value: string | null;
  failure: Failure | null;
  /** If this is set, the run has neither a value nor a failure yet. */
  parked: Parked | null;
  logs: LogEntry[];
  logsTruncated: boolean;
  durationMs: number;
  /** How long after the run's start this segment began. */
  wokenAtMs: number;
  usage: { cpuMs: number; fuel: number; memoryBytes: number; hostCalls: number };
  recording: Recording;
  hasReadConfig: boolean;
  divergence: Divergence | null;
  impurity: End["impurity"];
  crashes: End["crashes"];
  /** If the failure came from a host call, gives it the code that the host chose for that call's error. */
  classify(failure: Failure): Failure;
}

const NOTHING_RECORDED: ReturnType<RunIo["close"]> = { clock: [], calls: [], order: [], isCut: false };

const PARKED = failure("cancelled", "The run was parked.");

/** The time allowed for following a record. That is no more work than making it was, but the machine may be busier. */
export const catchUpMs = (cpuMs: number): number => 10_000 + 4 * Math.ceil(cpuMs);

export const mayStartAgain = ({ total, blamed }: Crashes): boolean =>
  blamed < SANDBOX.blamedCrashes && total < SANDBOX.crashes;

/** For a run with no side effects: starts it again if its sandbox process crashes. */
export async function runThroughCrashes(runner: Runner, request: RunRequest): Promise<Outcome> {
  const outcome = await new Run(runner, request).outcome;
  const { crashes } = outcome;
  return crashes && mayStartAgain(crashes) ? runThroughCrashes(runner, { ...request, crashes }) : outcome;
}

/**
 * One segment of a run, as the worker sees it. The sandbox runs the code in slices. Between slices, this passes the
 * script's requests to a `RunIo`, and wakes the script with the events that come back.
 */
export class Run implements RunEvents, Listener {
  /** Rejects only if `host` did. */
  readonly outcome: Promise<Outcome>;
  usage: Usage | null = null;
  readonly #request: RunRequest;
  readonly #control: RunControl;
  #resolve!: (outcome: Outcome) => void;
  #reject!: (error: Error) => void;
  /** `asleep`: the script awaits any event. `calling`: it is blocked on one call, and gets no other event meanwhile. */
  #state: "awake" | "asleep" | "calling" | "ended" = "awake";
  /** Why we have asked the sandbox to stop the run, until it confirms that it has. */
  #ending: Failure | Error | null = null;
  #withdrawal: Failure | null = null;
  #parked: Parked | null = null;
  #io: RunIo | undefined;
  #logs: LogEntry[] = [];
  #deadline: NodeJS.Timeout | undefined;

  constructor(runner: Runner, request: RunRequest) {
    const {
      tenantId,
      source,
      limits,
      isDedicated,
      crashes,
      invocation,
      waitStore,
      config = null,
      input = null,
    } = request;
    const recorded = request.replay?.recording;
    this.#request = request;
    this.outcome = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    // biome-ignore format: mostly passed on
    const start: Start = {
      tenantId, source, limits, isDedicated, crashes, config, input,
      origin: (recorded ?? waitStore?.earlier?.record)?.origin ?? null,
      history: waitStore?.earlier ? this.#history(waitStore, waitStore.earlier) : null,
      replayed: recorded ? { seed: recorded.seed, clock: recorded.clock, borrowed: recorded.borrowed ?? [] } : null,
      invocation: invocation && invocation.kind !== "main" ? JSON.stringify(invocation) : null,
    };
    this.#control = runner.start(start, this);
  }

  /** Whether the run is computing or waiting for a thread. */
  get isAwake(): boolean {
    return this.#state === "awake";
  }

  cancel(reason: Failure = CANCELLED): void {
    this.#abort(reason);
  }

  /** Ends the run with this reason, but only if none of its code has taken effect yet. */
  withdraw(reason: Failure): void {
    if (this.usage || this.#isOver) return;
    this.#withdrawal = reason;
    this.#control.withdraw();
  }

  /** Tells the run that a signal may have come. */
  lookForSignals(): void {
    if (this.#io instanceof LiveIo) this.#io.lookForSignals();
  }

  paused({ output, call, usage }: Pause): void {
    this.#state = call ? "calling" : "asleep";
    this.#absorb(usage, output);
    if (this.#isOver) return;
    this.#deadline ??= this.#setDeadline(usage);
    if (call) this.#open().callNow(call, (text) => this.#resume([[call.id, text]]));
    else this.wake();
  }

  ended(end: End): void {
    this.#state = "ended";
    clearTimeout(this.#deadline);
    this.#absorb(end.usage, end.output);
    const code = end.failure?.code;
    const isCutShort = code === "cancelled" || code === "worker_lost" || this.#ending instanceof Error;
    const own = isCutShort ? (this.#ending ?? (code === "cancelled" ? this.#withdrawal : null)) : null;
    const reason = own ?? end.failure;
    const recorded = this.#io?.close() ?? NOTHING_RECORDED;
    const parked = reason === PARKED ? this.#parked : null;
    const divergence = reason instanceof Divergence ? reason : null;
    if (reason instanceof Error && !divergence) {
      this.#reject(reason);
      return;
    }

    const usage = this.usage;
    const failed = reason instanceof Error ? failure("cancelled", reason.message, "Divergence") : reason;
    this.#resolve({
      value: reason ? null : end.value,
      failure: parked ? null : failed && this.#classify(failed),
      parked,
      logs: this.#logs,
      logsTruncated: (usage?.logBytes ?? 0) > RUN.logBytes,
      durationMs: usage ? (usage.endedMs ?? monotonicMs()) - usage.startedMs : 0,
      wokenAtMs: usage ? this.#sinceOrigin(usage.startedMs) : 0,
      usage: {
        cpuMs: usage?.cpuMs ?? 0,
        fuel: usage?.fuel ?? 0,
        memoryBytes: end.memoryBytes,
        hostCalls: usage?.hostCalls ?? 0,
      },
      recording: { origin: end.origin ?? Date.now(), seed: usage?.seed ?? null, ...recorded },
      hasReadConfig: usage?.hasReadConfig ?? false,
      divergence,
      impurity: end.impurity,
      crashes: own ? undefined : end.crashes,
      classify: (thrown) => this.#classify(thrown),
    });
  }

  wake(): void {
    if (this.#state !== "asleep" || this.#isOver) return;
    const wakes = this.#open().take();
    if (wakes.length > 0) this.#resume(wakes);
  }

  stop(reason: "memory" | Error): void {
    this.#abort(reason === "memory" ? limitFailure("memory_limit", this.#request.limits) : reason);
  }

  park(parked: Parked): void {
    this.#parked = parked;
    this.#abort(PARKED);
  }

  get #isOver(): boolean {
    return this.#state === "ended" || this.#ending !== null;
  }

  /** The record goes to the sandbox with the events that are already due, which saves most wakes a second slice. */
  #history({ aheadMs }: WaitStore, { text, record }: NonNullable<WaitStore["earlier"]>): Start["history"] {
    const wakes = (this.#open() as LiveIo).takeReady();
    return { record: text, allowedMs: catchUpMs(record.parked?.cpuMs ?? 0), aheadMs, wakes };
  }

  #sinceOrigin(startedMs: number): number {
    const { waitStore } = this.#request;
    if (!waitStore?.earlier) return 0;
    return Math.max(
      Math.round(Date.now() + waitStore.aheadMs - waitStore.earlier.record.origin - (monotonicMs() - startedMs)),
      0,
    );
  }

  #resume(wakes: Wake[]): void {
    if (this.#isOver) return;
    this.#state = "awake";
    this.#control.wake(wakes);
  }

  #setDeadline({ startedMs }: Usage): NodeJS.Timeout {
    const { limits } = this.#request;
    const leftMs = Math.ceil(startedMs + limits.timeout_ms - monotonicMs()) + 1;
    return setTimeout(() => this.#abort(this.#timedOut()), Math.max(leftMs, 1));
  }

  /** The message names a call that is under way, since the script may not have awaited it and so not suspect it. */
  #timedOut(): Failure {
    const timeout = limitFailure("timeout", this.#request.limits);
    const call = this.#io?.close().calls.find(({ name, tookMs }) => tookMs === null && !isWait(name));
    if (!call) return timeout;
    const name = call.name.replace(/^platform\./, "").slice(0, 100);
    return { ...timeout, message: `${timeout.message} It was waiting for ${name}(), which it must finish or abort.` };
  }

  #abort(reason: Failure | Error): void {
    if (this.#isOver) return;
    this.#ending = reason;
    this.#io?.close();
    this.#control.stop();
  }

  #open(): RunIo {
    const { replay } = this.#request;
    this.#io ??= replay ? new ReplayIo(replay, this) : new LiveIo(this.#request, this);
    return this.#io;
  }

  #absorb(usage: Usage | null, output: Output | null): void {
    this.usage = usage ?? this.usage;
    if (!output) return;
    for (const entry of output.logs) this.#logs.push(entry);
    this.#open().accept(output, this.#isOver);
  }

  #classify(reason: Failure): Failure {
    const isFromCall = reason.code === "script_error" && reason.callId !== undefined;
    const code = isFromCall && this.#io?.codeOf(reason.callId as number);
    return code ? { ...reason, code } : reason;
  }
}
