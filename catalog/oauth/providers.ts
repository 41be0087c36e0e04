import { OAUTH } from "../../core/limits.ts";
import { seal, unseal } from "../../core/sealing.ts";
import type { Sql } from "../../db/database.ts";
import { PROVIDER_ROWS, type ProviderRow } from "../../db/services/sealed.ts";
import type { Keyring } from "../../db/tenants/installation.ts";
import type { Cached } from "../catalog.ts";

/** A tenant's own and the operator's. */
export const listProviders = (sql: Sql, tenantId: string): Promise<ProviderRow[]> =>
  PROVIDER_ROWS.list(sql, tenantId, { limit: 2 * OAUTH.providers });

export const PROVIDERS: Cached<ProviderRow[]> = {
  name: "providers",
  load: listProviders,
  bytes: (rows) => 2 * JSON.stringify(rows).length,
};

export const sealClientSecret = (keyring: Keyring, tenantId: string, name: string, secret: string): string =>
  seal(keyring.sealing, secret, `provider ${tenantId} ${name}`);

export const openClientSecret = (keyring: Keyring, { tenantId, name, sealedSecret }: ProviderRow): string =>
  unseal(keyring.sealing, sealedSecret, `provider ${tenantId} ${name}`);

/** What to do about a secret that a script lacks. A provider of the same name shows that a connection is meant. */
export const adviceForSecret = (providers: ProviderRow[] | undefined, name: string): string =>
  providers?.some((provider) => provider.name === name)
    ? `An admin can connect it: POST /connections/${name}/authorize`
    : `An admin can store it: PUT /secrets/${name}`;
