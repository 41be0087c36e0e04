import type { VNode } from "preact";
import type { Schemas } from "../../sdk/index.ts";
import type { Condition } from "../basis.ts";
import { changesFrom } from "../changes.ts";
import { useSession } from "../session.ts";
import { Badge } from "../ui/badge.tsx";
import { Ask, Delete } from "../ui/dialog.tsx";
import { Check, Field, type Fields, NumberField, numberOf } from "../ui/form.tsx";
import { Page } from "../ui/page.tsx";
import { Empty } from "../ui/states.tsx";
import { List } from "../ui/table.tsx";
import { Time } from "../ui/time.tsx";

type Alert = Schemas["Alert"];

const LIVE_MS = 2_000;
const OCCASIONS: Record<Alert["on"][number], string> = {
  "execution.failed": "A run fails",
  "execution.recovered": "A script recovers",
  "schedule.skipped": "A schedule skips a tick",
  "message.dead": "A message runs out of attempts",
  "callback.abandoned": "A callback is given up",
  "canary.withdrawn": "A canary is withdrawn",
  "grant.requested": "A grant is asked for",
  "connection.broken": "A connection must be made again",
  "approval.requested": "A call waits for approval",
  "grant.expiring": "A grant is about to expire",
};
const TYPES = Object.keys(OCCASIONS) as Alert["on"];

function StoreAlert({ old }: { old?: Alert }): VNode {
  const { api } = useSession();
  async function store(fields: Fields, headers: Condition): Promise<string> {
    const name = old?.name ?? fields("name").trim();
    const on = TYPES.filter((type) => fields(type));
    if (on.length === 0) throw new Error("Choose at least one thing to be told of.");
    const changes = changesFrom(old, {
      url: fields("url").trim(),
      on,
      scripts: fields("scripts").match(/[^\s,]+/g),
      format: fields("slack") ? ("slack" as const) : ("json" as const),
      quiet_seconds: numberOf(fields("quiet_seconds")),
    });
    await api.setAlert(name, changes, { headers });
    return `Saved ${name}.`;
  }
  return (
    <Ask
      label={old ? "Edit" : "New alert"}
      title={old && `Edit ${old.name}`}
      submit="Save"
      isPrimary={!old}
      basis={old ?? null}
      onSubmit={store}
    >
      {!old && (
        <Field label="Name">
          <input name="name" required />
        </Field>
      )}
      <Field label="URL">
        <input name="url" type="url" defaultValue={old?.url} required />
      </Field>
      <Check name="slack" label="Write messages for Slack" isOn={old?.format === "slack"} />
      <fieldset class="choices">
        <legend>Tell it when</legend>
        {TYPES.map((type) => (
          <Check
            key={type}
            name={type}
            label={OCCASIONS[type]}
            isOn={(old?.on ?? ["execution.failed"]).includes(type)}
          />
        ))}
      </fieldset>
      <Field label="Scripts" hint="Their names, with spaces between. Leave it empty for all.">
        <input name="scripts" defaultValue={old?.scripts?.join(" ")} />
      </Field>
      <NumberField
        name="quiet_seconds"
        label="Quiet time (seconds)"
        hint="After a message, more of its kind are counted for so long, and then told of as one."
        value={old?.quiet_seconds}
        min={0}
      />
    </Ask>
  );
}

function lastAttemptOf({ last_attempt: attempt }: Alert): VNode {
  if (!attempt) return <span class="muted">None yet</span>;
  const { status_code: status, error, at } = attempt;
  const isDelivered = status !== null && status >= 200 && status < 300;
  return (
    <>
      <Badge is={isDelivered ? "delivered" : "failed"} />
      <small>
        {!isDelivered && `${error ?? `Answered ${status}`} `}
        <Time at={at} />
      </small>
    </>
  );
}

export function Alerts(): VNode {
  const { api } = useSession();
  function actions(alert: Alert): VNode {
    const params = { name: alert.name };
    const test = (): Promise<string> =>
      api.request("POST", "/alerts/{name}/test", { params }).then(() => "The test is on its way.");
    return (
      <div class="row">
        <Ask label="Test" title={`Test ${alert.name}`} submit="Send" onSubmit={test}>
          <p>Sends its URL a message of the type alert.test.</p>
        </Ask>
        <StoreAlert old={alert} />
        <Delete
          name={alert.name}
          consequence="What it has yet to deliver is dropped."
          basis={alert}
          remove={(headers) => api.request("DELETE", "/alerts/{name}", { params, headers })}
        />
      </div>
    );
  }
  return (
    <Page title="Alerts" about="URLs that are told when something goes wrong." actions={<StoreAlert />}>
      <List
        label="Alerts"
        load={(cursor) => api.request("GET", "/alerts", { query: { cursor } })}
        everyMs={LIVE_MS}
        idOf={({ name }) => name}
        empty={<Empty title="No alerts yet" />}
        columns={[
          [
            "Name",
            // The rest of such a URL is often its secret.
            ({ name, url }) => (
              <>
                {name}
                <small class="whole">{new URL(url).host}</small>
              </>
            ),
          ],
          ["When", ({ on }) => on.map((type) => <div key={type}>{OCCASIONS[type]}</div>), "whole"],
          ["Scripts", ({ scripts }) => scripts?.join(", ") ?? "All"],
          ["Last delivery", lastAttemptOf],
          ["Actions", actions, "actions"],
        ]}
      />
    </Page>
  );
}
