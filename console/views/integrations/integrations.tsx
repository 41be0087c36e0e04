import type { VNode } from "preact";
import type { Schemas } from "../../../sdk/index.ts";
import { reveal } from "../../format.ts";
import { to } from "../../router.ts";
import { useSession } from "../../session.ts";
import { Badge } from "../../ui/badge.tsx";
import { Page } from "../../ui/page.tsx";
import { Empty } from "../../ui/states.tsx";
import { List } from "../../ui/table.tsx";
import { titleOf } from "../approvals/title.ts";

export function InstallStatus({ of }: { of: Schemas["Install"] | null }): VNode {
  return <Badge is={of ? of.status.replace("_", " ") : "not installed"} />;
}

export function Integrations(): VNode {
  const { api } = useSession();
  return (
    <Page title="Integrations" about="Ready-made scripts. Each runs with only what you approve for it.">
      <List
        label="Integrations"
        load={(cursor) => api.request("GET", "/shared-scripts", { query: { cursor } })}
        idOf={({ name }) => name}
        empty={<Empty title="No integrations are on offer yet" />}
        columns={[
          [
            "Name",
            ({ name, title, description }) => (
              <>
                <a class="whole-row" href={to(["integrations", name])}>
                  {reveal(title || name)}
                </a>
                <small>{description}</small>
              </>
            ),
          ],
          ["Asks for", ({ requests }) => requests.map(titleOf).join(", ") || "Nothing"],
          ["Version", ({ install, version }) => `v${install?.version ?? version}`],
          ["Status", ({ install }) => <InstallStatus of={install} />],
        ]}
      />
    </Page>
  );
}
