import type { VNode } from "preact";
import type { Schemas } from "../../../sdk/index.ts";
import type { Condition } from "../../basis.ts";
import { bytes } from "../../format.ts";
import { typedJson } from "../../json.ts";
import { useLoad } from "../../load.ts";
import { currentQuery } from "../../router.ts";
import { useSession } from "../../session.ts";
import { Brief } from "../../ui/code.tsx";
import { Ask, Delete } from "../../ui/dialog.tsx";
import { Field, type Fields, Filter } from "../../ui/form.tsx";
import { JsonField } from "../../ui/json-field.tsx";
import { Card } from "../../ui/page.tsx";
import { Await, Empty } from "../../ui/states.tsx";
import { List } from "../../ui/table.tsx";
import { Time } from "../../ui/time.tsx";

type Entry = Schemas["KvEntry"];

function EntryFields({ entry }: { entry?: Entry }): VNode {
  const leftSeconds = entry?.expires_at && Math.max(Math.ceil((Date.parse(entry.expires_at) - Date.now()) / 1_000), 1);
  return (
    <>
      <JsonField
        name="value"
        label="Value"
        hint="JSON, so a text goes in double quotes."
        value={entry?.value}
        isRequired
      />
      <Field label="Expires in (seconds)" hint="Leave it empty to keep it.">
        <input name="ttl_seconds" type="number" min={1} defaultValue={String(leftSeconds ?? "")} />
      </Field>
    </>
  );
}

/** A list leaves large values out. */
function LargeFields({ params }: { params: { name: string; key: string } }): VNode {
  const { api } = useSession();
  const loaded = useLoad(() => api.request("GET", "/scripts/{name}/kv/{key}", { params }), [params]);
  return <Await on={loaded}>{(entry) => <EntryFields entry={entry} />}</Await>;
}

function SetKey({ name, old }: { name: string; old?: Entry }): VNode {
  const { api } = useSession();
  async function set(fields: Fields, headers: Condition): Promise<string> {
    const key = old?.key ?? fields("key");
    const body = { value: typedJson("The value", fields("value")), ttl_seconds: Number(fields("ttl_seconds")) || null };
    await api.request("PUT", "/scripts/{name}/kv/{key}", { params: { name, key }, body, headers });
    return `Set ${key}.`;
  }
  return (
    <Ask
      label={old ? "Edit" : "Set a key"}
      title={old && `Edit ${old.key}`}
      submit="Save"
      basis={old ?? null}
      onSubmit={set}
    >
      {!old && (
        <Field label="Key" hint="A new one. To change a key that is set, press Edit in its row.">
          <input name="key" required />
        </Field>
      )}
      {old && old.value === undefined ? <LargeFields params={{ name, key: old.key }} /> : <EntryFields entry={old} />}
    </Ask>
  );
}

export function Storage({ name }: { name: string }): VNode {
  const { api } = useSession();
  const { prefix } = currentQuery();
  const actions = (entry: Entry): VNode => (
    <div class="row">
      <SetKey name={name} old={entry} />
      <Delete
        name={entry.key}
        consequence="The script reads null for it from now on."
        remove={() => api.request("DELETE", "/scripts/{name}/kv/{key}", { params: { name, key: entry.key } })}
      />
    </div>
  );
  return (
    <Card title="Storage" about="What this script keeps with kv." actions={<SetKey name={name} />}>
      <div class="narrow">
        <Filter name="prefix" label="Keys that start with" />
      </div>
      <List
        label="Keys"
        load={(cursor) => api.request("GET", "/scripts/{name}/kv", { params: { name }, query: { prefix, cursor } })}
        inputs={[prefix]}
        idOf={({ key }) => key}
        empty={<Empty title={prefix ? "No key matches" : "Nothing is stored"} />}
        columns={[
          ["Key", ({ key }) => <code>{key}</code>],
          [
            "Value",
            (entry) =>
              entry.value === undefined ? (
                <span class="muted">{bytes(entry.bytes)}</span>
              ) : (
                <Brief value={entry.value} />
              ),
          ],
          ["Expires", ({ expires_at }) => <Time at={expires_at} />],
          ["Updated", ({ updated_at }) => <Time at={updated_at} />],
          ["Actions", actions, "actions"],
        ]}
      />
    </Card>
  );
}
