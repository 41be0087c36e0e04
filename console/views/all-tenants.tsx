// The operator's views of what ran in all tenants.

import type { ComponentChildren, VNode } from "preact";
import { count, duration, NO_SCRIPT } from "../format.ts";
import { useAction } from "../load.ts";
import { currentQuery } from "../router.ts";
import { useSession } from "../session.ts";
import { Badge } from "../ui/badge.tsx";
import { download } from "../ui/code.tsx";
import { Filter } from "../ui/form.tsx";
import { Page } from "../ui/page.tsx";
import { Period, periodInUrl } from "../ui/period.tsx";
import { Empty, Failure } from "../ui/states.tsx";
import { List } from "../ui/table.tsx";
import { TenantLink } from "../ui/tenant-link.tsx";
import { Failures } from "./failures.tsx";
import { USAGE_LIVE_MS } from "./usage.tsx";

function filtersInUrl(): Record<"script" | "since" | "until", string | undefined> {
  return { script: currentQuery().script, ...periodInUrl() };
}

function Filters({ isUtc }: { isUtc?: boolean }): VNode {
  return (
    <div class="filters">
      <Filter name="script" label="Script" />
      <Period isUtc={isUtc} />
    </div>
  );
}

export function AllFailures(): VNode {
  return (
    <Page title="Failures" about="Failed runs in all tenants, grouped by tenant, script and error.">
      <Filters />
      <Failures query={filtersInUrl()} />
    </Page>
  );
}

const scriptOf = ({ script, replay }: { script: string | null; replay: boolean }): ComponentChildren => (
  <>
    {script ?? NO_SCRIPT} {replay && <Badge is="replays" />}
  </>
);

export function AllUsage(): VNode {
  const { api } = useSession();
  const exporting = useAction();
  const query = filtersInUrl();
  // Reading the answer as text drops its byte order mark, without which a spreadsheet may not take it for UTF-8.
  const save = async (): Promise<void> =>
    download("usage.csv", `\ufeff${await api.request("GET", "/usage/export", { query })}`);
  return (
    <Page
      title="Usage"
      about="What ran in all tenants, by day in UTC."
      actions={
        <button type="button" aria-busy={exporting.isBusy} onClick={() => exporting.run(save)}>
          Download CSV
        </button>
      }
    >
      <Failure error={exporting.error} />
      <Filters isUtc />
      <List
        label="Usage"
        load={(cursor) => api.request("GET", "/usage", { query: { ...query, cursor } })}
        inputs={[query]}
        everyMs={USAGE_LIVE_MS}
        empty={<Empty title="Nothing ran in this period" />}
        columns={[
          ["Day", ({ day }) => day],
          ["Tenant", (row) => <TenantLink of={row} />],
          ["Script", scriptOf],
          ["Runs", ({ executions }) => count(executions), "end"],
          ["Failed", ({ failed }) => count(failed), "end"],
          ["CPU time", ({ cpu_ms }) => duration(cpu_ms), "end"],
          ["Host calls", ({ host_calls }) => count(host_calls), "end"],
        ]}
      />
    </Page>
  );
}
