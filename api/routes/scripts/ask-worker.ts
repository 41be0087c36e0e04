import { type ApiError, unavailable } from "../../../core/errors.ts";
import { type Execution, type ExecutionError, isFinal } from "../../../core/execution.ts";
import { deleteExecution } from "../../../db/executions/reads.ts";
import type { Request } from "../../route.ts";

const WAIT_MS = 60_000;

/** Has a worker do a `deploy` execution, which leaves no row. Gives its value as JSON text, or its error. */
export async function askWorker(
  { services, caller, tenantId }: Request<unknown, unknown, never>,
  row: Execution,
): Promise<string | ExecutionError> {
  const { lease } = services.catalog;
  const noWorker = (): ApiError => unavailable("This needs a worker to load the script, and none was free. Try again.");
  if (lease.workers === 0) await lease.renew();
  if (lease.workers === 0) throw noWorker();
  const [view = row] = await services.dispatcher.submit(caller.tenant, [row], { waitMs: WAIT_MS });
  if (!isFinal(view.status)) await services.dispatcher.cancel(row);
  await deleteExecution(services.database, tenantId, row.id);
  const error: ExecutionError | null = JSON.parse(view.error ?? "null");
  if (!isFinal(view.status) || error?.code === "worker_lost") throw noWorker();
  return error ?? view.value ?? "null";
}
