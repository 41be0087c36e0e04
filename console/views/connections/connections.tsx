import type { VNode } from "preact";
import type { Schemas } from "../../../sdk/index.ts";
import { useSession } from "../../session.ts";
import { Badge } from "../../ui/badge.tsx";
import { Delete } from "../../ui/dialog.tsx";
import { Page } from "../../ui/page.tsx";
import { Empty } from "../../ui/states.tsx";
import { List } from "../../ui/table.tsx";
import { Time } from "../../ui/time.tsx";
import { Connect } from "./connect.tsx";

type Connection = Schemas["Connection"];

export const LIVE_MS = 10_000;

export function ConnectionStatus({ of: { status, problem } }: { of: Connection }): VNode {
  return (
    <>
      <Badge is={status} />
      {problem && (
        <div class="gist">
          <bdi>{problem}</bdi>
        </div>
      )}
    </>
  );
}

export function DeleteConnection({ connection }: { connection: Connection }): VNode {
  const { api } = useSession();
  const { name } = connection;
  return (
    <Delete
      name={name}
      consequence="Its tokens are forgotten, and requests that use it fail. They are not revoked at the provider."
      basis={connection}
      remove={(headers) => api.request("DELETE", "/connections/{name}", { params: { name }, headers })}
    />
  );
}

export function Connections(): VNode {
  const { api } = useSession();
  const actions = (connection: Connection): VNode => (
    <div class="row">
      <Connect name={connection.name} old={connection} />
      <DeleteConnection connection={connection} />
    </div>
  );
  return (
    <Page title="Connections" about="Secrets whose OAuth tokens the service keeps fresh." actions={<Connect />}>
      <List
        label="Connections"
        load={(cursor) => api.request("GET", "/connections", { query: { cursor } })}
        everyMs={LIVE_MS}
        idOf={({ name }) => name}
        empty={<Empty title="No connections yet" />}
        columns={[
          ["Name", ({ name }) => name],
          ["Provider", ({ provider }) => provider],
          ["Status", (connection) => <ConnectionStatus of={connection} />],
          ["Updated", ({ updated_at }) => <Time at={updated_at} />],
          ["Actions", actions, "actions"],
        ]}
      />
    </Page>
  );
}
