import type { VNode } from "preact";
import type { RequestOptions } from "../../sdk/index.ts";
import { count } from "../format.ts";
import { useLoad } from "../load.ts";
import { to } from "../router.ts";
import { useSession } from "../session.ts";
import { ErrorGist } from "../ui/outcome.tsx";
import { Await, Empty } from "../ui/states.tsx";
import { Table } from "../ui/table.tsx";
import { TenantLink } from "../ui/tenant-link.tsx";
import { Time } from "../ui/time.tsx";

export type FailureQuery = RequestOptions<"GET", "/failures">["query"];

const MOST_GROUPS = 100;

/** Each row leads to the latest run of its group. The operator cannot open runs, and is led to the tenant. */
export function Failures({ query, everyMs }: { query: FailureQuery; everyMs?: number }): VNode {
  const { api, isOperator } = useSession();
  const loaded = useLoad(
    () => api.request("GET", "/failures", { query: { ...query, limit: MOST_GROUPS } }),
    [query],
    everyMs,
  );
  return (
    <Await on={loaded}>
      {({ data, complete }) => (
        <>
          {!complete && <p class="notice info">Only the latest failures are counted. Set Until to see earlier ones.</p>}
          {data.length === MOST_GROUPS && <p class="muted">These are the {MOST_GROUPS} largest groups.</p>}
          {data.length === 0 ? (
            <Empty title="No failures" />
          ) : (
            <Table
              label="Failures"
              rows={data}
              columns={[
                isOperator && ["Tenant", (group) => <TenantLink of={group} />],
                [
                  "Script and error",
                  (group) => (
                    <>
                      {isOperator ? (
                        (group.script ?? "Inline code")
                      ) : (
                        <a class="whole-row" href={to(["executions", group.last_execution_id])}>
                          {group.script ?? "Inline code"}
                        </a>
                      )}
                      <ErrorGist of={group} />
                    </>
                  ),
                ],
                ["Runs", (group) => count(group.count), "end"],
                ["First", ({ first_at }) => <Time at={first_at} />, "end"],
                ["Latest", ({ last_at }) => <Time at={last_at} />, "end"],
              ]}
            />
          )}
        </>
      )}
    </Await>
  );
}
