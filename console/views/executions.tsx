import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { RequestOptions } from "../../sdk/index.ts";
import { duration } from "../format.ts";
import { currentQuery, IS_EMBEDDED, to } from "../router.ts";
import { useSession } from "../session.ts";
import { Actor } from "../ui/actor.tsx";
import { Badge } from "../ui/badge.tsx";
import { Filter } from "../ui/form.tsx";
import { ErrorGist, ExecutionLink } from "../ui/outcome.tsx";
import { Page, Tabs } from "../ui/page.tsx";
import { Period, periodInUrl } from "../ui/period.tsx";
import { Empty } from "../ui/states.tsx";
import { List } from "../ui/table.tsx";
import { Time } from "../ui/time.tsx";
import { type FailureQuery, Failures } from "./failures.tsx";
import { WaitingFor } from "./waiting.tsx";

const STATUSES = ["succeeded", "failed", "running", "queued", "waiting", "cancelled"];
const TRIGGERS = ["request", "hook", "event", "fragment", "queue", "topic", "schedule", "http", "replay", "mcp"];
const VIEWS = ["runs", "failures", "waiting"];
const LIVE_MS = 2_000;
const LIVE_GROUPS_MS = 10_000;

type Query = RequestOptions<"GET", "/executions">["query"];

function metadataOf(typed: string | undefined): Record<string, string> | undefined {
  if (!typed) return undefined;
  const [, name, value = ""] = /^(.+?)\s*=\s*(.*)$/.exec(typed) ?? [];
  if (!name) throw new Error("Write the metadata filter as name=value.");
  return { [name]: value };
}

export function Executions(): VNode {
  const { api, may } = useSession();
  const [isLive, setLive] = useState(true);
  const { view, ...filters } = currentQuery();
  const { script, status, trigger, subject, metadata, since, until } = filters;
  const period = periodInUrl();
  const isGrouped = view === "failures";
  const urlOf = (name: string): string =>
    to(["executions"], {
      script,
      trigger,
      since,
      until,
      view: name === "failures" ? name : undefined,
      status: name === "waiting" ? name : undefined,
    });

  async function load(cursor: string | undefined) {
    const query = {
      script,
      status,
      trigger,
      subject,
      metadata: metadataOf(metadata),
      ...period,
      cursor,
      limit: 25,
    } as Query;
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
      about={isGrouped ? "Failures by script and error, the most frequent first." : "Every run, newest first."}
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
        {!isGrouped && <Filter name="subject" label="Person" placeholder="Their id" />}
        {!isGrouped && <Filter name="metadata" label="Metadata" placeholder="name=value" />}
        <Period />
      </div>
      {isGrouped ? (
        <Failures
          query={{ script, trigger, ...period } as FailureQuery}
          everyMs={isLive ? LIVE_GROUPS_MS : undefined}
        />
      ) : (
        <List
          label="Executions"
          load={load}
          inputs={[filters]}
          everyMs={isLive ? LIVE_MS : 0}
          idOf={({ id }) => id}
          empty={empty}
          columns={[
            ["Execution", ({ id }) => <ExecutionLink id={id} isRow />],
            ["Status", (row) => <Badge is={row.status} />],
            [
              "Script",
              (row) => (
                <>
                  {row.script ? (
                    [row.script, row.version].filter(Boolean).join(" v")
                  ) : (
                    <span class="muted">Inline code</span>
                  )}
                  {row.error && <ErrorGist of={row.error} />}
                  <WaitingFor of={row} />
                </>
              ),
            ],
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
