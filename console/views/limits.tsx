import type { VNode } from "preact";
import { DEFAULT_RUN_LIMITS } from "../../core/limits.ts";
import type { Schemas } from "../../sdk/index.ts";
import { count, duration } from "../format.ts";
import { useSession } from "../session.ts";
import { Card, Facts } from "../ui/page.tsx";

export type Limit = Exclude<keyof Schemas["TenantLimits"], "isolation">;

export const LIMIT_LABELS: Record<Limit, string> = {
  timeout_ms: "Timeout (ms)",
  memory_mb: "Memory (MB)",
  fuel: "Fuel",
  max_stack_depth: "Stack depth",
  host_calls: "Host calls",
  requests_per_second: "Requests a second",
  max_concurrency: "Concurrent runs",
  max_queued: "Queued runs",
  max_waiting: "Waiting runs",
  retention_days: "Retention (days)",
  max_storage_mb: "Storage (MB)",
};
export const LIMITS = Object.keys(LIMIT_LABELS) as Limit[];

export const CEILINGS = `These are ceilings, not what each run gets. A run has ${duration(DEFAULT_RUN_LIMITS.timeout_ms)} and ${DEFAULT_RUN_LIMITS.memory_mb} MB unless its script's manifest or its request asks for other limits, and never more than these.`;

export function Limits({ of: limits }: { of: Schemas["Tenant"]["limits"] }): VNode {
  const { isOperator } = useSession();
  const shown = (value: number | null): string => (value === null ? "None" : count(value));
  return (
    <Card title="Limits" about={isOperator ? CEILINGS : `${CEILINGS} Only the operator can change them.`}>
      <Facts
        of={{
          ...Object.fromEntries(LIMITS.map((limit) => [LIMIT_LABELS[limit], shown(limits[limit])])),
          Isolation: limits.isolation,
        }}
      />
    </Card>
  );
}
