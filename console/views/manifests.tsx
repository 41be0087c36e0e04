import type { VNode } from "preact";
import type { Schemas } from "../../sdk/index.ts";
import type { Condition } from "../basis.ts";
import { functionsOf, signatureOf } from "../bindings.ts";
import { typedObject } from "../json.ts";
import { LIVE_MS, refresh, useAction, useLoad } from "../load.ts";
import { navigate, to } from "../router.ts";
import { useSession } from "../session.ts";
import { Badge } from "../ui/badge.tsx";
import { download, Json } from "../ui/code.tsx";
import { Ask, Delete } from "../ui/dialog.tsx";
import { Field, type Fields } from "../ui/form.tsx";
import { JsonField } from "../ui/json-field.tsx";
import { Card, Facts, Page } from "../ui/page.tsx";
import { Await, Empty, Failure, Warnings } from "../ui/states.tsx";
import { List, Table } from "../ui/table.tsx";
import { Time } from "../ui/time.tsx";
import { AgentToken } from "./agent-token.tsx";
import { Revisions } from "./manifest-revisions.tsx";

type Stored = Schemas["Manifest"];

/** It has no name, so that one press cannot store it in the place of a real app. */
const EXAMPLE = {
  xript: "0.7",
  name: "",
  capabilities: { orders: { description: "See and change orders.", risk: "medium" } },
  bindings: {
    getOrder: {
      description: "Finds an order.",
      params: [{ name: "id", type: "string" }],
      returns: "any",
      capability: "read:orders",
    },
  },
};

function StoreManifest({ old }: { old?: Stored }): VNode {
  const { api } = useSession();
  async function store(fields: Fields, headers: Condition): Promise<string | VNode> {
    const typed = typedObject("The manifest", fields("manifest")) ?? {};
    const name = old?.name ?? (fields("name").trim() || (typeof typed.name === "string" ? typed.name : ""));
    if (!name) throw new Error("Give the manifest a name.");
    const body = typed.name === "" ? { ...typed, name } : typed;
    const { revision, changes } = await api.request("PUT", "/manifests/{name}", { params: { name }, body, headers });
    const stored = `Stored revision ${revision} of ${name}.`;
    if (changes.length === 0) {
      if (!old) navigate(to(["manifests", name]));
      return stored;
    }
    refresh();
    const names = (reached: Schemas["Reached"][]): string => reached.map((each) => each.name).join(", ");
    return (
      <>
        <p>{stored} It changes what these grants reach.</p>
        <Table
          label="Grants that changed"
          rows={changes}
          columns={[
            ["Grant", ({ script, capability }) => `${capability} for ${script}`],
            ["Gains", ({ added }) => names(added)],
            ["Loses", ({ removed }) => names(removed)],
          ]}
        />
      </>
    );
  }
  return (
    <Ask
      label={old ? "Edit" : "New manifest"}
      title={old && `Edit ${old.name}`}
      submit="Store"
      isPrimary
      basis={old ?? null}
      onSubmit={store}
    >
      {!old && (
        <Field label="Name" hint="By default, the name in the manifest.">
          <input name="name" />
        </Field>
      )}
      <JsonField
        name="manifest"
        label="Manifest"
        hint={old ? "As it is stored, with any bases merged in." : "JSON, in xript's format."}
        rows={16}
        value={old?.manifest ?? EXAMPLE}
        isRequired
      />
    </Ask>
  );
}

