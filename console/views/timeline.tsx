import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Schemas } from "../../sdk/index.ts";
import { count, duration } from "../format.ts";
import { useLoad } from "../load.ts";
import { useSession } from "../session.ts";
import { Badge } from "../ui/badge.tsx";
import { Brief } from "../ui/code.tsx";
import { Card } from "../ui/page.tsx";
import { Await } from "../ui/states.tsx";
import { Table } from "../ui/table.tsx";

type Call = Schemas["HostCall"];

const FIRST_CALLS = 200;
const hasFailed = ({ answer }: Call): boolean => typeof answer === "object" && answer !== null && "error" in answer;

function answerOf({ answer }: Call): VNode {
  if (answer === null) return <span class="muted">The run ended first</span>;
  const { value, error } = answer as { value?: unknown; error?: unknown };
  return <Brief value={error ?? value} />;
}

function Calls({ calls, runMs }: { calls: Call[]; runMs: number }): VNode {
  const [isWhole, setWhole] = useState(calls.length <= FIRST_CALLS);
  const endMs = calls.reduce((end, call) => Math.max(end, call.at_ms + (call.duration_ms ?? 0)), runMs || 1);
  function span(call: Call): VNode {
    const width = Math.max((100 * (call.duration_ms ?? endMs - call.at_ms)) / endMs, 1);
    return (
      <svg
        class={hasFailed(call) ? "span bad" : "span"}
        viewBox="0 0 100 1"
        preserveAspectRatio="none"
        aria-hidden="true"
      >
        <rect class="bar" x={Math.min((100 * call.at_ms) / endMs, 99)} width={width} height={1} />
      </svg>
    );
  }
  return (
    <>
      <Table
        label="Host calls"
        rows={isWhole ? calls : calls.slice(0, FIRST_CALLS)}
        columns={[
          [
            "Call",
            (call) => (
              <>
                <code>{call.name}</code> {hasFailed(call) && <Badge is="failed" />}
              </>
            ),
            "whole",
          ],
          ["Arguments", ({ args }) => <Brief value={args} />],
          ["Answer", answerOf],
          ["At", ({ at_ms }) => duration(at_ms), "end"],
          ["Took", ({ duration_ms }) => duration(duration_ms), "end"],
          ["Timeline", span, "wide"],
        ]}
      />
      {!isWhole && (
        <button type="button" onClick={() => setWhole(true)}>
          Show all {count(calls.length)} calls
        </button>
      )}
    </>
  );
}

export function Timeline({ of: { id, duration_ms, usage } }: { of: Schemas["Execution"] }): VNode {
  const { api } = useSession();
  const calls = useLoad(() => api.request("GET", "/executions/{id}/calls", { params: { id } }), [id]);
  const isPartial = calls.data?.complete === false && usage.host_calls > 0;
  return (
    <Card title="Host calls" about={isPartial && "This run's record does not hold all of its calls."}>
      <Await on={calls}>
        {({ data }) =>
          data.length > 0 ? <Calls calls={data} runMs={duration_ms ?? 0} /> : <p class="muted">None on record.</p>
        }
      </Await>
    </Card>
  );
}
