// A segment is one part of a run: from its start, or from where its record stands, until it ends, parks or is
// interrupted. Workers and the CLI's local runs both go through here.

import type { ContractChecker } from "../../catalog/checker/checker.ts";
import type { Plan } from "../../catalog/plan.ts";
import { findHeld } from "../../catalog/rights.ts";
import type { Execution } from "../../core/execution.ts";
import { RUN } from "../../core/limits.ts";
import type { Carried, RunRecord } from "../../core/record.ts";
import type { JoinedRecord } from "../../core/record-pieces.ts";
import type { Gate, GateOptions } from "../host/gate.ts";
import { CallError, type Ending } from "../host/operation.ts";
import type { Outcome, Progress } from "../run/outcome.ts";
import { bytesOfCall, bytesOfRecord, type RecordKeeper } from "../run/recorder.ts";
import type { SandboxRequest } from "../run/request.ts";
import type { Holdings } from "../run/run-io.ts";
import type { WaitStore } from "../run/wait-store.ts";
import { CannotRun } from "./errors.ts";
import { EVAL_USE, invocationOf, type Precondition, preconditionsOf } from "./invocation.ts";
import type { Checkpoint } from "./journal.ts";
import type { Runnable } from "./programs.ts";
import { addUsage, fillResult, logLines, recordOf } from "./result.ts";
import { abridge, type SavedHeap } from "./saved-heaps.ts";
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
  earlier: JoinedRecord | undefined;
  keeper: RecordKeeper;
  /** Only for a script that may wait. */
  waitStore: ((carried: Carried) => WaitStore) | undefined;
  /** Without it, no call needs approval. */
  whyNotPark?(carried: Carried): Promise<string | undefined>;
  engineId: string;
  checker: ContractChecker;
  openGate(options: GateOptions): Gate;
  /** Resolves to null if the segment has to be started afresh. */
  run(request: SandboxRequest, checkpointOf: (progress: Progress) => Checkpoint): Promise<Outcome | null>;
}

export interface SegmentResult {
  outcome: Outcome;
  /** There is none if the run was stopped before it had done anything to go on from. */
  record: RunRecord | undefined;
  saved?: SavedHeap | undefined;
}

function endingOf(outcome: Outcome | null): Ending {
  if (outcome?.standing) return outcome.parked && outcome.awaited.length === 0 ? "parked" : "interrupted";
  return outcome && outcome.failure?.code !== "worker_lost" ? "ended" : "restarted";
}

/** Runs the segment and fills in its row. Resolves to null if it has to be started afresh. */
export async function runSegment(segment: Segment): Promise<SegmentResult | null> {
  const { row, plan, firstPlan, runnable, input, config, keeper, whyNotPark } = segment;
  const { record: earlier, heap } = segment.earlier ?? {};
  const isResumed = earlier !== undefined && !segment.earlier?.isAtPark;
  const [carried, notes] = [earlier?.parked?.carried ?? {}, earlier?.notes ?? []];
  const invocation = invocationOf(row.spec, plan);
  const variant: Variant = earlier
    ? { evaluation: earlier.eval && "granted", env: earlier.env }
    : runnable.variants.choose(plan, config);

  // Many runs make no call, so the gate is opened on first use.
  let gate: Gate | undefined;
  const gateOf = (): Gate =>
    (gate ??= segment.openGate({
      carried,
      notes,
      earlier: segment.earlier,
      keeper,
      ...(whyNotPark && { whyNotPark: () => whyNotPark(carried) }),
    }));
  const holdings: Holdings = {
    isMovable: () => gate?.isMovable() ?? true,
    arrived: (withinMs) => gate?.arrived(withinMs),
  };

  function recordAt(progress: Progress, isParked: boolean): RunRecord {
    const record = recordOf(segment.engineId, firstPlan, runnable, variant, progress, earlier);
    const resumes = (earlier?.resumes ?? 0) + Number(isResumed) + progress.resumes;
    if (resumes > 0) record.resumes = resumes;
    if (notes.length > 0) record.notes = notes;
    if ((progress.hasReadConfig || isParked) && config !== null) record.config = config;
    if (isParked) Object.assign(record, { parks: (record.parks ?? 0) + 1, logChars: row.logs?.length ?? 0 });
    if (!progress.standing) return record;
    const cpuMs = Math.round(((earlier?.parked?.cpuMs ?? 0) + progress.usage.cpuMs) * 1_000) / 1_000;
    record.parked = { ...progress.standing, carried, program: programHashOf(runnable), cpuMs };
    return record;
  }

  let loggedLines = 0;
  function checkpointOf(progress: Progress): Checkpoint {
    const logs = logLines(row, runnable, progress, loggedLines);
    loggedLines = progress.logs.length;
    return { record: recordAt(progress, false), row: addUsage({ ...row }, progress), logs };
  }

  let outcome: Outcome | null = null;
  try {
    const preconditions = preconditionsOf(row.spec, plan, invocation, runnable.libraries);
    for (const precondition of earlier?.eval ? [...preconditions, EVAL_USE] : preconditions) {
      // A woken run is checked again, but a grant that it still holds was audited in its first segment.
      if (!earlier || !findHeld(plan.rights, precondition.need)) admitOrFail(gateOf(), precondition);
    }
    if (isResumed) await gateOf().resume();
    const host: SandboxRequest["host"] = (call, signal) => gateOf().answer(call, signal);
    const [source, waitStore] = [runnable.variants.get(variant), segment.waitStore?.(carried)];
    const request = { source, invocation, input, config, host, holdings, earlier, heap, keeper, waitStore };
    outcome = await segment.run(request, checkpointOf);
    if (!outcome) return null;
    await fillResult(row, firstPlan, runnable, outcome, segment.checker);
  } finally {
    if (gate) await gate.close(endingOf(outcome));
  }

  if (endingOf(outcome) === "restarted") return { outcome, record: undefined };
  const record = recordAt(outcome, endingOf(outcome) === "parked");
  const isOnlyForReplay = !earlier && !row.hasEffects && !segment.waitStore && !outcome.standing;
  const saved = outcome.savedHeap && { record: abridge(record), heap: outcome.savedHeap };
  return { outcome, record: isOnlyForReplay ? shortened(record) : record, saved };
}

/** A run that never needed its record to go on does not pay for storing a large one. */
function shortened(record: RunRecord): RunRecord {
  if (!record.calls && !record.clock && !record.borrowed) return record;
  if (bytesOfRecord(record) <= RUN.recordBytes) return record;
  let bytes = 0;
  const calls = record.calls?.filter((call) => {
    bytes += bytesOfCall(call);
    return bytes <= RUN.recordBytes;
  });
  const { order, clock, borrowed, ...rest } = record;
  return { ...rest, ...(calls && { calls }), isCut: true };
}

function admitOrFail(gate: Gate, { name, need, what }: Precondition): void {
  try {
    gate.admit(name, need, what);
  } catch (error) {
    if (!(error instanceof CallError)) throw error;
    throw new CannotRun({ code: "capability_denied", name: error.error.name, message: error.message });
  }
}
