// The one way that a schedule starts a run: at a tick, or when asked to.

import { ApiError, suspended } from "../../core/errors.ts";
import { type Execution, isFinal, newExecution, type Spec } from "../../core/execution.ts";
import type { Sql } from "../../db/database.ts";
import type { ScheduleRow } from "../../db/messaging/schedules.ts";
import { findScript } from "../../db/scripts/scripts.ts";
import { findTenant } from "../../db/tenants/tenants.ts";

/** The run that it would start for that time, or why it starts none. The caller holds the schedule's lock. */
export async function runOfSchedule(sql: Sql, schedule: ScheduleRow, at: Date | null): Promise<Execution | ApiError> {
  const { tenantId, name, scriptId, lastStatus, retry } = schedule;
  const script = await findScript(sql, tenantId, schedule.script);
  if ((await findTenant(sql, tenantId))?.isSuspended) return suspended();
  if (script?.isDisabled) return new ApiError("conflict", "The script is disabled.");
  if (!script?.version) return new ApiError("conflict", "The script has no released version.");
  if (schedule.overlap === "skip" && lastStatus && !isFinal(lastStatus))
    return new ApiError("conflict", `The run before was still ${lastStatus}.`);

  const spec: Spec = { caller: "schedule", actor: `schedule:${name}`, scriptId, origin: name };
  if (schedule.export !== null) spec.export = schedule.export;
  if (retry) spec.retry = retry;
  const row = newExecution(tenantId, "schedule", script.name, spec, schedule.input);
  row.callbackUrl = schedule.callbackUrl;
  row.metadata = JSON.stringify({ schedule: name, scheduled_at: at });
  return row;
}
