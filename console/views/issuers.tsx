import type { VNode } from "preact";
import type { Schemas } from "../../sdk/index.ts";
import type { Condition } from "../basis.ts";
import { changesFrom } from "../changes.ts";
import { typedObject } from "../json.ts";
import { SERVICE_URL, to } from "../router.ts";
import { useSession } from "../session.ts";
import { Ask, Delete } from "../ui/dialog.tsx";
import { Check, Field, type Fields } from "../ui/form.tsx";
import { JsonField } from "../ui/json-field.tsx";
import { Page } from "../ui/page.tsx";
import { Empty } from "../ui/states.tsx";
import { List } from "../ui/table.tsx";

type Issuer = Schemas["Issuer"];

function StoreIssuer({ old }: { old?: Issuer }): VNode {
  const { api } = useSession();
  async function store(fields: Fields, headers: Condition): Promise<string> {
    const name = old?.name ?? fields("name").trim();
    const changes = changesFrom(old, {
      issuer: fields("issuer").trim(),
      audience: fields("audience").trim(),
      tenant: fields("tenant").trim() || null,
      tenant_claim: fields("tenant_claim").trim() || null,
      role_claim: fields("role_claim").trim(),
      roles: typedObject("The roles", fields("roles")) as Issuer["roles"],
      client_id: fields("client_id").trim() || null,
      scopes: fields("scopes").match(/[^\s,]+/g),
    });
    const body = { ...changes, client_secret: fields("client_secret") || (fields("forget") ? null : undefined) };
    await api.request("PUT", "/issuers/{name}", { params: { name }, body, headers });
    return `Saved ${name}.`;
  }
  return (
    <Ask
      label={old ? "Edit" : "New issuer"}
      title={old && `Edit ${old.name}`}
      submit="Save"
      isPrimary={!old}
      basis={old ?? null}
      onSubmit={store}
    >
      {old ? (
        <p>A change to anything but the client secret signs its people out.</p>
      ) : (
        <Field label="Name" hint="The sign-in page shows it to everyone.">
          <input name="name" required />
        </Field>
      )}
      <Field label="Issuer URL" hint="Exactly as in the iss claim of its tokens.">
        <input name="issuer" type="url" defaultValue={old?.issuer} required />
      </Field>
      <Field label="Audience" hint="What the aud claim of a bearer token must hold.">
        <input name="audience" defaultValue={old?.audience} required />
      </Field>
      <Field label="Tenant" hint="The name or id of the tenant that its people belong to. Give this or a tenant claim.">
        <input name="tenant" defaultValue={old?.tenant ?? ""} />
      </Field>
      <Field label="Tenant claim" hint="The claim that holds the name or id of each person's tenant.">
        <input name="tenant_claim" defaultValue={old?.tenant_claim ?? ""} />
      </Field>
      <Field label="Role claim" hint="The claim that holds a person's groups.">
        <input name="role_claim" defaultValue={old?.role_claim ?? "groups"} required />
      </Field>
      <JsonField
        name="roles"
        label="Roles"
        hint='JSON, from groups to roles: {"engineering": "developer", "support": "viewer"}.'
        value={old?.roles}
        rows={3}
        isRequired
      />
      <Field
        label="Client id"
        hint={`With one, people can sign in here. Register the console's public address, such as ${SERVICE_URL}/console, as the client's redirect URI.`}
      >
        <input name="client_id" defaultValue={old?.client_id ?? ""} />
      </Field>
      <Field
        label="Client secret"
        hint={old?.has_client_secret ? "Leave it empty to keep the stored one." : "A public client has none."}
      >
        <input name="client_secret" type="password" autocomplete="new-password" />
      </Field>
      {old?.has_client_secret && <Check name="forget" label="Forget the stored client secret" />}
      <Field label="Scopes" hint="What a sign-in asks for, with spaces between.">
        <input name="scopes" defaultValue={old?.scopes.join(" ") ?? "openid profile email"} />
      </Field>
    </Ask>
  );
}

const tenantOf = ({ tenant, tenant_claim }: Issuer): VNode =>
  tenant ? <a href={to(["tenants", tenant])}>{tenant}</a> : <span>From the claim {tenant_claim}</span>;

export function Issuers(): VNode {
  const { api } = useSession();
  const actions = (issuer: Issuer): VNode => (
    <div class="row">
      <StoreIssuer old={issuer} />
      <Delete
        name={issuer.name}
        consequence="Its people are signed out, and its tokens stop working."
        basis={issuer}
        remove={(headers) => api.request("DELETE", "/issuers/{name}", { params: { name: issuer.name }, headers })}
      />
    </div>
  );
  return (
    <Page title="Issuers" about="The OpenID Connect providers that people can sign in with." actions={<StoreIssuer />}>
      <List
        label="Issuers"
        load={(cursor) => api.request("GET", "/issuers", { query: { cursor } })}
        idOf={({ name }) => name}
        empty={<Empty title="No issuers yet" />}
        columns={[
          [
            "Name",
            ({ name, issuer }) => (
              <>
                {name}
                <small>{issuer}</small>
              </>
            ),
          ],
          ["Tenant", tenantOf],
          ["Used for", ({ client_id }) => (client_id ? "Signing in, and bearer tokens" : "Bearer tokens")],
          ["Actions", actions, "actions"],
        ]}
      />
    </Page>
  );
}
