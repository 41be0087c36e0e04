import type { VNode } from "preact";
import { showJson } from "../json.ts";
import { useLoad } from "../load.ts";
import { currentQuery, to } from "../router.ts";
import { useSession } from "../session.ts";
import { Actor } from "../ui/actor.tsx";
import { Badge } from "../ui/badge.tsx";
import { Copy } from "../ui/code.tsx";
import { TextDiff } from "../ui/diff.tsx";
import { Card } from "../ui/page.tsx";
import { Await, Empty } from "../ui/states.tsx";
import { List } from "../ui/table.tsx";
import { Time } from "../ui/time.tsx";

const PAGE_ROWS = 10;

function Revision({ name, revision }: { name: string; revision: number }): VNode {
  const { api } = useSession();
  const read = async (at: number): Promise<string> =>
    showJson((await api.request("GET", "/manifests/{name}", { params: { name }, query: { revision: at } })).manifest);
  const pair = useLoad(
    () => Promise.all([revision > 1 ? read(revision - 1) : undefined, read(revision)]),
    [name, revision],
  );
  return (
    <Await on={pair}>
      {([before, after]) => (
        <>
          <TextDiff
            title={before ? `Changes from revision ${revision - 1} to ${revision}` : "Revision 1"}
            before={before}
            after={after}
          />
          <Copy label={`Copy revision ${revision}`} text={() => after} />
        </>
      )}
    </Await>
  );
}

/** A manifest's history, and the changes of the revision that the URL names. */
export function Revisions({ name, latest }: { name: string; latest: number }): VNode {
  const { api } = useSession();
  const chosen = Number(currentQuery().revision);
  return (
    <Card title="Revisions">
      <List
        label="Revisions"
        load={(cursor) =>
          api.request("GET", "/manifests/{name}/revisions", { params: { name }, query: { cursor, limit: PAGE_ROWS } })
        }
        idOf={({ revision }) => revision}
        empty={<Empty title="No revisions" />}
        columns={[
          [
            "Revision",
            ({ revision }) => (
              <>
                <a class="whole-row" href={to(["manifests", name], { revision })}>
                  Revision {revision}
                </a>{" "}
                {revision === latest && <Badge is="current" />}
              </>
            ),
          ],
          ["Stored by", ({ created_by }) => <Actor is={created_by} person={null} />],
          ["Stored", ({ created_at }) => <Time at={created_at} />, "end"],
        ]}
      />
      {chosen > 0 && <Revision name={name} revision={chosen} />}
    </Card>
  );
}