export function Manifests(): VNode {
  const { api, may, isOperator } = useSession();
  return (
    <Page
      title="Manifests"
      about={isOperator ? "Shared with every tenant." : "What your backends offer to scripts."}
      actions={(may("admin") || isOperator) && <StoreManifest />}
    >
      <List
        label="Manifests"
        load={(cursor) => api.request("GET", "/manifests", { query: { cursor } })}
        empty={
          <Empty title="No manifests yet">
            A manifest names an app's bindings, and the capabilities that gate them.
          </Empty>
        }
        columns={[
          [
            "Name",
            ({ name, shared }) => (
              <>
                <a class="whole-row" href={to(["manifests", name])}>
                  {name}
                </a>{" "}
                {shared && <Badge is="shared" />}
              </>
            ),
          ],
          ["Revision", ({ revision }) => revision],
          ["Endpoint", ({ endpoint }) => <code>{endpoint}</code>],
          ["Stored", ({ revised_at }) => <Time at={revised_at} />, "end"],
        ]}
      />
    </Page>
  );
}

function Actions({ stored }: { stored: Stored }): VNode {
  const { api } = useSession();
  const params = { name: stored.name };
  async function setEndpoint(fields: Fields, headers: Condition): Promise<string> {
    await api.request("PUT", "/manifests/{name}/endpoint", {
      params,
      headers,
      body: { url: fields("url").trim() || null },
    });
    return "Saved the endpoint.";
  }
  async function remove(headers: Condition): Promise<void> {
    await api.request("DELETE", "/manifests/{name}", { params, headers });
    navigate(to(["manifests"]));
  }
  return (
    <>
      <Delete name={stored.name} consequence="All its revisions go." basis={stored} remove={remove} />
      <Ask label="Set endpoint" submit="Save" basis={stored} onSubmit={setEndpoint}>
        <Field label="URL" hint="Where the bindings are served. Leave it empty for none.">
          <input name="url" type="url" defaultValue={stored.endpoint ?? ""} />
        </Field>
      </Ask>
      <StoreManifest old={stored} />
    </>
  );
}

function Contents({ stored: { name, manifest, ...stored } }: { stored: Stored }): VNode {
  const { api } = useSession();
  const saving = useAction();
  const functions = functionsOf(manifest.bindings);
  const saveTypes = async (): Promise<void> =>
    download(`${name}.d.ts`, await api.request("GET", "/manifests/{name}/types", { params: { name } }));
  return (
    <>
      <Warnings of={stored.warnings} />
      <div class="card">
        <Facts
          of={{
            Revision: stored.revision,
            Stored: <Time at={stored.revised_at} />,
            Endpoint: stored.endpoint ?? (stored.shared ? undefined : "None"),
          }}
        />
      </div>
      <Card
        title="Bindings"
        actions={
          <button type="button" onClick={() => saving.run(saveTypes)}>
            Download types
          </button>
        }
      >
        <Failure error={saving.error} />
        {functions.length === 0 ? (
          <p class="muted">It declares none.</p>
        ) : (
          <Table
            label="Bindings"
            rows={functions}
            columns={[
              [
                "Function",
                ([path, binding]) => (
                  <>
                    <code>{path + signatureOf(binding)}</code>
                    <small>{binding.description}</small>
                  </>
                ),
              ],
              ["Needs", ([, { capability }]) => capability ?? <span class="muted">Nothing</span>, "whole"],
            ]}
          />
        )}
      </Card>
      <Revisions name={name} latest={stored.revision} />
      <Card title="Manifest">
        <Json value={manifest} />
      </Card>
    </>
  );
}

export function Manifest({ name }: { name: string }): VNode {
  const { api, may, isOperator, isToken } = useSession();
  const loaded = useLoad(() => api.request("GET", "/manifests/{name}", { params: { name } }), [name], LIVE_MS);
  const stored = loaded.data;
  const isOwn = isOperator || (may("admin") && !stored?.shared);
  return (
    <Page
      title={name}
      under="manifests"
      badge={stored?.shared && <Badge is="shared" />}
      actions={
        stored && (
          <>
            {may("admin") && !isToken && <AgentToken of={stored} />}
            {isOwn && <Actions stored={stored} />}
          </>
        )
      }
    >
      <Await on={loaded}>{(data) => <Contents stored={data} />}</Await>
    </Page>
  );
}
