import type { VNode } from "preact";
import type { Schemas } from "../../sdk/index.ts";
import type { Condition } from "../basis.ts";
import { changesFrom } from "../changes.ts";
import { count } from "../format.ts";
import { to } from "../router.ts";
import { useSession } from "../session.ts";
import { Ask } from "../ui/dialog.tsx";
import { Field, type Fields, NumberField, numberOf } from "../ui/form.tsx";
import { Page } from "../ui/page.tsx";
import { Empty } from "../ui/states.tsx";
import { List } from "../ui/table.tsx";

export const QUEUE_LIVE_MS = 5_000;

export function StoreQueue({ old }: { old?: Schemas["Queue"] }): VNode {
  const { api } = useSession();
  async function store(fields: Fields, headers: Condition): Promise<string> {
    const params = { name: old?.name ?? fields("name").trim() };
    const body = changesFrom(old, {
      consumer: fields("consumer").trim() || null,
      concurrency: numberOf(fields("concurrency")),
      max_attempts: numberOf(fields("max_attempts")),
      backoff_ms: numberOf(fields("backoff_ms")),
      visibility_seconds: numberOf(fields("visibility_seconds")),
    });
    await api.request("PUT", "/queues/{name}", { params, body, headers });
    return `Saved ${params.name}.`;
  }
  return (
    <Ask
      label={old ? "Edit" : "New queue"}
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
      <Field label="Consumer" hint="The script that is run on each message. Without one, messages wait to be pulled.">
        <input name="consumer" defaultValue={old?.consumer ?? ""} />
      </Field>
      <NumberField
        name="concurrency"
        label="Runs at once"
        value={old?.concurrency}
        hint="An empty number takes its default."
      />
      <NumberField
        name="max_attempts"
        label="Attempts"
        value={old?.max_attempts}
        hint="After so many, a message is a dead letter."
      />
      <NumberField name="backoff_ms" label="First wait after a failure (ms)" value={old?.backoff_ms} min={0} />
      <NumberField
        name="visibility_seconds"
        label="Time to acknowledge a pull (seconds)"
        value={old?.visibility_seconds}
      />
    </Ask>
  );
}

export function Queues(): VNode {
  const { api } = useSession();
  return (
    <Page title="Queues" about="Messages that wait for a script, or to be pulled." actions={<StoreQueue />}>
      <List
        label="Queues"
        load={(cursor) => api.request("GET", "/queues", { query: { cursor } })}
        everyMs={QUEUE_LIVE_MS}
        idOf={({ name }) => name}
        empty={<Empty title="No queues yet">A queue exists from the first message that is pushed to it.</Empty>}
        columns={[
          [
            "Name",
            ({ name, why_waiting: why }) => (
              <>
                <a class="whole-row" href={to(["queues", name])}>
                  {name}
                </a>
                {why && <small>{why.message}</small>}
              </>
            ),
          ],
          ["Consumer", ({ consumer }) => consumer ?? <span class="muted">None</span>],
          ["Waiting", ({ messages }) => count(messages.waiting), "end"],
          ["In progress", ({ messages }) => count(messages.running + messages.pulled), "end"],
          [
            "Dead letters",
            ({ messages: { dead } }) => <span class={dead > 0 ? "badge bad" : undefined}>{count(dead)}</span>,
            "end",
          ],
        ]}
      />
    </Page>
  );
}
