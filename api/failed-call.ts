import { throttle } from "../core/concurrency/throttle.ts";
import type { ExecutionView } from "../core/execution.ts";
import { withFailedCall } from "../core/failed-call.ts";
import { joinPieces } from "../core/record-pieces.ts";
import { findRecords } from "../db/executions/reads.ts";
import type { Request } from "./route.ts";

/** Only for those who may list a run's calls: a script may have caught an error to keep it from its caller. */
export async function explainFailure<View extends ExecutionView & { record?: string | null }>(
  { services, caller }: Request<unknown, unknown, never>,
  view: View,
): Promise<View> {
  const { tenantId, id, error, hostCalls, trigger } = view;
  if (error === null || hostCalls === 0 || trigger === "replay" || caller.role === "runner") return view;
  const record = view.record ?? (await findRecords(services.database, tenantId, [id]))[0]?.record;
  if (!record) return view;
  await throttle.waitIfLarge(tenantId, "answers", record.length);
  return { ...view, error: withFailedCall(error, joinPieces(record).record?.calls) };
}
