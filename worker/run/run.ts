import { MB, RUN, SANDBOX } from "../../core/limits.ts";
import type { Parked, RunRecord } from "../../core/record.ts";
import { monotonicMs } from "../../sandbox/protocol/clock.ts";
import { CANCELLED, failure, limitFailure } from "../../sandbox/protocol/failures.ts";
import { isWait } from "../../sandbox/protocol/guest.ts";
import { type Failure, type LogEntry, type Output, SAVE_HEAP, type Wake } from "../../sandbox/protocol/messages.ts";
import type { Crashes, End, Pause, RunControl, RunEvents, Runner, Usage } from "../../sandbox/protocol/runner.ts";
import type { Awaited } from "./answer.ts";
import { LiveIo } from "./live-io.ts";
import type { Outcome, Progress } from "./outcome.ts";
import { halfTimeMs, heapWorthSaving } from "./park-limits.ts";
import { Divergence, ReplayIo } from "./replay-io.ts";
import { historyOf, type RunRequest, startOf } from "./request.ts";
import type { Listener, RunIo } from "./run-io.ts";

const NOTHING_RECORDED: ReturnType<RunIo["close"]> = { clock: [], calls: [], order: [], isCut: false };

/** How often the deadline of a run that is awake is looked at again, once it would have passed. */
const AWAKE_CHECK_MS = 50;

const NONE: Awaited[] = [];
const PARKED = failure("cancelled", "The run was parked.");
const FAULTED = failure("worker_lost", "The worker could not carry the run through.", "WorkerLostError");
export const HANDED_OVER = failure("worker_lost", "The run was handed over to another worker.", "WorkerLostError");

export const mayStartAgain = ({ total, blamed }: Crashes): boolean =>
  blamed < SANDBOX.blamedCrashes && total < SANDBOX.crashes;

/** For a run with no side effects: starts it again if its sandbox process crashes. */
export async function runThroughCrashes(runner: Runner, request: RunRequest): Promise<Outcome> {
  const outcome = await new Run(runner, request).outcome;
  const { crashes, fault } = outcome;
  if (fault) throw fault;
  return crashes && mayStartAgain(crashes) ? runThroughCrashes(runner, { ...request, crashes }) : outcome;
}

/**
 * One segment of a run, as the worker sees it. The sandbox runs the code in slices. Between slices, this passes the
 * script's requests to a `RunIo`, and wakes the script with the events that come back.
 *
 * A run can **leave** between two slices, to go on in another worker. It then starts no more calls, and ends once
 * those that had started are answered, so that none of them is in doubt.
 */
export class Run implements RunEvents, Listener {
  readonly outcome: Promise<Outcome>;
  usage: Usage | null = null;
  readonly #runner: Runner;
  readonly #request: RunRequest;
  #control: RunControl;
  #resolve!: (outcome: Outcome) => void;
  /** `asleep`: the script awaits any event. `calling`: it is blocked on one call, and gets no other event meanwhile. */
  #state: "awake" | "asleep" | "calling" | "ended" = "awake";
  /** Why we have asked the sandbox to stop the run, until it confirms that it has. */
  #ending: Failure | Divergence | null = null;
  #leaving: Failure | null = null;
  /** The answer to a blocking call that came while the run was leaving. */
  #heldAnswer: Wake | undefined;
  #withdrawal: Failure | null = null;
  #fault: Error | null = null;
  #parked: Parked | null = null;
  #io: RunIo | undefined;
  readonly #logs: LogEntry[] = [];
  /** What the run used in sandbox processes that were then lost. */
  readonly #before = { cpuMs: 0, fuel: 0, hostCalls: 0, durationMs: 0, resumes: 0, hasReadConfig: false };
  #origin: number | null;
  #seed: string | null;
  #firstStartedMs: number | undefined;
  #deadline: NodeJS.Timeout | undefined;

