import type { VNode } from "preact";
import type { Schemas } from "../../../sdk/index.ts";
import { count } from "../../format.ts";
import { collect, LIVE_MS, useLoad } from "../../load.ts";
import { currentQuery, to } from "../../router.ts";
import { useSession } from "../../session.ts";
import { Actor } from "../../ui/actor.tsx";
import { Badge } from "../../ui/badge.tsx";
import { Page, Tabs } from "../../ui/page.tsx";
import { Await, Empty } from "../../ui/states.tsx";
import { type Column, List, Table } from "../../ui/table.tsx";
import { Time } from "../../ui/time.tsx";
import { Call, CallHistory } from "./calls.tsx";
import { Decisions } from "./decisions.tsx";
import { SecretReach } from "./secret-reach.tsx";
import { titleOf } from "./title.ts";

type Grant = Schemas["Grant"];

const STATUSES = ["pending", "approved", "denied", "revoked", "expired", "withdrawn"] as const;
const RISKS = ["high", "medium", "low"];
const MOST_PENDING = 1_000;
const SHOWN_CALLS = 20;
const NAMED_UNLOCKS = 3;

function unlocksOf({ unlocks, unlocks_count }: Grant): string {
  const more = unlocks_count - NAMED_UNLOCKS;
  return (
    unlocks
      .slice(0, NAMED_UNLOCKS)
      .map(({ name }) => name)
      .join(", ") + (more > 0 ? ` and ${more} more` : "")
  );
}

const REQUEST: Column<Grant> = [
  "Request",
  (grant) => (
    <>
      <a class="whole-row" href={to(["approvals", grant.id])}>
        {titleOf(grant)}
      </a>
      <small>{grant.description}</small>
      <SecretReach of={grant} />
    </>
  ),
];
const SCRIPT: Column<Grant> = ["Script", ({ script, version }) => `${script} v${version}`];
const RISK: Column<Grant> = ["Risk", ({ risk }) => <Badge is={`${risk} risk`} />];

const DECISIONS: Column<Grant> = [
  "Actions",
  (grant) => (
    <div class="row">
      <Decisions grant={grant} />
    </div>
  ),
  "actions",
];

interface GrantsProps {
  query: { status?: Grant["status"]; script?: string };
  hasDecisions?: boolean;
}

/** Grants of one status, or of one script. */
export function Grants({ query, hasDecisions = false }: GrantsProps): VNode {
  const { api } = useSession();
  return (
    <List
      label="Grants"
      load={(cursor) => api.request("GET", "/grants", { query: { ...query, cursor } })}
      inputs={[query]}
      idOf={({ id }) => id}
      empty={<Empty title={query.status ? `No grant is ${query.status}` : "This script has asked for nothing"} />}
      columns={[
        REQUEST,
        query.script ? ["Status", ({ status }) => <Badge is={status} />] : SCRIPT,
        RISK,
        ["Decided by", ({ decided_by, decider }) => decided_by && <Actor is={decided_by} person={decider} />],
        ["Expires", ({ expires_at }) => <Time at={expires_at} />, "end"],
        hasDecisions && DECISIONS,
      ]}
    />
  );
}

function Inbox(): VNode {
  const { api } = useSession();
  const query = { status: "pending", limit: 250 } as const;
  const pending = useLoad(
    () =>
      Promise.all([
        collect(api.paginate("/grants", { query }), MOST_PENDING),
        api.request("GET", "/approvals", { query: { ...query, limit: SHOWN_CALLS } }),
      ]),
    [],
    LIVE_MS,
  );
  return (
    <Await on={pending}>
      {([grants, calls]) =>
        grants.length + calls.data.length === 0 ? (
          <Empty title="Nothing is waiting">
            A request appears here when a deployed script asks for something new, or a call needs approval.
          </Empty>
        ) : (
          <>
            {calls.data.map((call) => (
              <Call key={call.id} call={call} />
            ))}
            {calls.next_cursor && (
              <a href={to(["approvals"], { view: "calls", status: "pending" })}>See all the calls that wait</a>
            )}
            {grants.length === MOST_PENDING && <p class="muted">These are the latest {count(MOST_PENDING)}.</p>}
            {grants.length > 0 && (
              <Table
                label="Pending grants, by risk"
                rows={grants.toSorted((a, b) => RISKS.indexOf(a.risk) - RISKS.indexOf(b.risk))}
                idOf={({ id }) => id}
                columns={[
                  RISK,
                  REQUEST,
                  SCRIPT,
                  ["Unlocks", (grant) => <code>{unlocksOf(grant)}</code>],
                  ["Asked by", (grant) => <Actor is={grant.requested_by} person={grant} />],
                  ["Asked", ({ created_at }) => <Time at={created_at} />, "end"],
                ]}
              />
            )}
          </>
        )
      }
    </Await>
  );
}

export function Approvals(): VNode {
  const status = STATUSES.find((each) => each === currentQuery().status) ?? "pending";
  const isCalls = currentQuery().view === "calls";
  return (
    <Page title="Approvals" about="A script holds only what it asks for and an admin approves.">
      <Tabs
        label="Status"
        names={[...STATUSES, "calls"]}
        current={isCalls ? "calls" : status}
        urlOf={(each) => to(["approvals"], each === "calls" ? { view: each } : { status: each })}
      />
      {isCalls ? <CallHistory /> : status === "pending" ? <Inbox /> : <Grants query={{ status }} />}
    </Page>
  );
}
