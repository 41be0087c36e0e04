import type { VNode } from "preact";
import { to } from "../router.ts";

/** Whose row it is, in the operator's lists over all tenants. */
export function TenantLink({ of }: { of: { tenant?: string; tenant_name?: string | null } }): VNode {
  return (
    <a href={to(["tenants", of.tenant ?? ""])}>
      <bdi>{of.tenant_name ?? of.tenant}</bdi>
    </a>
  );
}
