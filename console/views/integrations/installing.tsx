import type { VNode } from "preact";
import type { Schemas } from "../../../sdk/index.ts";
import type { Condition } from "../../basis.ts";
import { useSession } from "../../session.ts";
import { Ask } from "../../ui/dialog.tsx";
import { Field, type Fields } from "../../ui/form.tsx";

type Installed = Schemas["Install"];

export function Install({ name }: { name: string }): VNode {
  const { api } = useSession();
  async function install(_: Fields, headers: Condition): Promise<string> {
    await api.request("PUT", "/installs/{name}", { params: { name }, body: {}, headers });
    return `Installed ${name}.`;
  }
  return (
    <Ask label="Install" title={`Install ${name}?`} isPrimary basis={null} onSubmit={install}>
      <p>Installing grants it nothing. You then approve each thing that it asks for.</p>
    </Ask>
  );
}

export function Pin({ install }: { install: Installed }): VNode {
  const { api } = useSession();
  const { name, pin } = install;
  async function save(fields: Fields, headers: Condition): Promise<string> {
    const version = pin === null ? Number(fields("version")) : null;
    await api.request("PUT", "/installs/{name}", { params: { name }, body: { version }, headers });
    return version === null ? `${name} follows releases again.` : `Pinned ${name} to version ${version}.`;
  }
  // The keys keep a form for pinning from becoming one for unpinning when someone else pins meanwhile.
  return pin === null ? (
    <Ask key="pin" label="Pin" title={`Pin ${name} to a version`} basis={install} onSubmit={save}>
      <Field label="Version" hint="It stays at this version, and gets no fixes, until you unpin it.">
        <input name="version" type="number" min={1} required defaultValue={String(install.version)} />
      </Field>
    </Ask>
  ) : (
    <Ask key="unpin" label="Unpin" title={`Unpin ${name}?`} basis={install} onSubmit={save}>
      <p>It moves to the released version, once it has the grants and the config for that.</p>
    </Ask>
  );
}

/** The operator gives `tenantName`, and uninstalls for that tenant. */
export function Uninstall({ install, tenantName }: { install: Installed; tenantName?: string }): VNode {
  const { api, isOperator } = useSession();
  const { name, tenant } = install;
  const what = tenantName ? `${name} for ${tenantName}` : name;
  async function uninstall(_: Fields, headers: Condition): Promise<string> {
    await (isOperator
      ? api.request("DELETE", "/tenants/{id}/installs/{name}", { params: { id: tenant, name }, headers })
      : api.request("DELETE", "/installs/{name}", { params: { name }, headers }));
    return `Uninstalled ${what}.`;
  }
  return (
    <Ask label="Uninstall" title={`Uninstall ${what}?`} isDanger basis={install} onSubmit={uninstall}>
      <p>Its grants, config, kv storage, schedules and URL are deleted, and its waiting runs are cancelled.</p>
      <p>Its past executions, secrets and connections stay.</p>
    </Ask>
  );
}