  constructor(runner: Runner, request: RunRequest) {
    const { replay, earlier } = request;
    this.#runner = runner;
    this.#request = request;
    this.#origin = (replay?.recording ?? earlier)?.origin ?? null;
    this.#seed = earlier?.seed ?? null;
    this.outcome = new Promise((resolve) => {
      this.#resolve = resolve;
    });
    this.#control = this.#start(request.crashes, earlier && (this.#open() as LiveIo));
  }

  /** Whether the run is computing or waiting for a thread. */
  get isAwake(): boolean {
    return this.#state === "awake";
  }

  get logCount(): number {
    return this.#logs.length;
  }

  get progress(): Progress {
    const io = this.#live;
    return this.#progressOf(io?.recorder.recording ?? NOTHING_RECORDED, io?.standing ?? null, 0);
  }

  cancel(reason: Failure = CANCELLED): void {
    this.#abort(reason);
  }

  /** Ends the run with this reason, but only if none of its code has taken effect yet. */
  withdraw(reason: Failure): void {
    if (this.#firstStartedMs !== undefined || this.#isOver) return;
    this.#withdrawal = reason;
    this.#control.withdraw();
  }

  /** Lets the run leave at its next await. It stays if the script would miss something, so ask again until it has gone. */
  handOver(): void {
    this.withdraw(HANDED_OVER);
    if (this.#live && this.#isMovable && !this.#leaving) this.#leave(HANDED_OVER);
  }

  /** Tells the run that a signal may have come. */
  lookForSignals(): void {
    this.#live?.waits?.lookForSignals();
  }

  paused({ output, call, usage, origin }: Pause): void {
    // A run that is being stopped to go on elsewhere stays where it stood when that was decided.
    if (this.#ending && "code" in this.#ending && this.#ending.code === "worker_lost") return;
    this.#state = call ? "calling" : "asleep";
    this.#origin ??= origin;
    this.#absorb(usage, output, this.#isOver ? "end" : call ? "call" : "await");
    if (this.#isOver) return;
    this.#deadline ??= this.#setDeadline();
    if (call) this.#open().callNow(call, (text) => this.#answer([call.id, text]));
    if (this.#leaving) this.quiet();
    else this.wake();
  }

  ended(end: End): void {
    clearTimeout(this.#deadline);
    this.#deadline = undefined;
    if (end.crashes && this.#goOnAfter(end.crashes)) return;
    this.#state = "ended";
    const code = end.failure?.code;
    const isCutShort =
      code === "cancelled" || code === "worker_lost" || this.#ending instanceof Error || this.#ending === PARKED;
    const own = isCutShort ? (this.#ending ?? (code === "cancelled" ? this.#withdrawal : null)) : null;
    const reason = own ?? end.failure;
    const divergence = reason instanceof Divergence ? reason : null;
    const failed = reason instanceof Error ? failure("cancelled", reason.message, "Divergence") : reason;
    const isInterrupted = failed?.code === "worker_lost";
    this.#origin ??= end.origin;
    // A slice that was cut short is not recorded. It will be run again.
    if (isInterrupted) this.usage = end.usage ?? this.usage;
    // Saving a heap is not the script's work.
    else if (reason !== PARKED) this.#absorb(end.usage, end.output, "end");
    const parked = reason === PARKED ? this.#parked : null;
    const standing = parked ?? (isInterrupted ? (this.#live?.standing ?? null) : null);
    const progress = this.#progressOf(this.#io?.close() ?? NOTHING_RECORDED, standing, end.memoryBytes);
    this.#resolve(
      Object.assign(progress, {
        value: reason ? null : end.value,
        failure: parked ? null : failed && this.#classify(failed),
        parked,
        awaited: parked ? [...(this.#live?.calls.awaited.values() ?? [])] : NONE,
        savedHeap: parked ? end.savedHeap : undefined,
        fault: reason === FAULTED ? this.#fault : null,
        divergence,
        impurity: end.impurity,
        crashes: own ? undefined : end.crashes,
        classify: (thrown: Failure) => this.#classify(thrown),
      }),
    );
  }

  wake(): void {
    if (this.#state !== "asleep" || this.#isOver || this.#leaving) return;
    const wakes = this.#open().take();
    if (wakes.length > 0) this.#resume(wakes);
    else this.quiet();
  }

  stop(reason: "memory" | Error): void {
    if (reason === "memory") this.#abort(limitFailure("memory_limit", this.#request.limits));
    else if (reason instanceof Divergence) this.#abort(reason);
    else this.fault(reason);
  }

  fault(error: Error): void {
    this.#fault ??= error;
    if (this.#live) this.#leave(FAULTED);
    else this.#abort(FAULTED);
  }

  quiet(): void {
    const io = this.#live;
    if (!io || io.calls.started > 0 || this.isAwake) return;
    if (!this.#leaving) {
      if (io.calls.awaited.size > 0 && io.isStalled(halfTimeMs(this.usage, this.#request.limits)))
        this.park(io.standing);
    } else if (this.#leaving !== HANDED_OVER || this.#isMovable) this.#abort(this.#leaving);
    else this.#stay(io);
  }

  park(parked: Parked): void {
    if (this.#isOver) return;
    this.#parked = parked;
    const io = this.#live as LiveIo;
    const mostBytes = io.calls.unanswered === 0 ? heapWorthSaving(this.#request.earlier, io.recorder, this.usage) : 0;
    // No heap is much smaller than this.
    this.#abort(PARKED, mostBytes > MB / 2 ? [SAVE_HEAP, String(mostBytes)] : undefined);
  }

  get #isOver(): boolean {
    return this.#state === "ended" || this.#ending !== null;
  }

  get #live(): LiveIo | undefined {
    return this.#io instanceof LiveIo ? this.#io : undefined;
  }

  get #isMovable(): boolean {
    return !this.#live?.recorder.recording.isCut && (this.#request.holdings?.isMovable() ?? true);
  }

  /** With `io`, the run first catches up with what that has recorded. */
  #start(crashes: Crashes | undefined, io: LiveIo | undefined): RunControl {
    const history = io ? historyOf(this.#request, io, this.#seed, this.#before.cpuMs) : null;
    return this.#runner.start(startOf(this.#request, { crashes, origin: this.#origin, history }), this);
  }

  /** The run's timers and calls are in the worker, so they go on while another process catches up with the record. */
  #goOnAfter(crashes: Crashes): boolean {
    const io = this.#live;
    if (!io || this.#isOver || io.recorder.recording.isCut || !mayStartAgain(crashes)) return false;
    const { usage, durationMs, hasReadConfig, resumes } = this.progress;
    Object.assign(this.#before, usage, { durationMs, hasReadConfig, resumes: resumes + 1 });
    this.usage = null;
    this.#heldAnswer = undefined;
    this.#state = "awake";
    io.takeBack();
    this.#control = this.#start(crashes, io);
    return true;
  }

  #progressOf(recorded: ReturnType<RunIo["close"]>, standing: Parked | null, memoryBytes: number): Progress {
    const [usage, before] = [this.usage, this.#before];
    return {
      standing,
      logs: this.#logs,
      logsTruncated: (usage?.logBytes ?? 0) > RUN.logBytes,
      durationMs: before.durationMs + (usage ? (usage.endedMs ?? monotonicMs()) - usage.startedMs : 0),
      wokenAtMs: this.#wokenAtMs(this.#request.earlier),
      usage: {
        cpuMs: before.cpuMs + (usage?.cpuMs ?? 0),
        fuel: before.fuel + (usage?.fuel ?? 0),
        memoryBytes,
        hostCalls: before.hostCalls + (usage?.hostCalls ?? 0),
      },
      recording: { origin: this.#origin ?? Date.now(), seed: this.#seed, ...recorded },
      hasReadConfig: before.hasReadConfig || (usage?.hasReadConfig ?? false),
      links: this.#live?.waits?.pending.linkStates,
      resumes: before.resumes,
    };
  }

  #wokenAtMs(earlier: RunRecord | undefined): number {
    const io = this.#live;
    return earlier && io ? Math.max(Math.round((this.#firstStartedMs ?? io.originMs) - io.originMs), 0) : 0;
  }

  #leave(reason: Failure): void {
    if (this.#isOver) return;
    this.#leaving = reason;
    this.#live?.calls.hold();
    this.quiet();
  }

  /** One of the run's last calls opened something that it would miss. */
  #stay(io: LiveIo): void {
    const answer = this.#heldAnswer;
    this.#leaving = null;
    this.#heldAnswer = undefined;
    io.calls.release();
    if (answer) this.#resume([answer]);
    else this.wake();
  }

  #answer(answer: Wake): void {
    if (this.#leaving) this.#heldAnswer = answer;
    else this.#resume([answer]);
  }

  #resume(wakes: Wake[]): void {
    if (this.#isOver) return;
    this.#state = "awake";
    this.#control.wake(wakes);
  }

  /** While the run is awake, its thread keeps the time, and leaves out how long the run had to wait for it. */
  #setDeadline(): NodeJS.Timeout {
    const { timeout_ms } = this.#request.limits;
    const lastMs = (this.#firstStartedMs ?? 0) + timeout_ms + RUN.threadWaitMs;
    const leftMs = (): number => Math.min((this.usage?.startedMs ?? 0) + timeout_ms, lastMs) - monotonicMs();
    const check = (): void => {
      if (monotonicMs() >= lastMs || (leftMs() <= 0 && !this.isAwake))
        this.#abort(this.#leaving === FAULTED ? FAULTED : this.#timedOut());
      else this.#deadline = this.#setDeadline();
    };
    return setTimeout(check, Math.max(Math.ceil(leftMs()) + 1, this.isAwake ? AWAKE_CHECK_MS : 1));
  }

  /** The message names a call that is under way, since the script may not have awaited it and so not suspect it. */
  #timedOut(): Failure {
    const timeout = limitFailure("timeout", this.#request.limits);
    const call = this.#io?.close().calls.find(({ name, tookMs }) => tookMs === null && !isWait(name));
    if (!call) return timeout;
    const name = call.name.replace(/^platform\./, "").slice(0, 100);
    return { ...timeout, message: `${timeout.message} It was waiting for ${name}(), which it must finish or abort.` };
  }

  /** `lastWake` is one that ends the run. */
  #abort(reason: Failure | Divergence, lastWake?: Wake): void {
    if (this.#isOver) return;
    this.#ending = reason;
    this.#io?.close();
    if (lastWake) this.#control.wake([lastWake]);
    else this.#control.stop();
  }

  #open(): RunIo {
    const { replay } = this.#request;
    this.#io ??= replay ? new ReplayIo(replay, this) : new LiveIo(this.#request, this);
    return this.#io;
  }

  #absorb(usage: Usage | null, output: Output | null, after: "await" | "call" | "end"): void {
    this.usage = usage ?? this.usage;
    this.#firstStartedMs ??= usage?.startedMs;
    this.#seed = usage?.seed ?? this.#seed;
    const shiftMs = Math.round((this.usage?.startedMs ?? 0) - (this.#firstStartedMs ?? 0));
    for (const entry of output?.logs ?? [])
      this.#logs.push(shiftMs ? { ...entry, at_ms: entry.at_ms + shiftMs } : entry);
    if (output || this.#io || after !== "end") this.#open().accept(output, after);
  }

  #classify(reason: Failure): Failure {
    const isFromCall = reason.code === "script_error" && reason.callId !== undefined;
    const code = isFromCall && this.#io?.codeOf(reason.callId as number);
    return code ? { ...reason, code } : reason;
  }
}
