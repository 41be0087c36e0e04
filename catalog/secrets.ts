import { SECRETS } from "../core/limits.ts";
import { seal, unseal } from "../core/sealing.ts";
import { SECRET_ROWS, type SecretRow } from "../db/services/sealed.ts";
import type { Keyring } from "../db/tenants/installation.ts";
import type { Cached } from "./catalog.ts";

/** All of a tenant's secrets by name, still sealed. */
export const SECRETS_OF: Cached<Map<string, SecretRow>> = {
  name: "secrets",
  async load(database, tenantId) {
    const rows = await SECRET_ROWS.list(database, tenantId, { limit: SECRETS.perTenant });
    return new Map(rows.map((row) => [row.name, row]));
  },
  bytes: (rows) =>
    [...rows.values()].reduce((sum, row) => sum + 500 + row.sealedValue.length + row.urls.join().length, 0),
};

export function sealSecret(keyring: Keyring, tenantId: string, name: string, value: string): string {
  return seal(keyring.sealing, value, `secret ${tenantId} ${name}`);
}

export function openSecret(keyring: Keyring, { tenantId, name, sealedValue }: SecretRow): string {
  return unseal(keyring.sealing, sealedValue, `secret ${tenantId} ${name}`);
}
