import type { VNode } from "preact";
import type { Schemas } from "../../sdk/index.ts";
import type { Condition } from "../basis.ts";
import { changesFrom } from "../changes.ts";
import { useSession } from "../session.ts";
import { Ask, Credential, Delete } from "../ui/dialog.tsx";
import { Check, Field, type Fields } from "../ui/form.tsx";
import { Card, Page } from "../ui/page.tsx";
import { Empty, Warnings } from "../ui/states.tsx";
import { List } from "../ui/table.tsx";
import { Time } from "../ui/time.tsx";

type Secret = Schemas["Secret"];

const PLACES = ["headers", "url", "body"] as const;

function StoreSecret({ old }: { old?: Secret }): VNode {
  const { api } = useSession();
  async function store(fields: Fields, headers: Condition): Promise<string> {
    const name = old?.name ?? fields("name").trim();
    const terms = changesFrom(old, {
      urls: fields("urls").split(/\s+/).filter(Boolean),
      in: PLACES.filter((place) => fields(place)),
      sign: Boolean(fields("sign")),
    });
    const body = { value: fields("value") || undefined, ...terms };
    await api.request("PUT", "/secrets/{name}", { params: { name }, body, headers });
    return `Stored ${name}.`;
  }
  return (
    <Ask
      label={old ? "Edit" : "New secret"}
      title={old && `Edit ${old.name}`}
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
        label="Value"
        hint={old ? "Leave it empty to keep the stored value." : "It is never shown again, here or to a script."}
      >
        <input name="value" type="password" autocomplete="new-password" required={!old} />
      </Field>
      <Field label="URL patterns" hint="Where it may be sent, one on each line.">
        <textarea name="urls" rows={2} placeholder="https://api.example.com/*" defaultValue={old?.urls.join("\n")} />
      </Field>
      <fieldset class="row">
        <legend>It may go in a request's</legend>
        {PLACES.map((place) => (
          <Check key={place} name={place} label={place} isOn={(old?.in ?? ["headers"]).includes(place)} />
        ))}
      </fieldset>
      <Check name="sign" label="Scripts may compute an HMAC with it" isOn={old?.sign} />
    </Ask>
  );
}

function SecretList(): VNode {
  const { api } = useSession();
  const actions = (secret: Secret): VNode => (
    <div class="row">
      <StoreSecret old={secret} />
      <Delete
        name={secret.name}
        consequence="Requests that use it fail from the next run."
        basis={secret}
        remove={(headers) => api.request("DELETE", "/secrets/{name}", { params: { name: secret.name }, headers })}
      />
    </div>
  );
  return (
    <List
      label="Secrets"
      load={(cursor) => api.request("GET", "/secrets", { query: { cursor } })}
      idOf={({ name }) => name}
      empty={<Empty title="No secrets yet">A script holds a placeholder, swapped for the value on the way out.</Empty>}
      columns={[
        [
          "Name",
          ({ name, warnings }) => (
            <>
              {name}
              <Warnings of={warnings} />
            </>
          ),
        ],
        ["Sent to", ({ urls }) => <code>{urls.join(" ")}</code>],
        ["Use", (secret) => [...secret.in, ...(secret.sign ? ["signing"] : [])].join(", ")],
        ["Updated", ({ updated_at }) => <Time at={updated_at} />],
        ["Actions", actions, "actions"],
      ]}
    />
  );
}

function SigningSecret(): VNode {
  const { api, isOperator } = useSession();
  const shown = ({ secret }: { secret: string }): VNode => (
    <Credential value={secret} note="Verify calls with this secret." />
  );
  return (
    <Card
      title="Signing secret"
      about={`Calls to ${isOperator ? "shared manifests' endpoints" : "your endpoints and callbacks"} are signed with it, as Standard Webhooks specifies.`}
      actions={
        <>
          <Ask label="Reveal" title="Signing secret" onSubmit={() => api.request("GET", "/signing-secret").then(shown)}>
            <p>Whoever sees it can forge Scriptyard's calls.</p>
          </Ask>
          <Ask
            label="Rotate"
            title="Rotate the signing secret?"
            isDanger
            onSubmit={() => api.request("POST", "/signing-secret/rotate").then(shown)}
          >
            <p>The old one and the new one both sign for 24 hours.</p>
          </Ask>
        </>
      }
    />
  );
}

export function Secrets(): VNode {
  const { isOperator } = useSession();
  return (
    <Page
      title="Secrets"
      about={!isOperator && "Credentials that scripts can use and never read."}
      actions={!isOperator && <StoreSecret />}
    >
      {!isOperator && <SecretList />}
      <SigningSecret />
    </Page>
  );
}
