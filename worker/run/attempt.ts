import type { ContractChecker } from "../../catalog/checker/checker.ts";
import type { Plan } from "../../catalog/plan.ts";
import type { Execution, ExecutionView } from "../../core/execution.ts";
import type { Program } from "../../core/program.ts";
import type { SetMember } from "../../core/unordered-set.ts";
import type { Pool } from "../../sandbox/pool/pool.ts";
import { type Outcome, Run, type RunRequest } from "../../sandbox/pool/run.ts";
import { CANCELLED, failure } from "../../sandbox/protocol/failures.ts";
import type { Failure } from "../../sandbox/protocol/messages.ts";
import type { WriteAudit } from "../host/call-audit.ts";
import { Gate } from "../host/gate.ts";
import type { HostDependencies } from "../host/operation.ts";
import type { Programs } from "./programs.ts";

export interface WorkerContext {
  dependencies: HostDependencies;
  pool: Pool;
  programs: Programs;
  checker: ContractChecker;
  engineId: string;
  workerId: string;
  audit: WriteAudit;
}

/** Whoever waits in this process for an execution that skipped the queue. */
export interface Caller {
  untilMs: number;
  resolve(view: ExecutionView): void;
  reject(error: unknown): void;
}

/** The execution has been taken from this worker, or cancelled, and must touch nothing more. */
export class Superseded extends Error {}

/** For an insert's answer. */
export function throwUnlessFirst(isFirst: boolean): void {
  if (!isFirst) throw new Superseded();
}

const OUTDATED = failure("cancelled", "What the run was planned by changed while it waited for a thread.");

/** The state of one try at an execution. `perform` gives it a result, and the worker writes that. */
export class Attempt implements SetMember {
  readonly row: Execution;
  readonly context: WorkerContext;
  readonly beganMs = Date.now();
  place = 0;
  caller: Caller | undefined;
  /** Whether the row is in Postgres, or on its way there. One that skipped the queue starts out unrecorded. */
  recorded: Promise<unknown> | undefined;
  /** Whether it has got there. */
  isStored: boolean;
  hasEffects = false;
  /** Whether the tenant and the request let the input and the record be kept. */
  isKept: boolean;
  /** One that this process has just made for the row. It is good for one try. */
  plan: Plan | undefined;
  replans = 0;
  #effects: Promise<void> | undefined;
  #run: Run | undefined;
  #stoppedFor: Failure | undefined;

  constructor(context: WorkerContext, row: Execution, isRecorded: boolean, plan?: Plan) {
    this.plan = plan;
    this.context = context;
    this.row = row;
    this.recorded = isRecorded ? Promise.resolve() : undefined;
    this.isStored = isRecorded;
    this.isKept = row.spec.record !== false;
  }

  get hasStarted(): boolean {
    return this.#run !== undefined;
  }

  stop(reason: Failure = CANCELLED): void {
    this.#stoppedFor ??= reason;
    this.#run?.cancel(reason);
  }

  /** A run that has not had a thread yet is planned again, so that it cannot start on an old version or grant. */
  outdate(): void {
    this.#run?.withdraw(OUTDATED);
  }

  /** Writes the row of a run that skipped the queue, so that it can be seen, cancelled and recovered. */
  record(): Promise<unknown> {
    const { dependencies, workerId } = this.context;
    this.recorded ??= dependencies.dispatcher.recorder
      .insert({ row: { ...this.row }, workerId, hasEffects: this.hasEffects })
      .then((isFirst) => {
        throwUnlessFirst(isFirst);
        this.isStored = true;
      });
    return this.recorded;
  }

  /** Null where it was withdrawn before it began. */
  async run(request: Omit<RunRequest, "owner">): Promise<Outcome | null> {
    this.#run = new Run(this.context.pool, { owner: this.row.tenantId, ...request });
    if (this.#stoppedFor) this.#run.cancel(this.#stoppedFor);
    const outcome = await this.#run.outcome;
    return outcome.failure === OUTDATED ? null : outcome;
  }

  newGate(plan: Plan, { platform }: Program): Gate {
    const records = { audit: this.context.audit, beforeEffect: () => this.#beforeEffect() };
    return new Gate(this.context.dependencies, this.row, plan, records, platform);
  }

  #beforeEffect(): Promise<void> {
    const mark = async (): Promise<void> => {
      const wasRecorded = this.recorded !== undefined;
      this.hasEffects = !wasRecorded;
      await this.record();
      if (wasRecorded && !(await this.context.dependencies.dispatcher.recorder.markEffects(this.row)))
        throw new Superseded();
      this.hasEffects = true;
    };
    this.#effects ??= mark();
    return this.#effects;
  }
}
