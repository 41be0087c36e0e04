import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { RequestOptions, Schemas } from "../../sdk/index.ts";
import { duration } from "../format.ts";
import { LIVE_MS } from "../load.ts";
import { currentQuery, IS_EMBEDDED, to } from "../router.ts";
import { useSession } from "../session.ts";
import { Actor } from "../ui/actor.tsx";
import { Badge } from "../ui/badge.tsx";
import { Filter } from "../ui/form.tsx";
import { ErrorGist, ExecutionLink } from "../ui/outcome.tsx";
import { Page, Tabs } from "../ui/page.tsx";
import { Period, periodInUrl } from "../ui/period.tsx";
import { Empty, Failure } from "../ui/states.tsx";
import { List } from "../ui/table.tsx";
import { Time } from "../ui/time.tsx";
import { type FailureQuery, Failures } from "./failures.tsx";
import { WaitingFor } from "./waiting.tsx";

const STATUSES = ["succeeded", "failed", "running", "queued", "waiting", "cancelled"];
const TRIGGERS = [
  "request",
  "hook",
  "event",
  "fragment",
  "queue",
  "topic",
  "schedule",
  "http",
  "replay",
  "mcp",
  "draft",
];
const VIEWS = ["runs", "failures", "waiting"];
const RUNS_LIVE_MS = 2_000;

type Query = RequestOptions<"GET", "/executions">["query"];

const PAIR = /^(.+?)\s*=\s*(.*)$/;

function filtersInUrl() {
  const { script, trigger, subject, metadata = "" } = currentQuery();
  const [, name, value = ""] = PAIR.exec(metadata) ?? [];
  return { script, trigger, subject, metadata: name ? { [name]: value } : undefined, ...periodInUrl() };
}

function Summary({ of: run }: { of: Schemas["ListedExecution"] }): VNode {
  const pairs = Object.entries(run.metadata).map(([name, value]) => `${name}=${value}`);
  return (
    <>
      {run.script ? (
        [run.script, run.version].filter(Boolean).join(" v")
      ) : (
        <span class="muted">{run.trigger === "draft" ? "A draft" : "Inline code"}</span>
      )}
      {run.error && <ErrorGist of={run.error} />}
      <WaitingFor of={run} />
      {pairs.length > 0 && (
        <small class="metadata">
          <bdi>{pairs.join(" · ")}</bdi>
        </small>
      )}
    </>
  );
}

export function Executions(): VNode {
  const { api, may } = useSession();
  const [isLive, setLive] = useState(true);
  const { view, ...filters } = currentQuery();
  const { status, failed_like: like } = filters;
  const isGrouped = view === "failures";
  // Finding a group reads many failures.
  const everyMs = like ? LIVE_MS : RUNS_LIVE_MS;
  const urlOf = (name: string): string =>
    to(["executions"], {
      ...filters,
      failed_like: undefined,
      view: name === "failures" ? name : undefined,
      status: name === "waiting" ? name : undefined,
    });

  async function load(cursor: string | undefined) {
    const query = { ...filtersInUrl(), status, failed_like: like, cursor, limit: 25 } as Query;
    return api.request("GET", "/executions", { query });
  }

  const live = (
    <label class="check">
      <input type="checkbox" checked={isLive} onChange={() => setLive(!isLive)} /> Live
    </label>
  );
  const empty =
    Object.keys(filters).length > 0 ? (
      <Empty title="No execution matches">
        <a href={to(["executions"])}>Clear the filters</a>
      </Empty>
    ) : (
      <Empty title="Nothing has run yet">
        {may("runner") && !IS_EMBEDDED && <a href={to(["playground"])}>Run something in the playground</a>}
      </Empty>
    );
  return (
    <Page
      title="Executions"
      about={
        isGrouped
          ? "Failures by script, place and kind of message, the most frequent first."
          : "Every run, newest first."
      }
      actions={live}
    >
      <Tabs
        label="View"
        names={VIEWS}
        current={isGrouped ? "failures" : status === "waiting" ? status : "runs"}
        urlOf={urlOf}
      />
      <div class="filters">
        <Filter name="script" label="Script" />
        {!isGrouped && <Filter name="status" label="Status" options={STATUSES} />}
        <Filter name="trigger" label="Trigger" options={TRIGGERS} />
        <Filter name="subject" label="Person" placeholder="Their id" />
        <Filter name="metadata" label="Metadata" placeholder="name=value" />
        <Period />
      </div>
      {like && !isGrouped && (
        <div class="notice info">
          <p>
            Only the runs that failed like <ExecutionLink id={like} />.
          </p>
          <a href={to(["executions"], { ...filters, failed_like: undefined })}>Show all runs</a>
        </div>
      )}
      {filters.metadata && !PAIR.test(filters.metadata) ? (
        <Failure error="Write the metadata filter as name=value." />
      ) : isGrouped ? (
        <Failures query={filtersInUrl() as FailureQuery} isLive={isLive} />
      ) : (
        <List
          label="Executions"
          load={load}
          inputs={[filters]}
          everyMs={isLive ? everyMs : 0}
          idOf={({ id }) => id}
          empty={empty}
          columns={[
            ["Execution", ({ id }) => <ExecutionLink id={id} isRow />],
            ["Status", (row) => <Badge is={row.status} />],
            ["Script", (row) => <Summary of={row} />],
            ["Trigger", (row) => row.trigger],
            ["Started by", (row) => <Actor person={row} />],
            ["Duration", ({ duration_ms }) => duration(duration_ms), "end"],
            ["Created", ({ created_at }) => <Time at={created_at} />, "end"],
          ]}
        />
      )}
    </Page>
  );
}
