import type { VNode } from "preact";
import type { Schemas } from "../../../sdk/index.ts";
import { count } from "../../format.ts";
import { useSession } from "../../session.ts";
import { Ask } from "../../ui/dialog.tsx";
import { Card } from "../../ui/page.tsx";
import { Empty } from "../../ui/states.tsx";
import { List } from "../../ui/table.tsx";
import { Time } from "../../ui/time.tsx";

const figure = (value: number): string =>
  value.toLocaleString("en", Math.abs(value) < 1 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 2 });

function titleOf({ name, tags }: Schemas["MetricSeries"]): VNode {
  return (
    <>
      <code>{name}</code>
      <small>
        {Object.entries(tags)
          .map((tag) => tag.join("="))
          .join(", ")}
      </small>
    </>
  );
}

export function Metrics({ name }: { name: string }): VNode {
  const { api } = useSession();
  const params = { name };
  const reset = (): Promise<string> =>
    api.request("DELETE", "/scripts/{name}/metrics", { params }).then(() => "Reset the metrics.");
  const actions = (
    <Ask label="Reset" title="Reset all metrics?" isDanger onSubmit={reset}>
      <p>Each starts from nothing when it is next measured.</p>
    </Ask>
  );
  return (
    <Card title="Metrics" about="What this script has measured with metric(), over all of its runs." actions={actions}>
      <List
        label="Metrics"
        load={(cursor) => api.request("GET", "/scripts/{name}/metrics", { params, query: { cursor } })}
        empty={<Empty title="Nothing has been measured" />}
        columns={[
          ["Metric", titleOf],
          ["Count", (series) => count(series.count), "end"],
          ["Sum", ({ sum }) => figure(sum), "end"],
          ["Mean", (series) => figure(series.sum / series.count), "end"],
          ["Least", ({ min }) => figure(min), "end"],
          ["Most", ({ max }) => figure(max), "end"],
          ["Last", ({ last }) => figure(last), "end"],
          ["Updated", ({ updated_at }) => <Time at={updated_at} />, "end"],
        ]}
      />
    </Card>
  );
}
