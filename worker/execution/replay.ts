import { isDeepStrictEqual } from "node:util";
import { APP_REVISION } from "../../catalog/apps.ts";
import { configFor } from "../../catalog/config.ts";
import { explainDenial } from "../../catalog/denial.ts";
import { type Plan, planFor } from "../../catalog/plan.ts";
import { getVersion, type Version } from "../../catalog/scripts.ts";
import { openInput } from "../../catalog/urls.ts";
import { throttle } from "../../core/concurrency/throttle.ts";
import { hideCredentials } from "../../core/credentials.ts";
import type { Execution } from "../../core/execution.ts";
import { parseJson, writeJson } from "../../core/json.ts";
import { KB, RECORD, type RunLimits } from "../../core/limits.ts";
import { type Comparison, type RunRecord, whyNotReplayable } from "../../core/record.ts";
import { logsOfRecord } from "../../core/record-pieces.ts";
import { findExecution } from "../../db/executions/reads.ts";
import { getOwn } from "../../manifest/checking/json.ts";
import { hasTransforms } from "../../manifest/script/config.ts";
import type { Outcome } from "../run/outcome.ts";
import type { Replay } from "../run/replay-io.ts";
import { catchUpMs } from "../run/request.ts";
import type { Attempt } from "./attempt.ts";
import { differences } from "./differences.ts";
import { compileError, schemaMismatch } from "./errors.ts";
import { invocationOf, preconditionsOf } from "./invocation.ts";
import { visitorsCredentials } from "./record-text.ts";
import { fail, fillResult } from "./result.ts";
import { EVAL, type Variant } from "./variants.ts";

/** The config for a replay: the values that the original run read, with the defaults of the version now replayed. */
function configOf({ script, version }: Plan, record: RunRecord, ran: Version | undefined): string | null {
  if (!script || !version) return null;
  if (ran?.version === version.version && record.config) return record.config;
  const values = new Map(Object.entries(parseJson(script.config) as object));
  for (const [name, value] of Object.entries(parseJson(record.config ?? "{}") as object)) {
    const field = getOwn(ran?.manifest.config ?? {}, name);
    if (values.has(name) || !isDeepStrictEqual(value, field?.defaultValue)) values.set(name, value);
  }
  const text = writeJson(Object.fromEntries(values));
  const resolved = configFor(version.manifest, text);
  return resolved.ok ? writeJson(resolved.values) : text;
}

/** A run has its limits anew for each segment. Its replay is a single segment, so it gets their sum. */
function limitsOf(
  { limits }: Plan,
  { parks = 0, resumes = 0, order = [] }: RunRecord,
  { cpuMs }: Execution,
): RunLimits {
  const segments = parks + resumes + 1;
  if (segments === 1) return limits;
  return {
    ...limits,
    timeout_ms: limits.timeout_ms + catchUpMs(cpuMs + order.length),
    fuel: limits.fuel && limits.fuel * segments,
    host_calls: Math.min(limits.host_calls * segments, RECORD.bytes / 64),
  };
}

