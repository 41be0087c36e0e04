import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { refresh, statusOf } from "../load.ts";
import { ROLES, type Role, useSession } from "../session.ts";
import { Badge } from "../ui/badge.tsx";
import { Ask, Credential } from "../ui/dialog.tsx";
import { Check, Field, type Fields, Options } from "../ui/form.tsx";
import { Page } from "../ui/page.tsx";
import { Empty } from "../ui/states.tsx";
import { List } from "../ui/table.tsx";
import { Time } from "../ui/time.tsx";

/** With `tenant`, these are the operator's routes to that tenant's keys. */
interface Whose {
  tenant?: string;
}

export function NewKey({ tenant }: Whose): VNode {
  const { api } = useSession();
  async function create(fields: Fields): Promise<VNode> {
    const body = { name: fields("name").trim(), role: fields("role") as Role };
    const { key } = await (tenant
      ? api.request("POST", "/tenants/{id}/keys", { params: { id: tenant }, body })
      : api.request("POST", "/keys", { body }));
    refresh();
    return <Credential value={key} note="Copy the key now. It is not shown again." />;
  }
  return (
    <Ask label="New key" submit="Create" isPrimary={!tenant} onSubmit={create}>
      <Field label="Name">
        <input name="name" required />
      </Field>
      <Field
        label="Role"
        hint="A runner executes. A viewer only reads. A developer does both, and deploys. An admin also approves, and manages keys."
      >
        <select name="role">
          <Options of={ROLES} />
        </select>
      </Field>
    </Ask>
  );
}

const LAST_ADMIN_KEY =
  "This is the tenant's last admin key, and only the operator could replace it. Make another admin key first, or tick the box.";

function DeleteKey({ tenant, id, name, isOwn }: Whose & { id: string; name: string; isOwn: boolean }): VNode {
  const { api } = useSession();
  const [isLast, setLast] = useState(false);
  async function remove(fields: Fields): Promise<string> {
    try {
      await (tenant
        ? api.request("DELETE", "/tenants/{id}/keys/{key}", { params: { id: tenant, key: id } })
        : api.request("DELETE", "/keys/{id}", { params: { id }, query: fields("force") ? { force: "true" } : {} }));
    } catch (error) {
      if (statusOf(error) !== 409) throw error;
      setLast(true);
      throw new Error(LAST_ADMIN_KEY);
    }
    return `Deleted ${name}.`;
  }
  return (
    <Ask label="Delete" title={`Delete ${name}?`} isDanger onSubmit={remove}>
      <p>The key and its tokens stop working at once.{isOwn && " You are signed in with it."}</p>
      {isLast && <Check name="force" label="Delete it even if it is the last admin key" />}
    </Ask>
  );
}

export function KeyList({ tenant }: Whose): VNode {
  const { api, me } = useSession();
  const isOwn = (id: string): boolean => me.actor.endsWith(`:${id}`);
  return (
    <List
      label="Keys"
      load={(cursor) =>
        tenant
          ? api.request("GET", "/tenants/{id}/keys", { params: { id: tenant }, query: { cursor } })
          : api.request("GET", "/keys", { query: { cursor } })
      }
      idOf={({ id }) => id}
      empty={<Empty title="No keys" />}
      columns={[
        [
          "Name",
          ({ id, name }) => (
            <>
              <bdi>{name}</bdi> {isOwn(id) && <Badge is="you" />}
            </>
          ),
        ],
        ["Role", ({ role }) => role, "whole"],
        ["Key", ({ hint }) => <code>…{hint}</code>],
        ["Created", ({ created_at }) => <Time at={created_at} />],
        ["Actions", ({ id, name }) => <DeleteKey tenant={tenant} id={id} name={name} isOwn={isOwn(id)} />, "actions"],
      ]}
    />
  );
}

export function Keys(): VNode {
  const { isToken } = useSession();
  return (
    <Page title="Keys" about="Give each person and each server a key of its own." actions={!isToken && <NewKey />}>
      <KeyList />
    </Page>
  );
}
