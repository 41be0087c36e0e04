import type { Execution, ExecutionView } from "../core/execution.ts";
import { withFailedCall } from "../core/failed-call.ts";
import { RECORD } from "../core/limits.ts";
import { bytesOfStored, loadRecord } from "../db/executions/pieces.ts";
import { findRecords } from "../db/executions/reads.ts";
import type { Request } from "./route.ts";

/** Only for those who may list a run's calls: a script may have caught an error to keep it from its caller. */
export async function explainFailure<View extends ExecutionView & Partial<Pick<Execution, "record" | "unreadBytes">>>(
  { services, caller }: Request<unknown, unknown, never>,
  view: View,
): Promise<View> {
  const { tenantId, id, error, hostCalls, trigger } = view;
  if (error === null || hostCalls === 0 || trigger === "replay" || caller.role === "runner") return view;
  const { record = null, unreadBytes = null } = view;
  const [stored] = record
    ? [{ tenantId, id, record, unreadBytes }]
    : await findRecords(services.database, tenantId, [id]);
  // Every reading of the execution would pay for a large record.
  if (!stored || bytesOfStored(stored) > RECORD.largeBytes) return view;
  return { ...view, error: withFailedCall(error, (await loadRecord(services.database, stored)).record?.calls) };
}
