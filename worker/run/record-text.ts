import { pace } from "../../core/concurrency/pace.ts";
import type { Execution } from "../../core/execution.ts";
import { timeOfId } from "../../core/ids.ts";
import { KB } from "../../core/limits.ts";
import type { RecordedCall, RunRecord } from "../../core/record.ts";

const STEP_CHARS = 256 * KB;

/** The calls in groups, each of which ends with the call that takes it past a step. */
function stepsOf(calls: RecordedCall[]): RecordedCall[][] {
  const steps: RecordedCall[][] = [];
  let [from, chars] = [0, 0];
  for (const [index, { args, answer }] of calls.entries()) {
    chars += args.length + (answer?.text.length ?? 0);
    if (chars < STEP_CHARS && index < calls.length - 1) continue;
    steps.push(calls.slice(from, index + 1));
    [from, chars] = [index + 1, 0];
  }
  return steps;
}

/** As JSON. A record may hold 16 MB of calls, so they are written a few at a time, between other tenants' work. */
export async function writeRecord(
  { tenantId, id }: Pick<Execution, "tenantId" | "id">,
  record: RunRecord,
): Promise<string> {
  const steps = record.calls ? stepsOf(record.calls) : [];
  if (steps.length <= 1) return JSON.stringify(record);
  let calls = "";
  for (const step of steps) {
    await pace.breathe(tenantId, "records", { rank: timeOfId(id) });
    calls += (calls && ",") + JSON.stringify(step).slice(1, -1);
  }
  return `${JSON.stringify({ ...record, calls: undefined }).slice(0, -1)},"calls":[${calls}]}`;
}
