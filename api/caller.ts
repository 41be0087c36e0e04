import type { Tenant } from "../catalog/tenants.ts";
import type { Role } from "../core/roles.ts";

export interface Caller {
  tenant: Tenant;
  /** The operator is an admin on its own account, and a runner in a tenant. */
  role: Role;
  /** The role that vouches for a `context`. */
  vouches: string;
  /** As the audit log names it. */
  actor: string;
  /** What a token made by this caller lives and dies with. */
  keyId: string;
  token?: { scripts: string[] | undefined; context: string | undefined; isForEmbed: boolean };
}
