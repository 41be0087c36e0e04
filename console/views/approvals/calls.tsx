// Single calls that wait, or have waited, for a person's approval.

import type { VNode } from "preact";
import { argumentLabel } from "../../../core/argument-label.ts";
import type { Schemas } from "../../../sdk/index.ts";
import { reveal } from "../../format.ts";
import { showJson } from "../../json.ts";
import { useLoad } from "../../load.ts";
import { currentQuery, to } from "../../router.ts";
import { useSession } from "../../session.ts";
import { Actor } from "../../ui/actor.tsx";
import { Badge } from "../../ui/badge.tsx";
import { Code } from "../../ui/code.tsx";
import { Ask } from "../../ui/dialog.tsx";
import { Field, type Fields, Filter } from "../../ui/form.tsx";
import { ExecutionLink } from "../../ui/outcome.tsx";
import { Card, Facts, Page } from "../../ui/page.tsx";
import { Await, Empty } from "../../ui/states.tsx";
import { List } from "../../ui/table.tsx";
import { Time } from "../../ui/time.tsx";

type Approval = Schemas["Approval"];

const STATUSES: Approval["status"][] = ["pending", "approved", "denied", "expired", "withdrawn"];
const LIVE_MS = 10_000;

function Arguments({ of: { args, params } }: { of: Approval }): VNode {
  if (args === null) return <p class="muted">Its arguments were not kept.</p>;
  const lines = (args as unknown[]).map((value, at) => `${argumentLabel(params[at], at)}: ${showJson(value)}`);
  if (lines.length === 0) return <p class="muted">It has no arguments.</p>;
  return (
    <div class="arguments">
      <Code text={reveal(lines.join("\n"))} />
    </div>
  );
}

function Decisions({ call }: { call: Approval }): VNode {
  const { api } = useSession();
  const { id, binding } = call;
  const decide =
    (verb: "approve" | "deny") =>
    async (fields: Fields): Promise<string> => {
      await api.request("POST", `/approvals/{id}/${verb}`, {
        params: { id },
        body: { note: fields("note") || undefined },
      });
      return `${verb === "deny" ? "Denied" : "Approved"} the call of ${binding}.`;
    };
  return (
    <>
      <Ask label="Deny" title={`Deny this call of ${binding}?`} isDanger onSubmit={decide("deny")}>
        <Arguments of={call} />
        <Field label="Note" hint="Optional. It goes in the audit log, and in the error that the script gets.">
          <input name="note" />
        </Field>
      </Ask>
      <Ask label="Approve" title={`Approve this call of ${binding}?`} isPrimary onSubmit={decide("approve")}>
        <p>It is sent once, with exactly these arguments.</p>
        <Arguments of={call} />
        <Field label="Note" hint="Optional. It goes in the audit log.">
          <input name="note" />
        </Field>
      </Ask>
    </>
  );
}

export function Call({ call }: { call: Approval }): VNode {
  const { may } = useSession();
  const { script, status } = call;
  const isPending = status === "pending";
  const decisions = may("admin") ? <Decisions call={call} /> : <span class="muted">Only an admin can decide.</span>;
  return (
    <Card title={`Call of ${reveal(call.binding)}`} actions={isPending ? decisions : <Badge is={status} />}>
      <Facts
        of={{
          Script: script ? <a href={to(["scripts", script])}>{script}</a> : "Inline code",
          Execution: <ExecutionLink id={call.execution_id} />,
          Capability: call.capability,
          "Asked by": <Actor is={call.requested_by} person={call} />,
          Asked: <Time at={call.created_at} />,
          Expires: isPending && <Time at={call.expires_at} />,
          "Decided by": call.decided_by && <Actor is={call.decided_by} person={call.decider} />,
          Decided: call.decided_at && <Time at={call.decided_at} />,
          Note: call.note,
        }}
      />
      <Arguments of={call} />
    </Card>
  );
}

export function CallApproval({ id }: { id: string }): VNode {
  const { api } = useSession();
  const loaded = useLoad(() => api.request("GET", "/approvals/{id}", { params: { id } }), [id], LIVE_MS);
  return (
    <Page title="Approval of a call" under="approvals">
      <Await on={loaded}>{(call) => <Call call={call} />}</Await>
    </Page>
  );
}

export function CallHistory(): VNode {
  const { api } = useSession();
  const status = STATUSES.find((each) => each === currentQuery().status);
  const link = ({ id, binding }: Approval): VNode => (
    <a class="whole-row" href={to(["approvals", "calls", id])}>
      {reveal(binding)}
    </a>
  );
  return (
    <>
      <div class="narrow">
        <Filter name="status" label="Status of the call" options={STATUSES} />
      </div>
      <List
        label="Calls"
        load={(cursor) => api.request("GET", "/approvals", { query: { status, cursor } })}
        inputs={[status]}
        idOf={({ id }) => id}
        empty={<Empty title={status ? `No call is ${status}` : "No call has needed approval"} />}
        columns={[
          ["Binding", link],
          ["Status", (call) => <Badge is={call.status} />],
          ["Script", ({ script }) => script ?? "Inline code"],
          ["Asked by", (call) => <Actor is={call.requested_by} person={call} />],
          ["Decided by", ({ decided_by, decider }) => decided_by && <Actor is={decided_by} person={decider} />],
          ["Asked", ({ created_at }) => <Time at={created_at} />, "end"],
        ]}
      />
    </>
  );
}
