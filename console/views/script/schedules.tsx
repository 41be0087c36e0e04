import type { VNode } from "preact";
import type { Schemas } from "../../../sdk/index.ts";
import type { Condition } from "../../basis.ts";
import { changesFrom } from "../../changes.ts";
import { typedJson } from "../../json.ts";
import { nullIfAbsent } from "../../load.ts";
import { useSession } from "../../session.ts";
import { Badge } from "../../ui/badge.tsx";
import { Ask, Delete } from "../../ui/dialog.tsx";
import { Check, Field, type Fields, NumberField, numberOf } from "../../ui/form.tsx";
import { JsonField } from "../../ui/json-field.tsx";
import { ExecutionLink } from "../../ui/outcome.tsx";
import { Card } from "../../ui/page.tsx";
import { Empty, Warnings } from "../../ui/states.tsx";
import { List } from "../../ui/table.tsx";
import { Time } from "../../ui/time.tsx";

type Schedule = Schemas["Schedule"];

const LIVE_MS = 3_000;

function StoreSchedule({ script, old }: { script: string; old?: Schedule }): VNode {
  const { api, isToken } = useSession();
  /** Names are the tenant's, so the name may be taken by a schedule that this page does not list. */
  async function checkFree(name: string): Promise<void> {
    const taken = await api.request("GET", "/schedules/{name}", { params: { name } }).catch(nullIfAbsent);
    if (taken) throw new Error(`The script ${taken.script} already has a schedule named ${name}.`);
  }
  async function store(fields: Fields, headers: Condition): Promise<string> {
    const name = old?.name ?? fields("name").trim();
    if (!old) await checkFree(name);
    const attempts = numberOf(fields("attempts"));
    const body = changesFrom(old, {
      script,
      cron: fields("cron"),
      timezone: fields("timezone").trim(),
      input: typedJson("The input", fields("input")) ?? null,
      export: fields("export").trim() || null,
      retry: attempts ? { attempts, backoff_ms: numberOf(fields("backoff_ms")) } : null,
      // A token is not shown the URL, and may not send one.
      ...(!isToken && { callback_url: fields("callback_url").trim() || null }),
      overlap: fields("skip") ? ("skip" as const) : ("allow" as const),
      paused: Boolean(fields("paused")),
    });
    await api.request("PUT", "/schedules/{name}", { params: { name }, body, headers });
    return `Saved ${name}.`;
  }
  return (
    <Ask
      label={old ? "Edit" : "New schedule"}
      title={old && `Edit ${old.name}`}
      submit="Save"
      basis={old ?? null}
      onSubmit={store}
    >
      {!old && (
        <Field label="Name">
          <input name="name" required />
        </Field>
      )}
      <Field label="Cron" hint="Five fields, or six with the seconds first.">
        <input name="cron" class="mono" placeholder="0 9 * * mon-fri" defaultValue={old?.cron} required />
      </Field>
      <Field label="Time zone">
        <input
          name="timezone"
          defaultValue={old?.timezone ?? Intl.DateTimeFormat().resolvedOptions().timeZone}
          required
        />
      </Field>
      <JsonField name="input" label="Input" rows={3} value={old?.input ?? undefined} />
      <div class="filters">
        <Field label="Export">
          <input name="export" placeholder="default" defaultValue={old?.export ?? ""} />
        </Field>
        <NumberField name="attempts" label="Attempts" value={old?.retry?.attempts} />
        <NumberField name="backoff_ms" label="Wait between (ms)" value={old?.retry?.backoff_ms} min={0} />
      </div>
      {!isToken && (
        <Field label="Callback URL" hint="Optional. It is sent each finished run.">
          <input name="callback_url" type="url" defaultValue={old?.callback_url ?? ""} />
        </Field>
      )}
      <Check name="skip" label="Skip a tick while the last run has not ended" isOn={old?.overlap === "skip"} />
      <Check name="paused" label="Paused" isOn={old?.paused} />
    </Ask>
  );
}

export function Schedules({ script }: { script: string }): VNode {
  const { api } = useSession();
  const last = ({ last_execution: run, last_execution_id: id, last_skip_reason: reason }: Schedule): VNode => (
    <>
      {run ? (
        <span class="whole">
          <Badge is={run.status} /> <ExecutionLink id={run.id} />
        </span>
      ) : (
        <span class="muted">{id ? "No longer kept" : "None yet"}</span>
      )}
      {reason && <small>The last tick was skipped: {reason}</small>}
    </>
  );
  async function runNow({ name }: Schedule): Promise<string> {
    await api.request("POST", "/schedules/{name}/run", { params: { name } });
    return `Started a run of ${name}.`;
  }
  const actions = (schedule: Schedule): VNode => (
    <div class="row">
      <Ask label="Run now" title={`Run ${schedule.name} now?`} submit="Run" onSubmit={() => runNow(schedule)}>
        <p>It is the run that a tick would start. No tick moves.</p>
      </Ask>
      <StoreSchedule script={script} old={schedule} />
      <Delete
        name={schedule.name}
        consequence="It starts no more runs."
        basis={schedule}
        remove={(headers) => api.request("DELETE", "/schedules/{name}", { params: { name: schedule.name }, headers })}
      />
    </div>
  );
  return (
    <Card title="Schedules" about="Each tick runs the released version." actions={<StoreSchedule script={script} />}>
      <List
        label="Schedules"
        load={(cursor) => api.request("GET", "/schedules", { query: { script, cursor } })}
        everyMs={LIVE_MS}
        idOf={({ name }) => name}
        empty={<Empty title="No schedules" />}
        columns={[
          ["Name", ({ name }) => name],
          [
            "When",
            ({ cron, timezone, warnings }) => (
              <>
                <code>{cron}</code>
                <small>{timezone}</small>
                <Warnings of={warnings} />
              </>
            ),
            "whole",
          ],
          [
            "Next run",
            ({ paused, next_runs }) => (paused ? <Badge is="paused" /> : <Time at={next_runs[0] ?? null} />),
          ],
          ["Last run", last],
          ["Actions", actions, "actions"],
        ]}
      />
    </Card>
  );
}
