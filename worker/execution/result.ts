// Turns the outcome of a run into the result and the record that are stored.

import { revisionKey } from "../../catalog/apps.ts";
import type { ContractChecker } from "../../catalog/checker/checker.ts";
import type { Plan } from "../../catalog/plan.ts";
import { refuseWith } from "../../core/errors.ts";
import { attemptOf, type Execution, type ExecutionError, writeError } from "../../core/execution.ts";
import { isRecord, rawItems, rawMembers, writeJson } from "../../core/json.ts";
import { PLUGINS, RUN } from "../../core/limits.ts";
import type { RunRecord } from "../../core/record.ts";
import { RESPONSE_VALUE } from "../../core/script/response-value.ts";
import { readThrown } from "../../sandbox/protocol/failures.ts";
import { Ending } from "../../sandbox/protocol/guest.ts";
import type { Outcome, Progress } from "../run/outcome.ts";
import { locatedError, locatedLogs } from "./errors.ts";
import type { Runnable } from "./programs.ts";
import type { Variant } from "./variants.ts";

const FRAMED_HANDLERS = 10;

const rounded = (ms: number): number => Math.round(ms * 1_000) / 1_000;

export function fail(row: Execution, error: ExecutionError): void {
  row.status = error.code === "cancelled" ? "cancelled" : "failed";
  row.error = writeError(error);
}

/**
 * For a hook or an event, the value is a list with each handler's outcome. The first failed handler fails the
 * execution.
 */
function fillHandlerResults(row: Execution, { program }: Runnable, text: string, outcome: Outcome): void {
  const items = text.startsWith("[") ? rawItems(text) : [];
  if (items.length > PLUGINS.handlers) {
    const message = `The script has more handlers for this than the limit of ${PLUGINS.handlers}.`;
    fail(row, { code: "result_too_large", name: "ExecutionLimitError", message });
    return;
  }
  const rows = items.map((item, index) => {
    const members = isRecord(JSON.parse(item)) ? rawMembers(item) : new Map<string, string>();
    const thrown = members.get("error");
    if (thrown === undefined) return `{"status":"succeeded","value":${members.get("value") ?? null},"error":null}`;
    const error = locatedError(program, outcome.classify(readThrown(Ending.threw, thrown)), index < FRAMED_HANDLERS);
    if (row.error === null) fail(row, error);
    return `{"status":"failed","value":null,"error":${writeError(error)}}`;
  });
  row.value = `[${rows.join(",")}]`;
}

/** A segment's log from this line on, as the items of a JSON list. Their times count from the start of the run. */
export function logLines(row: Execution, { program }: Runnable, progress: Progress, from = 0): string | undefined {
  if (progress.logs.length <= from || (row.logs?.length ?? 0) > RUN.allLogBytes) return undefined;
  const attempt = attemptOf(row);
  const lines = locatedLogs(program, progress.logs.slice(from));
  return JSON.stringify(lines.map((line) => ({ ...line, at_ms: line.at_ms + progress.wokenAtMs, attempt }))).slice(
    1,
    -1,
  );
}

/** An execution's usage is the sum over all of its segments and attempts. */
export function addUsage(row: Execution, { durationMs, usage, links }: Progress): Execution {
  row.durationMs = rounded((row.durationMs ?? 0) + durationMs);
  row.cpuMs = rounded(row.cpuMs + usage.cpuMs);
  row.fuel += usage.fuel;
  row.hostCalls += usage.hostCalls;
  row.memoryBytes = Math.max(row.memoryBytes, usage.memoryBytes);
  if (links) row.links = JSON.stringify(links);
  return row;
}

/** Nobody hears the answer of a URL in the mode `queue`, so one that asks its sender to try again is a failure. */
function refusalIn({ spec }: Execution, value: string | null): string | undefined {
  const isResponse = spec.http?.mode === "queue" && RESPONSE_VALUE.test(value ?? "");
  return isResponse ? /^\{"status":(5\d\d|429),/.exec(value ?? "")?.[1] : undefined;
}

/** Fills in the row's result. A parked run gets only its log and its usage. */
export async function fillResult(
  row: Execution,
  plan: Plan,
  runnable: Runnable,
  outcome: Outcome,
  checker: ContractChecker,
): Promise<void> {
  const { value, failure, parked } = outcome;
  // This is awaited first, so that nothing can see the row half filled in.
  const problems = failure || parked ? [] : await checker.outputProblems(plan, row.spec, value ?? "null");
  const [lines, refusal] = [logLines(row, runnable, outcome), refusalIn(row, value)];
  row.status = parked ? "waiting" : "succeeded";
  if (lines) row.logs = row.logs ? `${row.logs.slice(0, -1)},${lines}]` : `[${lines}]`;
  row.logsTruncated ||= outcome.logsTruncated || (outcome.logs.length > 0 && !lines);
  addUsage(row, outcome);

  if (parked) return;
  if (failure) fail(row, locatedError(runnable.program, failure));
  else if (refusal)
    fail(row, {
      code: "script_error",
      name: "ResponseError",
      message: `The handler answered ${refusal}.`,
      data: value,
    });
  else if (row.spec.target && row.spec.target.kind !== "fragment")
    fillHandlerResults(row, runnable, value ?? "[]", outcome);
  else if (problems.length === 0) row.value = value;
  else {
    const { message } = refuseWith("invalid_request", problems);
    fail(row, { code: "invalid_output", name: "InvalidOutputError", message, data: writeJson(problems) });
  }
}

export function recordOf(
  engine: string,
  plan: Plan,
  runnable: Runnable,
  { evaluation, env }: Variant,
  { recording }: Progress,
  before: RunRecord | undefined,
): RunRecord {
  const { origin, seed, clock, borrowed, calls, order, isCut } = recording;
  const record: RunRecord = { engine, origin };
  if (seed) record.seed = seed;
  if (clock.length > 0) record.clock = clock;
  if (borrowed?.length) record.borrowed = borrowed;
  if (evaluation) record.eval = true;
  if (env) record.env = env;
  if (calls.length > 0) record.calls = calls;
  if (order.length > 0) record.order = order;
  if (plan.app) record.app = revisionKey(plan.app);
  if (runnable.librariesHash) record.libraries = runnable.librariesHash;
  if (isCut) record.isCut = true;
  if (before?.uncheckedWakes !== undefined) record.uncheckedWakes = before.uncheckedWakes;
  if (before?.omitted) record.omitted = before.omitted;
  if (before?.parks) record.parks = before.parks;
  return record;
}
