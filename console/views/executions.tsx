import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { RequestOptions } from "../../sdk/index.ts";
import { duration } from "../format.ts";
import { currentQuery, to } from "../router.ts";
import { useSession } from "../session.ts";
import { Badge } from "../ui/badge.tsx";
import { Filter, instant } from "../ui/form.tsx";
import { ExecutionLink } from "../ui/outcome.tsx";
import { Page } from "../ui/page.tsx";
import { Empty } from "../ui/states.tsx";
import { List } from "../ui/table.tsx";
import { Time } from "../ui/time.tsx";

const STATUSES = ["succeeded", "failed", "running", "queued", "cancelled"];
const TRIGGERS = ["request", "hook", "event", "fragment", "queue", "topic", "schedule", "http", "replay"];
const LIVE_MS = 2_000;

type Query = RequestOptions<"GET", "/executions">["query"];

function metadataOf(typed: string | undefined): Record<string, string> | undefined {
  if (!typed) return undefined;
  const [, name, value = ""] = /^(.+?)\s*=\s*(.*)$/.exec(typed) ?? [];
  if (!name) throw new Error("Write the metadata filter as name=value.");
  return { [name]: value };
}

export function Executions(): VNode {
  const { api } = useSession();
  const [isLive, setLive] = useState(true);
  const filters = currentQuery();
  const { script, status, trigger, metadata, since, until } = filters;

  async function load(cursor: string | undefined) {
    const period = { since: instant(since), until: instant(until) };
    const query = { script, status, trigger, metadata: metadataOf(metadata), ...period, cursor, limit: 25 } as Query;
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
        <a href={to(["playground"])}>Run something in the playground</a>
      </Empty>
    );
  return (
    <Page title="Executions" about="Every run, newest first." actions={live}>
      <div class="filters">
        <Filter name="script" label="Script" />
        <Filter name="status" label="Status" options={STATUSES} />
        <Filter name="trigger" label="Trigger" options={TRIGGERS} />
        <Filter name="metadata" label="Metadata" placeholder="name=value" />
        <Filter name="since" label="From" type="datetime-local" />
        <Filter name="until" label="Until" type="datetime-local" />
      </div>
      <List
        label="Executions"
        load={load}
        inputs={[filters]}
        everyMs={isLive ? LIVE_MS : undefined}
        idOf={({ id }) => id}
        empty={empty}
        columns={[
          ["Execution", ({ id }) => <ExecutionLink id={id} isRow />],
          ["Status", (row) => <Badge is={row.status} />],
          [
            "Script",
            (row) =>
              row.script ? (
                [row.script, row.version].filter(Boolean).join(" v")
              ) : (
                <span class="muted">Inline code</span>
              ),
          ],
          ["Error", ({ error }) => error && <code>{error.code}</code>, "wide"],
          ["Trigger", (row) => row.trigger, "wide"],
          ["Duration", ({ duration_ms }) => duration(duration_ms), "end wide"],
          ["Created", ({ created_at }) => <Time at={created_at} />, "end wide"],
        ]}
      />
    </Page>
  );
}
