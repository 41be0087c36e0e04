import type { Editor } from "../catalog/catalog.ts";
import type { Tenant } from "../catalog/tenants.ts";
import type { Role } from "../core/roles.ts";

/** What a token is limited to. A list that is missing limits nothing. */
export interface Bounds {
  scripts?: string[] | undefined;
  topics?: string[] | undefined;
  /** For its inline code. */
  app?: string | undefined;
  capabilities?: string[] | undefined;
  /** JSON text. */
  context?: string | undefined;
  subjectId?: string | undefined;
  isForEmbed?: boolean;
}

export interface Caller extends Editor {
  tenant: Tenant;
  /** The operator is an admin on its own account, and a runner in a tenant. */
  role: Role;
  /** The role that vouches for a `context`. */
  vouches: string;
  /** What a token made by this caller lives and dies with. */
  keyId: string;
  /** For one of our tokens, or a trusted issuer's. */
  token?: Bounds;
}
