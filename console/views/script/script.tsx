import type { VNode } from "preact";
import type { Schemas } from "../../../sdk/index.ts";
import type { Condition } from "../../basis.ts";
import { typedJson } from "../../json.ts";
import { useLoad } from "../../load.ts";
import { navigate, to } from "../../router.ts";
import { useSession } from "../../session.ts";
import { Badge } from "../../ui/badge.tsx";
import { Ask, Delete } from "../../ui/dialog.tsx";
import type { Fields } from "../../ui/form.tsx";
import { JsonField } from "../../ui/json-field.tsx";
import { Page, Tabs } from "../../ui/page.tsx";
import { Await, Empty } from "../../ui/states.tsx";
import { Grants } from "../approvals/approvals.tsx";
import { Failures } from "../failures.tsx";
import { stateOf } from "../scripts.tsx";
import { Blobs } from "./blobs.tsx";
import { Config } from "./config.tsx";
import { Installs } from "./installs.tsx";
import { Metrics } from "./metrics.tsx";
import { PublicUrl } from "./public-url.tsx";
import { Schedules } from "./schedules.tsx";
import { Storage } from "./storage.tsx";
import { Version } from "./version.tsx";
import { Versions } from "./versions.tsx";

type Deployed = Schemas["Script"];

type Tab = (script: Deployed, version?: string) => VNode;

const versionsTab: Tab = (script, version) =>
  version ? <Version key={version} script={script} version={Number(version)} /> : <Versions script={script} />;

/** A shared script never runs in the operator's account. Its grants, config and state are each tenant's own. */
const SHARED_TABS = new Map<string, Tab>([
  ["versions", versionsTab],
  ["installs", ({ name }) => <Installs name={name} />],
  ["failures", ({ name }) => <Failures query={{ script: name }} />],
]);

const TABS = new Map<string, Tab>([
  ["versions", versionsTab],
  ["grants", ({ name }) => <Grants query={{ script: name }} />],
  ["config", ({ name }) => <Config name={name} />],
  ["schedules", ({ name }) => <Schedules script={name} />],
  ["storage", ({ name }) => <Storage name={name} />],
  ["blobs", ({ name }) => <Blobs name={name} />],
  ["metrics", ({ name }) => <Metrics name={name} />],
  ["url", ({ name }) => <PublicUrl name={name} />],
]);

function Actions({ script }: { script: Deployed }): VNode {
  const { name, disabled, version } = script;
  const { api, isOperator } = useSession();
  const params = { name };
  async function run(fields: Fields): Promise<string> {
    const { id } = await api.execute({ script: name, input: typedJson("The input", fields("input")), async: true });
    navigate(to(["executions", id]));
    return `Started ${name}.`;
  }
  async function toggle(_: Fields, headers: Condition): Promise<string> {
    await api.request("PATCH", "/scripts/{name}", { params, headers, body: { disabled: !disabled } });
    return `${disabled ? "Enabled" : "Disabled"} ${name}.`;
  }
  async function remove(headers: Condition): Promise<void> {
    await api.request("DELETE", "/scripts/{name}", { params, headers });
    navigate(to(["scripts"]));
  }
  const consequence = isOperator
    ? "Its versions go. It cannot be deleted while a tenant has it installed."
    : "Its versions, grants, config, storage and blobs go.";
  const deletion = <Delete name={name} isGrave consequence={consequence} basis={script} remove={remove} />;
  if (isOperator) {
    return (
      <>
        <a class="button" href={to(["usage"], { script: name })}>
          Usage
        </a>
        {deletion}
      </>
    );
  }
  return (
    <>
      <a class="button" href={to(["executions"], { script: name })}>
        Executions
      </a>
      <Ask label={disabled ? "Enable" : "Disable"} isDanger={!disabled} basis={script} onSubmit={toggle}>
        <p>
          {disabled ? `${name} runs again.` : `Requests for ${name} are refused, and hooks and events pass it over.`}
        </p>
      </Ask>
      {script.installed ? (
        <a class="button" href={to(["integrations", name])}>
          Integration
        </a>
      ) : (
        deletion
      )}
      {version !== null && !disabled && (
        <Ask label="Run" title={`Run ${name}`} isPrimary onSubmit={run}>
          <JsonField name="input" label="Input" hint="JSON. This is a real run, with the script's grants." />
        </Ask>
      )}
    </>
  );
}

export function Script({ name, rest: [tab = "versions", version] }: { name: string; rest: string[] }): VNode {
  const { api, may, isOperator } = useSession();
  const views = isOperator ? SHARED_TABS : TABS;
  const tabs = [...views.keys()].filter((each) => !["storage", "blobs"].includes(each) || may("developer"));
  const loaded = useLoad(() => api.request("GET", "/scripts/{name}", { params: { name } }), [name], 10_000);
  const script = loaded.data;
  return (
    <Page
      title={name}
      under="scripts"
      badge={script && <Badge is={stateOf(script)} />}
      actions={script && <Actions script={script} />}
    >
      <Tabs label="Script" names={tabs} current={tab} urlOf={(each) => to(["scripts", name, each])} />
      <Await on={loaded}>
        {(data) =>
          tabs.includes(tab) ? views.get(tab)?.(data, version) : <Empty title="Nothing is at this address" />
        }
      </Await>
    </Page>
  );
}
