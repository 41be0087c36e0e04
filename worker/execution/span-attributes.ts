import { attemptOf, type Execution } from "../../core/execution.ts";
import type { Attributes } from "../../core/tracing.ts";

export const idsFor = ({ tenantId, id }: Execution): Attributes => ({
  "scriptyard.tenant.id": tenantId,
  "scriptyard.execution.id": id,
});

export const attemptAttributes = (row: Execution): Attributes => ({
  ...idsFor(row),
  "scriptyard.script": row.script,
  "scriptyard.version": row.version,
  "scriptyard.trigger": row.trigger,
  "scriptyard.attempt": attemptOf(row),
  "scriptyard.status": row.status,
});
