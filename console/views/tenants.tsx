import type { VNode } from "preact";
import type { Schemas } from "../../sdk/index.ts";
import type { Condition } from "../basis.ts";
import { plural } from "../format.ts";
import { LIVE_MS, refresh, useLoad } from "../load.ts";
import { navigate, to } from "../router.ts";
import { useSession } from "../session.ts";
import { Badge } from "../ui/badge.tsx";
import { Ask, Credential, Delete } from "../ui/dialog.tsx";
import { Check, Field, type Fields } from "../ui/form.tsx";
import { Card, Page } from "../ui/page.tsx";
import { Await, Empty } from "../ui/states.tsx";
import { List } from "../ui/table.tsx";
import { Time } from "../ui/time.tsx";
import { KeyList, NewKey } from "./keys.tsx";
import { CEILINGS, LIMIT_LABELS, LIMITS, type Limit, Limits } from "./limits.tsx";
import { UsageCharts } from "./usage.tsx";

const MAY_BE_NONE: Limit[] = ["fuel", "requests_per_second", "max_storage_mb"];

export function Tenants(): VNode {
  const { api } = useSession();
  async function create(fields: Fields): Promise<VNode> {
    const { admin_key } = await api.request("POST", "/tenants", { body: { name: fields("name").trim() } });
    refresh();
    return <Credential value={admin_key} note="Copy its admin key now. It is not shown again." />;
  }
  const creation = (
    <Ask label="New tenant" submit="Create" isPrimary onSubmit={create}>
      <Field label="Name">
        <input name="name" required />
      </Field>
    </Ask>
  );
  return (
    <Page title="Tenants" about="Each has its own scripts, keys, limits and data." actions={creation}>
      <List
        label="Tenants"
        load={(cursor) => api.request("GET", "/tenants", { query: { cursor } })}
        empty={<Empty title="No tenants yet" />}
        columns={[
          [
            "Name",
            ({ id, name }) => (
              <a class="whole-row" href={to(["tenants", id])}>
                {name}
              </a>
            ),
          ],
          ["State", ({ suspended }) => <Badge is={suspended ? "suspended" : "active"} />],
          ["Id", ({ id }) => <code>{id}</code>],
          ["Retention", ({ limits }) => plural(limits.retention_days, "day")],
          ["Created", ({ created_at }) => <Time at={created_at} />, "end"],
        ]}
      />
    </Page>
  );
}

function Actions({ tenant }: { tenant: Schemas["Tenant"] }): VNode {
  const { api } = useSession();
  const params = { id: tenant.id };
  async function save(fields: Fields, headers: Condition): Promise<string> {
    const numbers = LIMITS.map((limit) => [limit, fields(limit) ? Number(fields(limit)) : null] as const);
    const typed = [...numbers, ["isolation", fields("isolation") ? "dedicated" : "shared"] as const];
    // A limit that is not sent goes on following the default.
    const limits = Object.fromEntries(typed.filter(([limit, value]) => value !== tenant.limits[limit]));
    const body = { name: fields("name").trim(), limits, record: Boolean(fields("record")) };
    await api.request("PATCH", "/tenants/{id}", { params, body, headers });
    return `Saved ${body.name}.`;
  }
  const { suspended } = tenant;
  async function toggle(_: Fields, headers: Condition): Promise<string> {
    await api.request("PATCH", "/tenants/{id}", { params, body: { suspended: !suspended }, headers });
    return `${suspended ? "Resumed" : "Suspended"} ${tenant.name}.`;
  }
  const verb = suspended ? "Resume" : "Suspend";
  async function remove(headers: Condition): Promise<void> {
    await api.request("DELETE", "/tenants/{id}", { params, headers });
    navigate(to(["tenants"]));
  }
  return (
    <>
      <Delete
        name={tenant.name}
        isGrave
        consequence="All its data goes, its usage and audit log too."
        basis={tenant}
        remove={remove}
      />
      <Ask
        key={verb}
        label={verb}
        title={`${verb} ${tenant.name}?`}
        isDanger={!suspended}
        basis={tenant}
        onSubmit={toggle}
      >
        <p>
          {suspended
            ? "It can start work again, and its waiting messages and runs go on."
            : "Its requests that start work are refused. Schedules are skipped, and messages and parked runs wait. Nothing is deleted."}
        </p>
      </Ask>
      <Ask label="Edit" title={`Edit ${tenant.name}`} submit="Save" isPrimary basis={tenant} onSubmit={save}>
        <Field label="Name">
          <input name="name" required defaultValue={tenant.name} />
        </Field>
        <p class="muted">{CEILINGS}</p>
        <div class="filters">
          {LIMITS.map((limit) => (
            <Field key={limit} label={LIMIT_LABELS[limit]}>
              <input
                name={limit}
                type="number"
                step="any"
                placeholder="None"
                required={!MAY_BE_NONE.includes(limit)}
                defaultValue={String(tenant.limits[limit] ?? "")}
              />
            </Field>
          ))}
        </div>
        <Check
          name="isolation"
          label="Run its scripts in a process of their own"
          isOn={tenant.limits.isolation === "dedicated"}
        />
        <Check name="record" label="Keep inputs, and records for replay" isOn={tenant.record} />
      </Ask>
    </>
  );
}

export function Tenant({ id }: { id: string }): VNode {
  const { api } = useSession();
  const loaded = useLoad(() => api.request("GET", "/tenants/{id}", { params: { id } }), [id], LIVE_MS);
  const tenant = loaded.data;
  return (
    <Page
      title={tenant?.name ?? "Tenant"}
      under="tenants"
      badge={tenant?.suspended && <Badge is="suspended" />}
      about={<span class="mono">{tenant?.id}</span>}
      actions={tenant && <Actions tenant={tenant} />}
    >
      <Await on={loaded}>
        {({ limits }) => (
          <>
            <Limits of={limits} />
            <Card title="Keys" actions={<NewKey tenant={id} />}>
              <KeyList tenant={id} />
            </Card>
            <UsageCharts read={(query) => api.paginate("/tenants/{id}/usage", { params: { id }, query })} />
          </>
        )}
      </Await>
    </Page>
  );
}
