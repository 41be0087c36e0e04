import type { VNode } from "preact";
import { reveal } from "../../format.ts";
import { collect, nullIfAbsent, useLoad } from "../../load.ts";
import { useSession } from "../../session.ts";
import { Badge } from "../../ui/badge.tsx";
import { Card } from "../../ui/page.tsx";
import { Await } from "../../ui/states.tsx";
import { Table } from "../../ui/table.tsx";
import { Connect } from "../connections/connect.tsx";
import { ConnectionStatus, DeleteConnection, LIVE_MS } from "../connections/connections.tsx";

/** The secrets that a script asks for. They are read from its grants, which cover the version it runs and the next. */
export function AskedSecrets({ script }: { script: string }): VNode {
  const { api } = useSession();
  async function load() {
    const grants = await collect(api.paginate("/grants", { query: { script, limit: 250 } }));
    const asked = grants.filter(({ secret, status }) => secret && status !== "withdrawn");
    const exists = new Map(asked.map(({ resource, secret }) => [resource ?? "", secret?.exists]));
    return Promise.all(
      [...exists].map(async ([name, doesExist]) => {
        const connection = await api.request("GET", "/connections/{name}", { params: { name } }).catch(nullIfAbsent);
        return { name, connection, isPlain: Boolean(doesExist) && !connection };
      }),
    );
  }
  const loaded = useLoad(load, [script], LIVE_MS);
  return (
    <Await on={loaded}>
      {(rows) =>
        rows.length > 0 && (
          <Card
            title="Connections"
            about="The accounts that it works with. It can use their tokens, but not read them."
          >
            <Table
              label="Connections"
              rows={rows}
              idOf={({ name }) => name}
              columns={[
                ["Secret", ({ name }) => reveal(name)],
                ["Provider", ({ connection }) => connection?.provider],
                [
                  "Status",
                  ({ connection, isPlain }) =>
                    connection ? (
                      <ConnectionStatus of={connection} />
                    ) : (
                      <Badge is={isPlain ? "stored as a secret" : "not connected"} />
                    ),
                ],
                [
                  "Actions",
                  ({ name, connection, isPlain }) => (
                    <div class="row">
                      {!isPlain && <Connect name={name} old={connection} />}
                      {connection && <DeleteConnection connection={connection} />}
                    </div>
                  ),
                  "actions",
                ],
              ]}
            />
          </Card>
        )
      }
    </Await>
  );
}
