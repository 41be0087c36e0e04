import type { ContractChecker } from "../../catalog/checker/checker.ts";
import type { Plan } from "../../catalog/plan.ts";
import type { SetMember } from "../../core/concurrency/unordered-set.ts";
import { charsOf, codeOf, type Execution, type ExecutionView } from "../../core/execution.ts";
import { RUN, SANDBOX } from "../../core/limits.ts";
import { type Span, tracerFor } from "../../core/tracing.ts";
import type { StatusCounts } from "../../db/executions/status-counts.ts";
import { CANCELLED, failure } from "../../sandbox/protocol/failures.ts";
import type { Failure } from "../../sandbox/protocol/messages.ts";
import type { Crashes, Runner } from "../../sandbox/protocol/runner.ts";
import { Gate, type GateOptions } from "../host/gate.ts";
import type { HostDependencies } from "../host/operation.ts";
import type { Outcome, Progress } from "../run/outcome.ts";
import type { SandboxRequest } from "../run/request.ts";
import { HANDED_OVER, mayStartAgain, Run } from "../run/run.ts";
import type { Configs } from "./configs.ts";
import { type Checkpoint, Journal, type JournalContext } from "./journal.ts";
import { PendingWrites, type PendingWritesContext } from "./pending-writes.ts";
import type { Programs } from "./programs.ts";
import { attemptAttributes } from "./span-attributes.ts";

/** What a worker shares between all of its attempts. */
export interface WorkerContext extends PendingWritesContext, JournalContext {
  dependencies: HostDependencies;
  sandbox: Runner;
  programs: Programs;
  configs: Configs;
  checker: ContractChecker;
  engineId: string;
  waitingCounts: StatusCounts;
}

/** Someone in this process who waits for an execution on a fast path. */
export interface Caller {
  untilMs: number;
  resolve(view: ExecutionView): void;
  reject(error: unknown): void;
}

const LIVE_LOGS_MS = 2_000;

const OUTDATED = failure("cancelled", "What the run was planned by changed while it waited for a thread.");
/** Nobody has cancelled such a run, so if its row turns out to be this attempt's after all, the run goes on elsewhere. */
export const NOT_STORED = failure("worker_lost", "The run's row could not be stored or found.", "WorkerLostError");
const GIVEN_UP = failure(
  "worker_lost",
  `The run was given up: its sandbox process was lost ${SANDBOX.blamedCrashes} times while it was computing.`,
  "WorkerLostError",
);

/** One worker's try at one execution, from taking it on until its row is written. */
export class Attempt implements SetMember {
  readonly row: Execution;
  readonly context: WorkerContext;
  readonly route: "queue" | "fast path";
  readonly beganMs = Date.now();
  readonly inputBytes: number;
  readonly writes: PendingWrites;
  readonly journal: Journal;
  readonly span: Span | undefined;
  /** The log of the execution's earlier segments. */
  readonly earlierLogs: string | null;
  place = 0;
  caller: Caller | undefined;
  /** False if the tenant or the request has turned off the keeping of inputs and records. */
  keepsRecord: boolean;
  /** A plan that this process has just made for the row. It is used only once. */
  plan: Plan | undefined;
  replans = 0;
  /** How often the execution has been parked before. */
  earlierParks = 0;
  /** The run is lost, and it would not be safe to try it again unasked. */
  isGivenUp = false;
  /** How many signals the execution had been sent when they were last read. */
  seenSignals = 0;
  isHandedOver = false;
  /** Set if this attempt ends by parking the run. */
  parking: { dueMs: number; seenSignals: number | undefined } | undefined;
  /** Set if the run has saved its heap, which is stored after the park. */
  storeHeap: (() => Promise<void>) | undefined;
  /** Gives the log lines of the segment that is running, as the items of a JSON list. */
  linesOf: ((progress: Progress) => string | undefined) | undefined;
  /** How many of those lines have been stored for showing, and from when more may be. */
  readonly #shown = { lines: 0, nextMs: this.beganMs + LIVE_LOGS_MS / 4 };
  /** Null once the attempt has ended. */
  #cleanUps: (() => void)[] | null = [];
  #crashes: Crashes | undefined;
  #run: Run | undefined;
  #stoppedFor: Failure | undefined;

