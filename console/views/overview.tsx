import type { VNode } from "preact";
import { count, duration, NO_SCRIPT, percent } from "../format.ts";
import { collect, useLoad } from "../load.ts";
import { to } from "../router.ts";
import { useSession } from "../session.ts";
import { Card, Page } from "../ui/page.tsx";
import { Await, Empty } from "../ui/states.tsx";
import { Table } from "../ui/table.tsx";
import { periodName, periodSince, sum, USAGE_LIVE_MS, UsageCharts } from "./usage.tsx";

const MOST_ROWS = 2_500;
const BUSIEST = 10;

function Busiest(): VNode {
  const { api, may } = useSession();
  const usage = useLoad(
    () => collect(api.paginate("/usage", { query: { since: periodSince(), limit: 250 } }), MOST_ROWS),
    [periodName()],
    USAGE_LIVE_MS,
  );
  return (
    <Card
      title="Busiest scripts"
      about={usage.data?.length === MOST_ROWS && `From the latest ${count(MOST_ROWS)} daily sums.`}
    >
      <Await on={usage}>
        {(rows) => {
          const scripts = [...Map.groupBy(rows, ({ script }) => script)]
            .map(([script, own]) => ({ script, ...sum(own) }))
            .sort((a, b) => b.executions - a.executions);
          if (scripts.length === 0) {
            return (
              <Empty title="Nothing ran in this period">
                {may("runner") && <a href={to(["playground"])}>Run something in the playground</a>}
              </Empty>
            );
          }
          return (
            <Table
              label="Busiest scripts"
              rows={scripts.slice(0, BUSIEST)}
              columns={[
                [
                  "Script",
                  ({ script }) => (script ? <a href={to(["executions"], { script })}>{script}</a> : NO_SCRIPT),
                ],
                ["Runs", ({ executions }) => count(executions), "end"],
                ["Failed", ({ failed, executions }) => percent(failed, executions), "end"],
                ["Mean duration", ({ duration_ms, executions }) => duration(duration_ms / executions), "end"],
                ["CPU time", ({ cpu_ms }) => duration(cpu_ms), "end"],
              ]}
            />
          );
        }}
      </Await>
    </Card>
  );
}

export function Overview(): VNode {
  const { api } = useSession();
  return (
    <Page title="Overview" about="What ran in this tenant. Replays are left out.">
      <UsageCharts read={(query) => api.paginate("/usage", { query })} />
      <Busiest />
    </Page>
  );
}
