import type { VNode } from "preact";
import type { Schemas } from "../../../sdk/index.ts";
import { count, percent } from "../../format.ts";
import { useLoad } from "../../load.ts";
import { currentQuery, setQuery } from "../../router.ts";
import { useSession } from "../../session.ts";
import { Badge } from "../../ui/badge.tsx";
import { Brief } from "../../ui/code.tsx";
import { Changes, ExecutionLink } from "../../ui/outcome.tsx";
import { Card, Facts } from "../../ui/page.tsx";
import { Await } from "../../ui/states.tsx";
import { TenantLink } from "../../ui/tenant-link.tsx";
import { Time } from "../../ui/time.tsx";

/** A comparison without its samples, so that it is small enough for the tab to keep. */
export type Report = Omit<Schemas["Comparison"], "samples"> & { subject: string; at: string };

type Changed = Report["changed"][number];

const PAGE_RUNS = 10;

function Differences({ of }: { of: Changed }): VNode {
  const { api } = useSession();
  const read = (id: string) => api.request("GET", "/executions/{id}", { params: { id } });
  const pair = useLoad(() => Promise.all([read(of.execution_id), read(of.replay_id)]), [of.replay_id]);
  return (
    <Await on={pair}>
      {([{ input }, { differences }]) => (
        <>
          <div>
            <span class="muted">Input</span> <Brief value={input} />
          </div>
          {differences && <Changes of={differences} />}
        </>
      )}
    </Await>
  );
}

/** The page is in the address, so that Back from a run returns to it. */
function ChangedRuns({ runs }: { runs: Changed[] }): VNode {
  const { isOperator } = useSession();
  const pages = Math.ceil(runs.length / PAGE_RUNS);
  const page = Math.min(Math.max(Math.trunc(Number(currentQuery().page)) || 1, 1), pages);
  const start = (page - 1) * PAGE_RUNS;
  const shown = runs.slice(start, start + PAGE_RUNS);
  return (
    <>
      <ul class="compared" aria-label="Runs that changed">
        {shown.map((run) => (
          <li key={run.replay_id} class="stack">
            <p>
              <Badge is={run.outcome} /> <ExecutionLink id={run.execution_id} /> replayed as{" "}
              <ExecutionLink id={run.replay_id} />
            </p>
            {isOperator ? <TenantLink of={run} /> : <Differences of={run} />}
          </li>
        ))}
      </ul>
      {pages > 1 && (
        <div class="row pager">
          <span class="muted">{`${count(start + 1)} to ${count(start + shown.length)} of ${count(runs.length)}`}</span>
          <button type="button" disabled={page === 1} onClick={() => setQuery({ page: page - 1 })}>
            Previous
          </button>
          <button type="button" disabled={page === pages} onClick={() => setQuery({ page: page + 1 })}>
            Next
          </button>
        </div>
      )}
    </>
  );
}

export function Comparison({ of }: { of: Report }): VNode {
  const { change } = of.fuel;
  return (
    <Card title="Results compared" about={of.total === 0 && "There was no recorded run to replay."}>
      <Facts
        of={{
          Compared: <Time at={of.at} />,
          Replayed: of.total,
          Same: of.same,
          Different: of.different,
          Failed: of.failed,
          Diverged: of.diverged,
          Skipped: of.skipped,
          Fuel: change !== null && `${change > 0 ? "+" : ""}${percent(change, 1)}`,
          "Unused capabilities": of.unused_capabilities.join(", "),
        }}
      />
      {of.changed.length > 0 && <ChangedRuns runs={of.changed} />}
    </Card>
  );
}
