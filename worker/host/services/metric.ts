import { addMetrics } from "../../../db/services/metrics.ts";
import type { CallContext, Service } from "../operation.ts";
import { MetricTally, readMeasurement } from "./metric-tally.ts";
import { ownScript } from "./own-script.ts";

function startTally(context: CallContext): MetricTally {
  const { catalog, log, execution } = context;
  const { script } = ownScript("metric", context);
  const tally = new MetricTally();
  context.atEnd(() =>
    // A run's result is worth more than its figures.
    addMetrics(catalog.database.for(script.tenantId, "calls"), script, tally.series).catch(() =>
      log.warn({ tenant_id: execution.tenantId, execution_id: execution.id }, "a run's metrics could not be stored"),
    ),
  );
  return tally;
}

export const metric: Service = (args, context) => {
  ownScript("metric", context);
  const measurement = readMeasurement(args);
  return { name: "metric", effect: "silent", perform: async () => context.stateOf(startTally).add(measurement) };
};
