import { planFor } from "../../catalog/plan.ts";
import { ApiError } from "../../core/errors.ts";
import type { Attempt } from "./attempt.ts";
import { CannotRun } from "./errors.ts";
import { execute } from "./execute.ts";
import { inspect } from "./inspection.ts";
import { replay } from "./replay.ts";
import { fail } from "./result.ts";

/** Gives the values in its input as its version would see them. */
async function tryConfig({ row, context }: Attempt): Promise<void> {
  const plan = await planFor(context.dependencies.catalog, row);
  row.value = plan.version ? await context.configs.resolve(plan, plan.version, row.input ?? "{}") : null;
  row.status = "succeeded";
}

/** Fills in the row's result, in the way that its trigger calls for. It throws only for a fault of the service's. */
export async function perform(attempt: Attempt): Promise<void> {
  const { row } = attempt;
  try {
    if (row.trigger === "deploy") await (row.script === null ? inspect : tryConfig)(attempt);
    else if (row.trigger === "replay") await replay(attempt);
    else while (!(await execute(attempt)));
  } catch (error) {
    if (error instanceof CannotRun) fail(row, error.error);
    else if (error instanceof ApiError && (error.code === "not_found" || error.code === "conflict")) {
      fail(row, { code: "script_error", name: "Error", message: error.message });
    } else throw error;
  }
}