/** Runs the replay and fills in its row. Returns the reason if it cannot be replayed. */
async function rerun(attempt: Attempt, original: Execution, comparison: Comparison): Promise<string | undefined> {
  const { row } = attempt;
  const { dependencies, programs, records } = attempt.context;
  const release = await records.makeRoomFor(original);
  if (release) attempt.atEnd(release);
  const joined = await records.read(original);
  const why = whyNotReplayable(original, joined.record);
  if (why) return why;
  const record = joined.record as RunRecord;
  original.logs = logsOfRecord(original.logs, joined);
  const isSame = row.version === original.version;
  const app = isSame && record.app ? await dependencies.catalog.get(APP_REVISION, row.tenantId, record.app) : undefined;
  if (isSame && record.app && !app) return "its app's manifest has been deleted";

  const plan = await planFor(dependencies.catalog, row, app);
  const prepared = await programs.get(row, plan);
  row.hash = prepared.hash;
  if (record.libraries && (!prepared.ok || prepared.librariesHash !== record.libraries))
    return "the tenant's libraries have changed";
  if (!prepared.ok) return void fail(row, compileError(prepared));

  const problems = isSame ? [] : await attempt.context.checker.inputProblems(plan, row.spec, original.input);
  if (problems.length > 0) return void fail(row, schemaMismatch("input", row.version, problems));

  const gate = attempt.newGate(plan, { replayed: original });
  if (isSame && record.eval && !gate.lookUp(EVAL)) return 'it ran with "platform.eval", which is no longer granted';
  const invocation = invocationOf(row.spec, plan);
  for (const { what, need } of preconditionsOf(row.spec, plan, invocation, prepared.libraries)) {
    if (gate.lookUp(need) || isSame) continue;
    return void fail(row, {
      code: "capability_denied",
      name: "CapabilityDeniedError",
      message: explainDenial(plan, what, need),
    });
  }

  const { origin, seed = null, clock = [], borrowed = [], calls = [], order = [] } = record;
  const replayed: Replay = {
    recording: { origin, seed, clock, borrowed, calls, order, isCut: false },
    review: (call, recorded) => gate.review(call, recorded, isSame),
  };
  const ran = plan.script && (await getVersion(dependencies.catalog, plan.script, original.version ?? 0));
  const { script, version, draft } = plan;
  // Recorded values have been through the original version's transforms, so they are no use to another version.
  const isTransformed = !isSame && [version, ran].some((each) => hasTransforms(each?.manifest.config));
  await throttle.waitIfLarge(row.tenantId, "records", (script?.config.length ?? 0) + (record.config?.length ?? 0));
  const { configs } = attempt.context;
  const config = draft
    ? await configs.resolve(plan.tenant, draft, draft.config)
    : isTransformed && script && version
      ? await configs.resolve(plan.tenant, version, script.config)
      : configOf(plan, record, ran);
  const { variants } = prepared;
  const variant: Variant = isSame
    ? { evaluation: record.eval && "granted", env: record.env }
    : variants.choose(plan, config);
  const request = {
    source: variants.get(variant),
    invocation,
    input: openInput(dependencies.catalog.keyring, original),
    config,
    host: (): Promise<never> => Promise.reject(new Error("A replay makes no calls.")),
    replay: replayed,
  };
  let outcome: Outcome | null = null;
  while (!outcome) outcome = await attempt.run({ ...plan, limits: limitsOf(plan, record, original) }, request);
  if (outcome.fault) throw outcome.fault;
  await fillResult(row, plan, prepared, outcome, attempt.context.checker);
  comparison.used = [...gate.used];
  if (outcome.divergence) {
    const { call, message } = outcome.divergence;
    comparison.divergedAt = {
      name: call.name.replace(/^platform\./, ""),
      args: hideCredentials(call.args, visitorsCredentials(dependencies.catalog.keyring, original)).text.slice(
        0,
        4 * KB,
      ),
      reason: message,
    };
  }
  return undefined;
}

/** Runs an earlier execution again from its record, and notes in the row's own record how the two compare. */
export async function replay(attempt: Attempt): Promise<void> {
  const { row } = attempt;
  const sql = attempt.context.dependencies.catalog.database.for(row.tenantId, "results");
  const original = await findExecution(sql, row.tenantId, row.replayOf ?? "");
  const comparison: Comparison = { changes: [], fuelBefore: original?.fuel ?? 0, used: [] };
  const refusal = original ? await rerun(attempt, original, comparison) : "it has been deleted";
  if (refusal) {
    comparison.refusal = refusal;
    fail(row, { code: "cancelled", name: "Error", message: `The execution cannot be replayed: ${refusal}.` });
  } else if (original && !comparison.divergedAt) comparison.changes = await differences(original, row);
  row.record = JSON.stringify(comparison);
}
