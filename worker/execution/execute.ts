// An ordinary run, or the next stretch of a parked one: plan it, check what it must hold, run it against the gate, and
// keep its record.

import { type Plan, planFor } from "../../catalog/plan.ts";
import { findHeld } from "../../catalog/rights.ts";
import { openInput } from "../../catalog/urls.ts";
import type { Gate } from "../host/gate.ts";
import { CallError } from "../host/operation.ts";
import type { RunRequest } from "../run/run.ts";
import type { Attempt } from "./attempt.ts";
import { CannotRun, compileError, schemaMismatch } from "./errors.ts";
import { EVAL_USE, invocationOf, type Precondition, preconditionsOf } from "./invocation.ts";
import { writeRecord } from "./record-text.ts";
import { conclude, parkedRecordOf, recordOf } from "./result.ts";
import { hold, park } from "./settlement.ts";
import type { Variant } from "./variants.ts";
import { PostgresWaitStore } from "./wait-store.ts";
import { checkCode, isDisabled, planAtItsVersion, programHashOf, readEarlier, withItsApp } from "./waking.ts";

/** Fills in the row's result, or parks it. False where it has to be planned again. */
export async function execute(attempt: Attempt): Promise<boolean> {
  const { row, lastPark } = attempt;
  const { programs, dependencies, engineId } = attempt.context;
  const { catalog } = dependencies;
  const earlier = lastPark && (await readEarlier(catalog, row.tenantId, lastPark.record));
  const before = earlier?.record;
  if (before?.parked && (await isDisabled(catalog, row))) {
    hold(attempt, before.parked);
    return true;
  }
  const plan = attempt.plan ?? (await (before ? planAtItsVersion : planFor)(catalog, row));
  attempt.plan = undefined;
  attempt.isKept &&= plan.tenant.record;
  row.version = plan.version?.version ?? null;
  const firstPlan = before ? await withItsApp(catalog, plan, before) : plan;
  const prepared = await programs.get(row, firstPlan);
  if (before && prepared.ok) checkCode(prepared, row.hash, before);
  row.hash = prepared.hash;
  if (!prepared.ok) throw new CannotRun(compileError(prepared));
  const config = before ? (before.config ?? null) : await checkedConfig(attempt, plan);

  const waitStore = prepared.variants.mayWait ? new PostgresWaitStore(attempt, plan.tenant, earlier) : undefined;
  let gate: Gate | undefined;
  const openGate = (): Gate => (gate ??= attempt.newGate(plan, waitStore?.carried));
  const invocation = invocationOf(row.spec, plan);
  const variant: Variant = before
    ? { evaluation: before.eval && "granted", env: before.env }
    : prepared.variants.choose(plan, config);
  let outcome: Awaited<ReturnType<Attempt["run"]>> | undefined;
  try {
    for (const precondition of preconditionsOf(row.spec, plan, invocation, prepared.libraries)) {
      // What a woken run still holds has been audited.
      if (!before || !findHeld(plan.rights, precondition.need)) admitOrFail(openGate(), precondition);
    }
    if (before?.eval && !findHeld(plan.rights, EVAL_USE.need)) admitOrFail(openGate(), EVAL_USE);
    // Twice at most, or a stream of changes could keep it from ever starting.
    if (!catalog.lease.isFresh(row.tenantId, plan.epoch) && attempt.replans++ < 2) return false;
    const host: RunRequest["host"] = (call, signal) => openGate().answer(call, signal);
    const input = openInput(catalog.keyring, row);
    outcome = await attempt.run(plan, {
      source: prepared.variants.get(variant),
      invocation,
      input,
      config,
      host,
      waitStore,
    });
    if (!outcome) return false;
    await conclude(row, firstPlan, prepared, outcome, attempt.context.checker);
  } finally {
    if (gate) await gate.close(outcome === null, Boolean(outcome?.parked));
  }
  if (!attempt.isKept && !outcome.parked) return true;
  const record = recordOf(engineId, firstPlan, prepared, variant, config, outcome, before);
  if (outcome.parked && waitStore) {
    const parked = { ...outcome.parked, carried: waitStore.carried, program: programHashOf(prepared) };
    row.record = await writeRecord(catalog.keyring, row, parkedRecordOf(record, parked, outcome, before));
    park(attempt, outcome.parked);
  } else row.record = await writeRecord(catalog.keyring, row, record);
  return true;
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
  return context.configs.resolve(plan, version, script.config);
}
