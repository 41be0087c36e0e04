import type { VNode } from "preact";
import type { RequestOptions, Schemas } from "../../sdk/index.ts";
import { count, NO_SCRIPT, plural } from "../format.ts";
import { LIVE_MS, useLoad } from "../load.ts";
import { currentQuery, to } from "../router.ts";
import { useSession } from "../session.ts";
import { ErrorGist } from "../ui/outcome.tsx";
import { Await, Empty } from "../ui/states.tsx";
import { Table } from "../ui/table.tsx";
import { TenantLink } from "../ui/tenant-link.tsx";
import { Time } from "../ui/time.tsx";

export type FailureQuery = RequestOptions<"GET", "/failures">["query"];
type Group = Schemas["FailureGroup"];

const MOST_GROUPS = 100;
const SHOWN_VARIANTS = 4;

function Variants({ of: group }: { of: Group }): VNode | null {
  const { isOperator } = useSession();
  if (group.variant_count === 1) return null;
  const others = group.variant_count - SHOWN_VARIANTS;
  return (
    <ul class="variants" aria-label="Variants">
      {group.variants.slice(0, SHOWN_VARIANTS).map(({ message, count: runs, last_execution_id: id }) => (
        <li key={message}>
          <span class="muted">{count(runs)} ×</span>{" "}
          <bdi>{isOperator ? message : <a href={to(["executions", id])}>{message}</a>}</bdi>
        </li>
      ))}
      {others > 0 && <li class="muted">and {plural(others, "other message")}</li>}
    </ul>
  );
}

/** It leads to the group's runs, under the same filters. The operator cannot open runs. */
function Summary({ of: group }: { of: Group }): VNode {
  const { isOperator } = useSession();
  const { file, line, last_execution_id: id } = group;
  const script = group.script ?? NO_SCRIPT;
  const runs = to(["executions"], { ...currentQuery(), view: undefined, failed_like: id });
  return (
    <>
      {isOperator ? (
        script
      ) : (
        <a class="whole-row" href={runs}>
          {script}
        </a>
      )}{" "}
      {line && <code class="muted">{file ? `${file}:${line}` : `line ${line}`}</code>}
      <ErrorGist of={{ ...group, message: group.pattern }} />
      <Variants of={group} />
    </>
  );
}

/** The operator's groups are read from all tenants' failures, which costs too much to repeat unasked. */
export function Failures({ query, isLive = false }: { query: FailureQuery; isLive?: boolean }): VNode {
  const { api, isOperator } = useSession();
  const loaded = useLoad(
    () => api.request("GET", "/failures", { query: { ...query, limit: MOST_GROUPS } }),
    [query],
    isLive ? LIVE_MS : undefined,
  );
  return (
    <Await on={loaded}>
      {({ data, complete }) => (
        <>
          {!complete && <p class="notice info">Only the latest failures are counted. Set Until to see earlier ones.</p>}
          {data.length === MOST_GROUPS && <p class="muted">These are the {MOST_GROUPS} largest groups.</p>}
          <Table
            label="Failures"
            rows={data}
            empty={<Empty title="No failures" />}
            columns={[
              isOperator && ["Tenant", (group) => <TenantLink of={group} />],
              ["Script and error", (group) => <Summary of={group} />],
              ["Runs", (group) => count(group.count), "end"],
              ["First", ({ first_at }) => <Time at={first_at} />, "end"],
              ["Latest", ({ last_at }) => <Time at={last_at} />, "end"],
            ]}
          />
        </>
      )}
    </Await>
  );
}
