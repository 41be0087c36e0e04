import type { VNode } from "preact";
import type { Schemas } from "../../sdk/index.ts";
import { count } from "../format.ts";
import { useAction, useLoad } from "../load.ts";
import { currentQuery, to } from "../router.ts";
import { useSession } from "../session.ts";
import { Actor } from "../ui/actor.tsx";
import { Badge } from "../ui/badge.tsx";
import { Brief, Copy, download } from "../ui/code.tsx";
import { Filter } from "../ui/form.tsx";
import { ExecutionLink } from "../ui/outcome.tsx";
import { Page } from "../ui/page.tsx";
import { Period, periodInUrl } from "../ui/period.tsx";
import { Empty, Failure } from "../ui/states.tsx";
import { List } from "../ui/table.tsx";
import { Time } from "../ui/time.tsx";

/** The details that a person would look for: no ids or hashes. */
function gistOf(details: Record<string, unknown>): string {
  const told = Object.entries(details).flatMap(([name, value]) => {
    if (/(^|_)(id|hash)$/.test(name) || !value || typeof value === "object") return [];
    return typeof value === "string" ? value : `${name} ${value}`;
  });
  return told.join(" · ") || "Details";
}

/** A person's name leads to all that they did, since the filter takes an id that few people know. */
function actorOf(entry: Schemas["AuditEntry"]): VNode {
  const actor = <Actor is={entry.actor} person={entry} />;
  return entry.subject ? <a href={to(["audit"], { ...currentQuery(), subject: entry.subject.id })}>{actor}</a> : actor;
}

function Chain(): VNode {
  const { api } = useSession();
  const { data, error, reload } = useLoad(() => api.request("GET", "/audit/verify"), []);
  if (error) return <Failure error={error} retry={reload} />;
  if (!data)
    return (
      <p class="notice" role="status">
        Checking the hash chain…
      </p>
    );
  const { ok, entries, head, broken_at: broken } = data;
  return (
    <div class={ok ? "notice" : "notice bad"} role="status">
      <p>
        <Badge is={ok ? "intact" : "broken"} />{" "}
        {broken
          ? `The hash chain breaks at position ${broken.position}: ${broken.reason}`
          : `The hash chain is whole. Entries checked: ${count(entries)}.`}
      </p>
      {ok && <Copy label="Copy signed head" text={() => head} />}
    </div>
  );
}

export function Audit(): VNode {
  const { api, isOperator } = useSession();
  const exporting = useAction();
  const { action, subject, script, execution_id } = currentQuery();
  const query = { action, subject, script, execution_id, ...periodInUrl() };
  const save = async (): Promise<void> => download("audit.jsonl", await api.request("GET", "/audit/export", { query }));
  return (
    <Page
      title="Audit"
      about="Every administrative change, and every gated call, allowed or denied."
      actions={
        <button type="button" aria-busy={exporting.isBusy} onClick={() => exporting.run(save)}>
          Export
        </button>
      }
    >
      <Failure error={exporting.error} />
      <Chain />
      <div class="filters">
        <Filter
          name="action"
          label="Action"
          placeholder={isOperator ? "tenant, or tenant.created" : "grant, or grant.approved"}
        />
        {!isOperator && <Filter name="subject" label="Person" placeholder="Their id" />}
        {!isOperator && <Filter name="script" label="Script" />}
        {!isOperator && <Filter name="execution_id" label="Execution id" />}
        <Period />
      </div>
      <List
        label="Audit log"
        load={(cursor) => api.request("GET", "/audit", { query: { ...query, cursor } })}
        inputs={[query]}
        idOf={({ id }) => id}
        empty={
          <Empty title="No entry matches">
            <a href={to(["audit"])}>Clear the filters</a>
          </Empty>
        }
        columns={[
          ["Time", ({ at }) => <Time at={at} />],
          ["Action", (entry) => <code>{entry.action}</code>, "whole"],
          ["Actor", actorOf, "whole"],
          !isOperator && ["Script", (entry) => entry.script, "whole"],
          !isOperator && ["Execution", (entry) => entry.execution_id && <ExecutionLink id={entry.execution_id} />],
          [
            "Details",
            ({ details }) => Object.keys(details).length > 0 && <Brief value={details} gist={gistOf(details)} />,
            "whole",
          ],
        ]}
      />
    </Page>
  );
}
