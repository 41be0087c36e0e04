// An ordinary run: plan it, check what it must hold, run it against the gate, and keep its record.

import { configFor } from "../../catalog/config.ts";
import { type Plan, planFor } from "../../catalog/plan.ts";
import { openInput } from "../../catalog/urls.ts";
import type { ExecutionError } from "../../core/execution.ts";
import { writeJson } from "../../core/json.ts";
import type { RunRequest } from "../../sandbox/run/run.ts";
import type { Gate } from "../host/gate.ts";
import { CallError } from "../host/operation.ts";
import type { Attempt } from "./attempt.ts";
import { conclude, recordOf } from "./conclusion.ts";
import { compileError, schemaMismatch } from "./errors.ts";
import { invocationOf, type Precondition, preconditionsOf } from "./invocation.ts";

/** The script cannot run as things stand, through no fault of the service. */
export class CannotRun extends Error {
  readonly error: ExecutionError;

  constructor(error: ExecutionError) {
    super(error.message);
    this.error = error;
  }
}

/** Fills in the row's result. False where it has to be planned again. */
export async function execute(attempt: Attempt): Promise<boolean> {
  const { row } = attempt;
  const { programs, dependencies, engineId } = attempt.context;
  const plan = attempt.plan ?? (await planFor(dependencies.catalog, row));
  attempt.plan = undefined;
  attempt.isKept &&= plan.tenant.record;
  row.version = plan.version?.version ?? null;
  const prepared = await programs.get(row, plan);
  row.hash = prepared.hash;
  if (!prepared.ok) throw new CannotRun(compileError(prepared));
  const config = await checkedConfig(attempt, plan);

  let gate: Gate | undefined;
  let runsAgain = false;
  const invocation = invocationOf(row.spec, plan);
  try {
    for (const precondition of preconditionsOf(row.spec, plan, invocation, prepared.libraries)) {
      gate ??= attempt.newGate(plan, prepared.program);
      admitOrFail(gate, precondition);
    }
    // Twice at most, or a stream of changes could keep it from ever starting.
    if (!dependencies.catalog.lease.isFresh(row.tenantId, plan.epoch) && attempt.replans++ < 2) return false;
    const host: RunRequest["host"] = (call, signal) => {
      gate ??= attempt.newGate(plan, prepared.program);
      return gate.answer(call, signal);
    };
    const variant = prepared.variants.choose(plan, config);
    const input = openInput(dependencies.catalog.keyring, row);
    const source = prepared.variants.get(variant);
    const outcome = await attempt.run(plan, { source, invocation, input, config, host });
    runsAgain = !outcome;
    if (!outcome) return false;
    await conclude(row, plan, prepared, outcome, attempt.context.checker);
    if (attempt.isKept) row.record = recordOf(engineId, plan, prepared, variant, config, outcome);
    return true;
  } finally {
    if (gate) await gate.close(runsAgain);
  }
}

function admitOrFail(gate: Gate, { name, need, what }: Precondition): void {
  try {
    gate.admit(name, need, what);
  } catch (error) {
    if (!(error instanceof CallError)) throw error;
    throw new CannotRun({ code: "capability_denied", name: error.error.name, message: error.message });
  }
}

/** The config that the run sees. Its input is checked too, since another version may have been released meanwhile. */
async function checkedConfig({ row, context }: Attempt, plan: Plan): Promise<string | null> {
  const { script, version } = plan;
  if (!script || !version) return null;
  const problems =
    row.spec.checkedFor === version.version ? [] : await context.checker.inputProblems(plan, row.spec, row.input);
  if (problems.length > 0) throw new CannotRun(schemaMismatch("input", version.version, problems));
  if (!version.manifest.config) return script.config;
  const config = configFor(version.manifest, script.config);
  if (!config.ok) throw new CannotRun(schemaMismatch("config", version.version, config.errors));
  return writeJson(config.values);
}
