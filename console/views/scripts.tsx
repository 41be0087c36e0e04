import type { VNode } from "preact";
import type { Schemas } from "../../sdk/index.ts";
import { IS_EMBEDDED, to } from "../router.ts";
import { useSession } from "../session.ts";
import { Badge } from "../ui/badge.tsx";
import { Page } from "../ui/page.tsx";
import { Empty } from "../ui/states.tsx";
import { List } from "../ui/table.tsx";
import { Time } from "../ui/time.tsx";

export function stateOf({ disabled, canary, version, installed }: Schemas["Script"]): string {
  if (disabled) return "disabled";
  if (installed) return "installed";
  if (canary) return "canary";
  return version === null ? "unreleased" : "released";
}

export function Scripts(): VNode {
  const { api, may, isOperator } = useSession();
  return (
    <Page
      title="Scripts"
      about={
        isOperator ? "Shared scripts, which every tenant can install." : "Deployed code, in versions that never change."
      }
      actions={
        may("developer") && (
          <a class="button primary" href={to(["playground"])}>
            Write a script
          </a>
        )
      }
    >
      <List
        label="Scripts"
        load={(cursor) => api.request("GET", "/scripts", { query: { cursor } })}
        empty={
          <Empty title="No scripts yet">
            {may("developer") && `Deploy one from the playground${IS_EMBEDDED ? "" : ", or with the command line"}.`}
            {isOperator && "Deploy one with the command line and the operator's key."}
          </Empty>
        }
        columns={[
          [
            "Name",
            ({ name }) => (
              <a class="whole-row" href={to(["scripts", name])}>
                {name}
              </a>
            ),
          ],
          ["State", (script) => <Badge is={stateOf(script)} />],
          ["Released", ({ version }) => version && `v${version}`],
          ["Latest", ({ latest_version }) => `v${latest_version}`],
          ["App", ({ app }) => app],
          ["Updated", ({ updated_at }) => <Time at={updated_at} />, "end"],
        ]}
      />
    </Page>
  );
}
