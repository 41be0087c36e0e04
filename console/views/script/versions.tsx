import type { VNode } from "preact";
import type { Schemas } from "../../../sdk/index.ts";
import { to } from "../../router.ts";
import { useSession } from "../../session.ts";
import { Actor } from "../../ui/actor.tsx";
import { Badge } from "../../ui/badge.tsx";
import { Empty } from "../../ui/states.tsx";
import { List } from "../../ui/table.tsx";
import { Time } from "../../ui/time.tsx";
import { Release, ReleaseActions } from "./releasing.tsx";

export function Versions({ script }: { script: Schemas["Script"] }): VNode {
  const { api } = useSession();
  const { name } = script;
  const title = ({ version }: { version: number }): VNode => (
    <div class="row">
      <a href={to(["scripts", name, "versions", version])}>Version {version}</a>
      {version === script.version && <Badge is="released" />}
      {version === script.canary?.version && <Badge is="canary" />}
    </div>
  );
  const actions = ({ version }: { version: number }): VNode => (
    <div class="row">{version !== script.version && <ReleaseActions script={script} version={version} />}</div>
  );
  return (
    <>
      <Release script={script} />
      <List
        label="Versions"
        load={(cursor) => api.request("GET", "/scripts/{name}/versions", { params: { name }, query: { cursor } })}
        inputs={[script.latest_version]}
        idOf={({ version }) => version}
        empty={<Empty title="No versions" />}
        columns={[
          ["Version", title],
          ["Message", ({ message }) => <bdi>{message}</bdi>],
          ["Hash", ({ hash }) => <code title={hash}>{hash.slice(0, 10)}</code>],
          ["Deployed by", (row) => <Actor is={row.created_by} person={row} />],
          ["Deployed", ({ created_at }) => <Time at={created_at} />],
          ["Actions", actions, "actions"],
        ]}
      />
    </>
  );
}
