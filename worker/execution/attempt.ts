import type { ContractChecker } from "../../catalog/checker/checker.ts";
import type { Plan } from "../../catalog/plan.ts";
import type { SetMember } from "../../core/concurrency/unordered-set.ts";
import type { Execution, ExecutionView } from "../../core/execution.ts";
import { SANDBOX } from "../../core/limits.ts";
import type { Carried } from "../../core/record.ts";
import type { TenantCounter } from "../../queue/dispatch/shares.ts";
import { CANCELLED, failure } from "../../sandbox/protocol/failures.ts";
import type { Failure } from "../../sandbox/protocol/messages.ts";
import type { Runner, Suspicion } from "../../sandbox/protocol/runner.ts";
import { Gate } from "../host/gate.ts";
import type { HostDependencies } from "../host/operation.ts";
import { type Outcome, Run, type RunRequest } from "../run/run.ts";
import type { Configs } from "./configs.ts";
import { PendingWrites, type PendingWritesContext } from "./pending-writes.ts";
import type { Programs } from "./programs.ts";
import type { WaitingCount } from "./waiting-count.ts";

export interface WorkerContext extends PendingWritesContext {
  dependencies: HostDependencies;
  sandbox: Runner;
  programs: Programs;
  configs: Configs;
  checker: ContractChecker;
  engineId: string;
  waitingCount: WaitingCount;
  /** What runs that may wait hold in records, beyond what any run may. */
  recordBytes: TenantCounter;
}

/** Whoever waits in this process for an execution that skipped the queue. */
export interface Caller {
  untilMs: number;
  resolve(view: ExecutionView): void;
  reject(error: unknown): void;
}

const OUTDATED = failure("cancelled", "What the run was planned by changed while it waited for a thread.");
const KILLER = failure(
  "worker_lost",
  `The run was given up: its sandbox process was lost ${SANDBOX.kills} times while nothing else ran there.`,
  "WorkerLostError",
);

/** The state of one try at an execution. `perform` gives it a result, and the worker writes that. */
export class Attempt implements SetMember {
  readonly row: Execution;
  readonly context: WorkerContext;
  readonly beganMs = Date.now();
  place = 0;
  caller: Caller | undefined;
  /** It came from the queue, with a row. */
  readonly isClaimed: boolean;
  readonly journal: PendingWrites;
  /** Whether the tenant and the request let the input and the record be kept. */
  isKept: boolean;
  /** One that this process has just made for the row. It is good for one try. */
  plan: Plan | undefined;
  replans = 0;
  /** It is what ends the sandbox's processes, so nothing may run it again. */
  isGivenUp = false;
  /** What the row held when it was last parked, if it has been. */
  readonly lastPark:
    | (Pick<Execution, "version" | "logs" | "logsTruncated" | "durationMs"> & { record: string })
    | undefined;
  /** How many signals it had been sent at its last look. */
  seenSignals = 0;
  /** Set where this attempt parks it. */
  parking: { dueMs: number; seenSignals: number | undefined } | undefined;
  /** Null once they have been done. */
  #endings: (() => void)[] | null | undefined;
  #suspicion: Suspicion | undefined;
  #run: Run | undefined;
  #stoppedFor: Failure | undefined;

  constructor(context: WorkerContext, row: Execution, isClaimed: boolean, plan?: Plan) {
    this.plan = plan;
    this.context = context;
    this.row = row;
    this.isClaimed = isClaimed;
    this.journal = new PendingWrites(context, row, isClaimed, (value) => {
      this.caller?.resolve({ ...row, value });
      context.dependencies.dispatcher.replies.announce(row.id);
    });
    this.isKept = row.spec.record !== false;
    if (row.record === null) return;
    const { version, logs, logsTruncated, durationMs, record } = row;
    this.lastPark = { version, logs, logsTruncated, durationMs, record };
  }

  /** For once its row has been written, or cannot be. */
  atEnd(task: () => void): void {
    if (this.#endings === null) task();
    else this.#endings = [...(this.#endings ?? []), task];
  }

  end(): void {
    if (this.#endings) for (const task of this.#endings) task();
    this.#endings = null;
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

  /** A run that has not had a thread yet is planned again, so that it cannot start on an old version or grant. */
  outdate(): void {
    this.#run?.withdraw(OUTDATED);
  }

  /** Null where it is to be run again: it was withdrawn before it began, or lost its process before any side effect. */
  async run(
    { tenant, limits }: Plan,
    request: Pick<RunRequest, "source" | "invocation" | "input" | "config" | "host" | "replay" | "waitStore">,
  ): Promise<Outcome | null> {
    const isDedicated = tenant.limits.isolation === "dedicated";
    const { sandbox } = this.context;
    this.#run = new Run(sandbox, { tenantId: tenant.id, limits, isDedicated, suspicion: this.#suspicion, ...request });
    if (this.#stoppedFor) this.#run.cancel(this.#stoppedFor);
    const outcome = await this.#run.outcome;
    const { suspicion } = outcome;
    if (!suspicion) return outcome.failure === OUTDATED ? null : outcome;
    this.#suspicion = suspicion;
    this.isGivenUp = suspicion.kills >= SANDBOX.kills;
    if (this.isGivenUp) return { ...outcome, failure: KILLER };
    return this.journal.wantsEffects || suspicion.losses >= SANDBOX.losses ? outcome : null;
  }

  newGate(plan: Plan, carried?: Carried): Gate {
    return new Gate(this.context.dependencies, this.row, plan, this.journal, carried);
  }
}
