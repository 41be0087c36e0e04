import { randomBytes } from "node:crypto";
import { SECRETS } from "../core/limits.ts";
import { PLACEHOLDER_START } from "../core/script/secret-placeholder.ts";
import { seal, unseal } from "../core/sealing.ts";
import { SECRET_ROWS, type SecretRow } from "../db/services/sealed.ts";
import type { Keyring } from "../db/tenants/installation.ts";
import type { Cached, Catalog } from "./catalog.ts";
import { PROVIDERS } from "./oauth/providers.ts";
import type { Plan } from "./plan.ts";
import type { Rights } from "./rights.ts";

export const SECRETS_CAPABILITY = "platform.secrets";

/** All of a tenant's secrets by name, still sealed. */
export const SECRETS_OF: Cached<Map<string, SecretRow>> = {
  name: "secrets",
  async load(database, tenantId, _, keyring) {
    const rows = await SECRET_ROWS.list(database, tenantId, { limit: SECRETS.perTenant });
    const hasConnections = rows.some((row) => row.providerId);
    const providers = hasConnections ? await PROVIDERS.load(database, tenantId, "", keyring) : [];
    for (const row of rows) row.urls = providers?.find(({ id }) => id === row.providerId)?.settings.urls ?? row.urls;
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

export const newPlaceholder = (): string => PLACEHOLDER_START + randomBytes(16).toString("hex");

export const secretNamesOf = ({ held }: Rights): string[] =>
  held.filter(({ capability }) => capability === SECRETS_CAPABILITY).map(({ resource }) => resource);

/** The stored secrets that a run is granted, with their values. */
export async function heldSecrets(
  catalog: Catalog,
  { tenant, rights }: Plan,
): Promise<(SecretRow & { value: string })[]> {
  const names = secretNamesOf(rights);
  const rows = names.length > 0 ? await catalog.get(SECRETS_OF, tenant.id) : undefined;
  return names
    .flatMap((name) => rows?.get(name) ?? [])
    .map((row) => ({ ...row, value: openSecret(catalog.keyring, row) }));
}