  constructor(context: WorkerContext, row: Execution, route: Attempt["route"], plan?: Plan) {
    this.context = context;
    this.row = row;
    this.route = route;
    this.plan = plan;
    this.span = tracerFor(row.trace)?.start("attempt", row.trace, { kind: "consumer" });
    this.inputBytes = charsOf(row);
    this.earlierLogs = row.logs;
    this.journal = new Journal(context, row);
    this.writes = new PendingWrites(context, row, route === "queue" ? "stored" : "unwritten", this.journal, (value) => {
      this.caller?.resolve({ ...row, value });
      context.dependencies.dispatcher.replies.announce(row.id);
    });
    this.keepsRecord = row.spec.record !== false;
  }

  /** Runs the task once the row has been written, or has failed to be. */
  atEnd(task: () => void): void {
    if (this.#cleanUps) this.#cleanUps.push(task);
    else task();
  }

  end(): void {
    for (const task of this.#cleanUps ?? []) task();
    this.#cleanUps = null;
    this.journal.close();
    this.span?.end(attemptAttributes(this.row), codeOf(this.row.error));
  }

  /** Now and then, stores the lines that a long run has logged, for whoever is watching it. */
  showLogs(nowMs: number): void {
    const [run, shown] = [this.#run, this.#shown];
    if (!run || nowMs < shown.nextMs || run.logCount === shown.lines || this.writes.rowState !== "stored") return;
    const lines = this.linesOf?.(run.progress);
    Object.assign(shown, { lines: run.logCount, nextMs: Number.POSITIVE_INFINITY });
    if (!lines) return;
    // The logs of earlier segments may be ten times as large.
    const earlier =
      this.earlierLogs && this.earlierLogs.length <= RUN.logBytes ? `${this.earlierLogs.slice(0, -1)},` : "[";
    const again = (): void => {
      shown.nextMs = Date.now() + LIVE_LOGS_MS;
    };
    this.context.store.storeLogs(this.row, `${earlier}${lines}]`).then(again, again);
  }

  lookForSignals(): void {
    this.#run?.lookForSignals();
  }

  /** Whether it has a thread or has yet to get one, rather than waiting for a call or a timer. */
  get isAwake(): boolean {
    return this.#run?.isAwake ?? true;
  }

  stop(reason: Failure = CANCELLED): void {
    this.#stoppedFor ??= reason;
    this.#run?.cancel(reason);
  }

  /** Asks the run to leave at its next await, for another worker. A replay has no record to go on from. */
  handOver(): void {
    if (this.row.trigger !== "replay") this.#run?.handOver();
  }

  /** A run that has not had a thread yet is planned again, so that it cannot start on an old version or grant. */
  replanIfUnstarted(): void {
    this.#run?.withdraw(OUTDATED);
  }

  /**
   * Resolves to null if the run must start afresh: its plan is outdated, its saved heap does not fit, or its process
   * crashed before any side effect and it could not go on from its record.
   */
  async run(
    { tenant, limits }: Plan,
    request: SandboxRequest,
    checkpointOf?: (progress: Progress) => Checkpoint,
  ): Promise<Outcome | null> {
    const isDedicated = tenant.limits.isolation === "dedicated";
    const { sandbox } = this.context;
    const run = new Run(sandbox, { tenantId: tenant.id, limits, isDedicated, crashes: this.#crashes, ...request });
    this.#run = run;
    this.journal.checkpoint = checkpointOf && (() => checkpointOf(run.progress));
    if (this.#stoppedFor) run.cancel(this.#stoppedFor);
    const outcome = await run.outcome;
    this.journal.checkpoint = undefined;
    this.isHandedOver = outcome.failure === HANDED_OVER;
    const { crashes } = outcome;
    if (request.heap && outcome.failure?.code === "diverged" && !this.writes.hasCheckpoints) {
      this.journal.forgetHeap();
      return null;
    }
    if (!crashes) return outcome.failure === OUTDATED ? null : outcome;
    this.#crashes = crashes;
    this.isGivenUp = crashes.blamed >= SANDBOX.blamedCrashes;
    if (this.isGivenUp) return { ...outcome, failure: GIVEN_UP };
    return !this.writes.hasCheckpoints && mayStartAgain(crashes) ? null : outcome;
  }

  newGate(plan: Plan, options?: GateOptions): Gate {
    return new Gate(this.context.dependencies, this.row, plan, this.writes, { ...options, trace: this.span?.trace });
  }
}
