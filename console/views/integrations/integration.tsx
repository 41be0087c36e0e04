import type { VNode } from "preact";
import type { Schemas } from "../../../sdk/index.ts";
import { reveal } from "../../format.ts";
import { useLoad } from "../../load.ts";
import { to } from "../../router.ts";
import { useSession } from "../../session.ts";
import { Badge } from "../../ui/badge.tsx";
import { Card, Facts, Page } from "../../ui/page.tsx";
import { Await, Empty } from "../../ui/states.tsx";
import { Table } from "../../ui/table.tsx";
import { Grants } from "../approvals/approvals.tsx";
import { titleOf } from "../approvals/title.ts";
import { Config } from "../script/config.tsx";
import { Install, Pin, Uninstall } from "./installing.tsx";
import { InstallStatus } from "./integrations.tsx";
import { AskedSecrets } from "./secrets.tsx";

type Shared = Schemas["SharedScript"];

const NEEDS: Partial<Record<Schemas["Install"]["status"], string>> = {
  needs_approval: "asks for grants that are not approved",
  needs_config: "needs config that is missing or not valid",
};

function Offer({ of: { version, requests } }: { of: Shared }): VNode {
  return (
    <Card title={`What version ${version} asks for`}>
      <Table
        label="Requests"
        rows={requests}
        empty={<Empty title="It asks for nothing" />}
        columns={[
          [
            "Request",
            (request) => (
              <>
                {titleOf(request)}
                <small>{request.description}</small>
              </>
            ),
          ],
          ["Risk", ({ risk }) => <Badge is={`${risk} risk`} />],
        ]}
      />
    </Card>
  );
}

function Setup({ install }: { install: Schemas["Install"] }): VNode {
  const { may } = useSession();
  const { name, version, offered_version, pin, status } = install;
  const linkTo = (number: number): VNode => <a href={to(["scripts", name, "versions", number])}>Version {number}</a>;
  return (
    <>
      {NEEDS[status] && (
        <p class="notice warn">
          Version {offered_version} {NEEDS[status]}.
          {version !== offered_version && ` Version ${version} runs until then.`}
        </p>
      )}
      <div class="card">
        <Facts
          of={{
            Runs: linkTo(version),
            Offered: linkTo(offered_version),
            Updates: pin === null ? "Follows releases" : `Pinned to version ${pin}`,
            Script: <a href={to(["scripts", name])}>{name}</a>,
          }}
        />
      </div>
      <Card title="Grants">
        <Grants key={offered_version} query={{ script: name }} hasDecisions={may("admin")} />
      </Card>
      {may("admin") && <AskedSecrets key={`secrets ${offered_version}`} script={name} />}
      <h2>Config</h2>
      <Config name={name} version={offered_version} />
    </>
  );
}

function Actions({ of: { name, install } }: { of: Shared }): VNode {
  if (!install) return <Install name={name} />;
  return (
    <>
      <Pin install={install} />
      <Uninstall install={install} />
    </>
  );
}

export function Integration({ name }: { name: string }): VNode {
  const { api, may } = useSession();
  async function find(): Promise<Shared | null> {
    for await (const each of api.paginate("/shared-scripts")) if (each.name === name) return each;
    return null;
  }
  const loaded = useLoad(find, [name], 30_000);
  const shared = loaded.data;
  return (
    <Page
      title={reveal(shared?.title || name)}
      under="integrations"
      about={shared?.description}
      badge={shared && <InstallStatus of={shared.install} />}
      actions={
        shared && (may("admin") ? <Actions of={shared} /> : <span class="muted">Only an admin can set it up.</span>)
      }
    >
      <Await on={loaded}>
        {(data) => {
          if (!data) return <Empty title="No integration has this name" />;
          return data.install ? <Setup install={data.install} /> : <Offer of={data} />;
        }}
      </Await>
    </Page>
  );
}
