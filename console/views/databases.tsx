import type { VNode } from "preact";
import type { Schemas } from "../../sdk/index.ts";
import type { Condition } from "../basis.ts";
import { useSession } from "../session.ts";
import { Ask, Delete } from "../ui/dialog.tsx";
import { Check, Field, type Fields } from "../ui/form.tsx";
import { Page } from "../ui/page.tsx";
import { Empty } from "../ui/states.tsx";
import { List } from "../ui/table.tsx";
import { Time } from "../ui/time.tsx";

function StoreDatabase({ old }: { old?: Schemas["Database"] }): VNode {
  const hasCa = old?.has_ca;
  const { api } = useSession();
  async function store(fields: Fields, headers: Condition): Promise<string> {
    const name = old?.name ?? fields("name").trim();
    const [url, ca] = [fields("url").trim(), fields("ca").trim()];
    const body = { ...(url && { url }), ...(ca ? { ca } : (!old || fields("forget")) && { ca: null }) };
    await api.request("PUT", "/databases/{name}", { params: { name }, body, headers });
    return `Stored ${name}.`;
  }
  return (
    <Ask
      label={old ? "Replace" : "New database"}
      title={old && `Replace ${old.name}`}
      submit="Store"
      isPrimary={!old}
      basis={old ?? null}
      onSubmit={store}
    >
      {!old && (
        <Field label="Name">
          <input name="name" required />
        </Field>
      )}
      <Field
        label="URL"
        hint={
          old
            ? "Leave it empty to keep the stored one."
            : "It is never shown again, and nothing connects to it until a script does."
        }
      >
        <input
          name="url"
          type="password"
          autocomplete="new-password"
          placeholder="postgres://user:password@host/name"
          required={!old}
        />
      </Field>
      <Field
        label="Certificate authority"
        hint={
          hasCa
            ? "Leave it empty to keep the stored one."
            : "PEM text, if a private authority issued the server's certificate."
        }
      >
        <textarea name="ca" rows={3} placeholder="-----BEGIN CERTIFICATE-----" />
      </Field>
      {hasCa && <Check name="forget" label="Forget the stored authority" />}
    </Ask>
  );
}

export function Databases(): VNode {
  const { api } = useSession();
  const actions = (database: Schemas["Database"]): VNode => (
    <div class="row">
      <StoreDatabase old={database} />
      <Delete
        name={database.name}
        basis={database}
        consequence="Queries to it fail from the next run. Its data is not touched."
        remove={(headers) => api.request("DELETE", "/databases/{name}", { params: { name: database.name }, headers })}
      />
    </div>
  );
  return (
    <Page
      title="Databases"
      about="Your own Postgres databases, which scripts can query once granted."
      actions={<StoreDatabase />}
    >
      <List
        label="Databases"
        load={(cursor) => api.request("GET", "/databases", { query: { cursor } })}
        idOf={({ name }) => name}
        empty={<Empty title="No databases yet" />}
        columns={[
          ["Name", ({ name }) => name],
          ["Authority", ({ has_ca }) => (has_ca ? "Its own" : "Public")],
          ["Added", ({ created_at }) => <Time at={created_at} />],
          ["Updated", ({ updated_at }) => <Time at={updated_at} />],
          ["Actions", actions, "actions"],
        ]}
      />
    </Page>
  );
}
