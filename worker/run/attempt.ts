import { configFor, inputProblems } from "../../catalog/contract.ts";
import { type Plan, planFor } from "../../catalog/plan.ts";
import { Refusal } from "../../core/errors.ts";
import type { Execution, ExecutionError, ExecutionView } from "../../core/execution.ts";
import { writeJson } from "../../core/json.ts";
import type { SetMember } from "../../core/unordered-set.ts";
import type { Pool } from "../../sandbox/pool/pool.ts";
import { type Outcome, Run, type RunRequest } from "../../sandbox/pool/run.ts";
import { CANCELLED, failure } from "../../sandbox/protocol/failures.ts";
import type { Failure } from "../../sandbox/protocol/messages.ts";
import type { WriteAudit } from "../host/call-audit.ts";
import { Gate } from "../host/gate.ts";
import { CallError, type HostDependencies } from "../host/operation.ts";
import { conclude, fail, recordOf } from "./conclusion.ts";
import { compileError, schemaMismatch } from "./errors.ts";
import { inspect } from "./inspection.ts";
import { invocationOf, preconditionsOf } from "./invocation.ts";
import type { Programs } from "./programs.ts";
import { replay } from "./replay.ts";

export interface WorkerContext {
  dependencies: HostDependencies;
  pool: Pool;
  programs: Programs;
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

/** The script cannot run as things stand, through no fault of the service. */
class CannotRun extends Error {
  readonly error: ExecutionError;

  constructor(error: ExecutionError) {
    super(error.message);
    this.error = error;
  }
}

/** One try at an execution, from its plan to its result. Writing that result is the worker's part. */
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
  #effects: Promise<void> | undefined;
  #plan: Plan | undefined;
  #run: Run | undefined;
  #replans = 0;
  #stoppedFor: Failure | undefined;

  /** `plan` is one that this process has just made for the row. */
  constructor(context: WorkerContext, row: Execution, isRecorded: boolean, plan?: Plan) {
    this.#plan = plan;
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

  /** Fills in the row's result. It throws only for a fault of the service's. */
  async perform(): Promise<void> {
    try {
      if (this.row.trigger === "deploy") await inspect(this);
      else if (this.row.trigger === "replay") await replay(this);
      else while (!(await this.#execute()));
    } catch (error) {
      if (error instanceof CannotRun) fail(this.row, error.error);
      else if (error instanceof Refusal && (error.code === "not_found" || error.code === "conflict")) {
        fail(this.row, { code: "script_error", name: "Error", message: error.message });
      } else throw error;
    }
  }

  /** Null where it was withdrawn before it began. */
  async run(request: Omit<RunRequest, "owner">): Promise<Outcome | null> {
    this.#run = new Run(this.context.pool, { owner: this.row.tenantId, ...request });
    if (this.#stoppedFor) this.#run.cancel(this.#stoppedFor);
    const outcome = await this.#run.outcome;
    return outcome.failure === OUTDATED ? null : outcome;
  }

  newGate(plan: Plan): Gate {
    const records = { audit: this.context.audit, beforeEffect: () => this.#beforeEffect() };
    return new Gate(this.context.dependencies, this.row, plan, records);
  }

  /** False where it has to be planned again. */
  async #execute(): Promise<boolean> {
    const { row } = this;
    const { programs, dependencies, engineId } = this.context;
    const plan = this.#plan ?? (await planFor(dependencies.catalog, row));
    this.#plan = undefined;
    this.isKept &&= plan.tenant.record;
    row.version = plan.version?.version ?? null;
    const prepared = await programs.get(row, plan);
    row.hash = prepared.hash;
    if (!prepared.ok) throw new CannotRun(compileError(prepared));
    const config = checkedConfig(row, plan);

    let gate: Gate | undefined;
    const invocation = invocationOf(row.spec, plan);
    try {
      for (const { name, need, what } of preconditionsOf(row.spec, plan, invocation, prepared.libraries)) {
        gate ??= this.newGate(plan);
        await gate.admit(name, need, what).catch(asCannotRun);
      }
      // Twice at most, or a stream of changes could keep it from ever starting.
      if (!dependencies.catalog.lease.isFresh(row.tenantId, plan.epoch) && this.#replans++ < 2) return false;
      const host: RunRequest["host"] = (call, signal) => {
        gate ??= this.newGate(plan);
        return gate.answer(call, signal);
      };
      const { pooled } = prepared;
      const outcome = await this.run({ pooled, limits: plan.limits, invocation, input: row.input, config, host });
      if (!outcome) return false;
      conclude(row, plan, prepared, outcome);
      if (this.isKept) row.record = recordOf(engineId, plan, prepared, config, outcome);
      return true;
    } finally {
      if (gate) await gate.close();
    }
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

function asCannotRun(error: unknown): never {
  if (!(error instanceof CallError)) throw error;
  throw new CannotRun({ code: "capability_denied", name: error.error.name, message: error.message });
}

/** The config that the run sees. Its input is checked too, since another version may have been released meanwhile. */
function checkedConfig(row: Execution, { script, version }: Plan): string | null {
  if (!script || !version) return null;
  const problems = row.spec.checkedFor === version.version ? [] : inputProblems(version.manifest, row.spec, row.input);
  if (problems.length > 0) throw new CannotRun(schemaMismatch("input", version.version, problems));
  if (!version.manifest.config) return script.config;
  const config = configFor(version.manifest, script.config);
  if (!config.ok) throw new CannotRun(schemaMismatch("config", version.version, config.errors));
  return writeJson(config.values);
}
