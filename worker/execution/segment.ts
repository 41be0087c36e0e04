// A segment is one part of a run: from its start or its last wake, to its end or its next park. Workers and the CLI's
// local runs both go through here.

import type { ContractChecker } from "../../catalog/checker/checker.ts";
import type { Plan } from "../../catalog/plan.ts";
import { findHeld } from "../../catalog/rights.ts";
import type { Execution } from "../../core/execution.ts";
import type { Carried, RunRecord } from "../../core/record.ts";
import type { Gate } from "../host/gate.ts";
import { CallError } from "../host/operation.ts";
import type { Outcome, RunRequest, SandboxRequest } from "../run/run.ts";
import type { WaitStore } from "../run/wait-store.ts";
import { CannotRun } from "./errors.ts";
import { EVAL_USE, invocationOf, type Precondition, preconditionsOf } from "./invocation.ts";
import type { Runnable } from "./programs.ts";
import { fillResult, recordOf } from "./result.ts";
import type { Variant } from "./variants.ts";
import { programHashOf } from "./waking.ts";

export interface Segment {
  row: Execution;
  /** Decides what the run may do. */
  plan: Plan;
  /** The same plan, but with the revision of the app that the run began under. */
  firstPlan: Plan;
  runnable: Runnable;
  input: string | null;
  config: string | null;
  /** Only for a script that may wait. */
  waitStore: (WaitStore & { carried: Carried }) | undefined;
  engineId: string;
  checker: ContractChecker;
  openGate(): Gate;
  /** Resolves to null if the segment has to be started afresh. */
  run(request: SandboxRequest): Promise<Outcome | null>;
}

/** Runs the segment and fills in its row. Resolves to null if it has to be started afresh. */
export async function runSegment(segment: Segment): Promise<{ outcome: Outcome; record: RunRecord } | null> {
  const { row, plan, firstPlan, runnable, input, config, waitStore } = segment;
  const earlier = waitStore?.earlier?.record;
  const invocation = invocationOf(row.spec, plan);
  const variant: Variant = earlier
    ? { evaluation: earlier.eval && "granted", env: earlier.env }
    : runnable.variants.choose(plan, config);
  // Many runs make no call, so the gate is opened on first use.
  let gate: Gate | undefined;
  const gateOf = (): Gate => (gate ??= segment.openGate());
  let outcome: Outcome | null | undefined;
  try {
    const preconditions = preconditionsOf(row.spec, plan, invocation, runnable.libraries);
    for (const precondition of earlier?.eval ? [...preconditions, EVAL_USE] : preconditions) {
      // A woken run is checked again, but a grant that it still holds was audited in its first segment.
      if (!earlier || !findHeld(plan.rights, precondition.need)) admitOrFail(gateOf(), precondition);
    }
    const host: RunRequest["host"] = (call, signal) => gateOf().answer(call, signal);
    outcome = await segment.run({ source: runnable.variants.get(variant), invocation, input, config, host, waitStore });
    if (!outcome) return null;
    await fillResult(row, firstPlan, runnable, outcome, segment.checker);
  } finally {
    if (gate) await gate.close(outcome === null, Boolean(outcome?.parked));
  }

  const record = recordOf(segment.engineId, firstPlan, runnable, variant, config, outcome, earlier);
  if (outcome.parked && waitStore) {
    const cpuMs = Math.round(((earlier?.parked?.cpuMs ?? 0) + outcome.usage.cpuMs) * 1_000) / 1_000;
    record.parks = (record.parks ?? 0) + 1;
    record.parked = { ...outcome.parked, carried: waitStore.carried, program: programHashOf(runnable), cpuMs };
  }
  return { outcome, record };
}

function admitOrFail(gate: Gate, { name, need, what }: Precondition): void {
  try {
    gate.admit(name, need, what);
  } catch (error) {
    if (!(error instanceof CallError)) throw error;
    throw new CannotRun({ code: "capability_denied", name: error.error.name, message: error.message });
  }
}
