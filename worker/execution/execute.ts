// Prepares an ordinary run, or the next segment of one that has a record, and keeps its record afterwards.

import { type Plan, planFor } from "../../catalog/plan.ts";
import { openInput } from "../../catalog/urls.ts";
import type { Carried } from "../../core/record.ts";
import { parkLimitReached } from "../run/park-limits.ts";
import type { Attempt } from "./attempt.ts";
import { CannotRun, compileError, schemaMismatch } from "./errors.ts";
import { park, parkUntilEnabled } from "./next-state.ts";
import { recordToFollow } from "./recovery.ts";
import { logLines } from "./result.ts";
import { runSegment } from "./segment.ts";
import { PostgresWaitStore } from "./wait-store.ts";
import { checkCode, isHeld, planAtItsVersion, withItsApp } from "./waking.ts";

/** Fills in the row's result, or parks it. Resolves to false if the execution has to be planned and run again. */
export async function execute(attempt: Attempt): Promise<boolean> {
  const { row, journal } = attempt;
  const { programs, dependencies, engineId, checker } = attempt.context;
  const { catalog } = dependencies;
  const earlier = journal.hasEarlier || row.hasEffects ? await recordToFollow(attempt) : undefined;
  const before = earlier?.record;
  attempt.earlierParks = before?.parks ?? 0;
  if (before?.parked && (await isHeld(catalog, row))) {
    parkUntilEnabled(attempt, before.parked);
    return true;
  }
  const plan = attempt.plan ?? (await (before ? planAtItsVersion : planFor)(catalog, row));
  attempt.plan = undefined;
  attempt.keepsRecord &&= plan.tenant.record;
  row.version = plan.version?.version ?? null;
  const firstPlan = before ? await withItsApp(catalog, plan, before) : plan;
  const runnable = await programs.get(row, firstPlan);
  if (before && runnable.ok) checkCode(runnable, row.hash, before);
  row.hash = runnable.hash;
  if (!runnable.ok) throw new CannotRun(compileError(runnable));
  // A record has the config only once the run has read it or has parked.
  const config = before?.parks ? (before.config ?? null) : (before?.config ?? (await checkedConfig(attempt, plan)));

  // A release or a revocation may have come while the program was being loaded. The run is planned again at most
  // twice, or a steady stream of changes could keep it from ever starting.
  const isOutdated = (): boolean => !catalog.lease.isFresh(row.tenantId, plan.epoch) && attempt.replans++ < 2;
  let waitStore: PostgresWaitStore | undefined;
  const waitStoreOf = (carried: Carried): PostgresWaitStore =>
    (waitStore ??= new PostgresWaitStore(attempt, plan.tenant, carried));
  journal.begin(before);
  attempt.linesOf = (progress) => logLines(row, runnable, progress);
  const result = await runSegment({
    row,
    plan,
    firstPlan,
    runnable,
    input: openInput(catalog.keyring, row),
    config,
    earlier,
    keeper: journal,
    waitStore: runnable.variants.mayWait ? waitStoreOf : undefined,
    whyNotPark: async (carried) =>
      (await waitStoreOf(carried).whyNotPark()) ?? parkLimitReached(before, journal.isFull),
    engineId,
    checker,
    openGate: (options) => attempt.newGate(plan, options),
    run: (request, checkpointOf) => (isOutdated() ? Promise.resolve(null) : attempt.run(plan, request, checkpointOf)),
  });
  if (!result) return false;
  const { outcome, record, saved } = result;
  if (saved) attempt.storeHeap = () => attempt.context.heaps.store(plan.tenant, row, saved);
  if (record && (attempt.keepsRecord || outcome.standing || row.spec.retry)) journal.end(record);
  if (outcome.fault) throw outcome.fault;
  if (outcome.parked) park(attempt, outcome.parked, outcome.awaited);
  return true;
}

/** Returns the config that the run sees. It checks the input too, since another version may have been released meanwhile. */
async function checkedConfig({ row, context }: Attempt, plan: Plan): Promise<string | null> {
  const { script, version, draft } = plan;
  if (draft) return context.configs.resolve(plan.tenant, draft, draft.config);
  if (!script || !version) return null;
  const problems =
    row.spec.checkedFor === version.version ? [] : await context.checker.inputProblems(plan, row.spec, row.input);
  if (problems.length > 0) throw new CannotRun(schemaMismatch("input", version.version, problems));
  return context.configs.resolve(plan.tenant, version, script.config);
}
