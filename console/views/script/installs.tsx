import type { VNode } from "preact";
import { useSession } from "../../session.ts";
import { Empty } from "../../ui/states.tsx";
import { List } from "../../ui/table.tsx";
import { TenantLink } from "../../ui/tenant-link.tsx";
import { Time } from "../../ui/time.tsx";
import { Uninstall } from "../integrations/installing.tsx";
import { InstallStatus } from "../integrations/integrations.tsx";

export function Installs({ name }: { name: string }): VNode {
  const { api } = useSession();
  return (
    <List
      label="Installs"
      load={(cursor) => api.request("GET", "/scripts/{name}/installs", { params: { name }, query: { cursor } })}
      idOf={({ tenant }) => tenant}
      empty={<Empty title="No tenant has installed it" />}
      columns={[
        ["Tenant", (install) => <TenantLink of={install} />],
        ["Runs", ({ version }) => `v${version}`],
        ["Offered", ({ offered_version }) => `v${offered_version}`],
        ["Status", (install) => <InstallStatus of={install} />],
        ["Installed", ({ created_at }) => <Time at={created_at} />],
        ["Actions", (install) => <Uninstall install={install} tenantName={install.tenant_name} />, "actions"],
      ]}
    />
  );
}
