import type { VNode } from "preact";
import type { Schemas } from "../../../sdk/index.ts";
import type { Condition } from "../../basis.ts";
import { changesFrom } from "../../changes.ts";
import { reveal } from "../../format.ts";
import { SERVICE_URL } from "../../router.ts";
import { useSession } from "../../session.ts";
import { Badge } from "../../ui/badge.tsx";
import { Ask, Delete } from "../../ui/dialog.tsx";
import { Field, type Fields } from "../../ui/form.tsx";
import { Page } from "../../ui/page.tsx";
import { Empty } from "../../ui/states.tsx";
import { List } from "../../ui/table.tsx";

type Provider = Schemas["Provider"];

const CLIENT_AUTH = { "": "Try the body, then a header", post: "In the body", basic: "In a header" };

const wordsOf = (text: string): string[] => text.split(/\s+/).filter(Boolean);
const linesOf = (text: string): string[] => text.split(/\r?\n/).filter((line) => line.trim());

function pairOf(line: string): [string, string] {
  const at = line.indexOf("=");
  if (at < 1) throw new Error(`Write each consent parameter as name=value, unlike "${line}".`);
  return [line.slice(0, at).trim(), line.slice(at + 1).trim()];
}

function StoreProvider({ old }: { old?: Provider }): VNode {
  const { api } = useSession();
  async function store(fields: Fields, headers: Condition): Promise<string> {
    const name = old?.name ?? fields("name").trim();
    const settings = changesFrom(old, {
      authorize_url: fields("authorize_url").trim() || null,
      token_url: fields("token_url").trim(),
      client_id: fields("client_id").trim(),
      client_auth: (fields("client_auth") || null) as Provider["client_auth"],
      scopes: wordsOf(fields("scopes")),
      urls: wordsOf(fields("urls")),
      authorize_params: Object.fromEntries(linesOf(fields("authorize_params")).map(pairOf)),
    });
    const body = { ...settings, client_secret: fields("client_secret").trim() || undefined };
    await api.request("PUT", "/providers/{name}", { params: { name }, body, headers });
    return `Stored ${name}.`;
  }
  const params = Object.entries(old?.authorize_params ?? {}).map((pair) => pair.join("="));
  return (
    <Ask
      label={old ? "Edit" : "New provider"}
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
      <Field label="Authorize URL" hint="Where a person gives consent. Leave it empty for client credentials.">
        <input name="authorize_url" type="url" defaultValue={old?.authorize_url ?? ""} />
      </Field>
      <Field label="Token URL">
        <input name="token_url" type="url" required defaultValue={old?.token_url} />
      </Field>
      <Field label="Client id">
        <input name="client_id" required defaultValue={old?.client_id} />
      </Field>
      <Field label="Client secret" hint={old ? "Leave it empty to keep the stored one." : "It is never shown again."}>
        <input name="client_secret" type="password" autocomplete="new-password" required={!old} />
      </Field>
      <Field label="How the secret is sent">
        <select name="client_auth">
          {Object.entries(CLIENT_AUTH).map(([value, label]) => (
            <option key={value} value={value} selected={value === (old?.client_auth ?? "")}>
              {label}
            </option>
          ))}
        </select>
      </Field>
      <Field label="Scopes" hint="Separated by spaces.">
        <input name="scopes" defaultValue={old?.scopes.join(" ")} />
      </Field>
      <Field label="URL patterns" hint="Where its access tokens may be sent, one on each line.">
        <textarea name="urls" rows={2} required defaultValue={old?.urls.join("\n")} />
      </Field>
      <Field label="Consent parameters" hint="Added to the authorize URL, one on each line.">
        <textarea name="authorize_params" rows={2} placeholder="access_type=offline" defaultValue={params.join("\n")} />
      </Field>
    </Ask>
  );
}

export function Providers(): VNode {
  const { api, isOperator } = useSession();
  const actions = (provider: Provider): VNode =>
    provider.shared && !isOperator ? (
      <Badge is="shared" />
    ) : (
      <div class="row">
        <StoreProvider old={provider} />
        <Delete
          name={provider.name}
          consequence="Its client secret is forgotten. A provider that a connection uses cannot be deleted."
          basis={provider}
          remove={(headers) => api.request("DELETE", "/providers/{name}", { params: { name: provider.name }, headers })}
        />
      </div>
    );
  const about = (
    <>
      OAuth clients that {isOperator ? "every tenant" : "you"} can connect through. Their redirect URI is{" "}
      <code>{SERVICE_URL}/oauth/callback</code>.
    </>
  );
  return (
    <Page title="Providers" about={about} actions={<StoreProvider />}>
      <List
        label="Providers"
        load={(cursor) => api.request("GET", "/providers", { query: { cursor } })}
        idOf={({ id }) => id}
        empty={<Empty title="No providers yet" />}
        columns={[
          ["Name", ({ name }) => name],
          ["Grant", ({ authorize_url }) => (authorize_url ? "Consent" : "Client credentials")],
          ["Scopes", ({ scopes }) => reveal(scopes.join(" "))],
          ["Tokens are sent to", ({ urls }) => <code>{reveal(urls.join(" "))}</code>],
          ["Actions", actions, "actions"],
        ]}
      />
    </Page>
  );
}
