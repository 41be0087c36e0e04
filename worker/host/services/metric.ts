import { addMetrics } from "../../../db/services/metrics.ts";
import { Superseded } from "../../../queue/dispatch/idempotency.ts";
import { type CallContext, isOrderly, type Service } from "../operation.ts";
import { MetricTally, readMeasurement } from "./metric-tally.ts";
import { ownScript } from "./own-script.ts";

function startTally(context: CallContext): MetricTally {
  const { catalog, log, execution } = context;
  const tally = new MetricTally();
  // A draft's measurements meet the same checks and limits, and are then dropped.
  if (context.plan.draft) return tally;
  const { script } = ownScript("metric", context);
  const store = async (): Promise<void> => {
    await context.flush();
    await addMetrics(catalog.database.for(script.tenantId, "calls"), script, tally.series);
  };
  // A run's result is worth more than its figures.
  const warn = (error: unknown): void => {
    if (error instanceof Superseded) return;
    log.warn({ tenant_id: execution.tenantId, execution_id: execution.id }, "a run's metrics could not be stored");
  };
  context.atEnd(async (ending) => (isOrderly(ending) ? store().catch(warn) : undefined));
  return tally;
}

export const metric: Service = (args, context) => {
  if (!context.plan.draft) ownScript("metric", context);
  const measurement = readMeasurement(args);
  return { name: "metric", effect: "silent", perform: async () => context.stateOf(startTally).add(measurement) };
};
