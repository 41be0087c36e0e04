import { DEFAULT_TENANT_LIMITS, type TenantLimits } from "../core/limits.ts";
import { unseal } from "../core/sealing.ts";
import type { Keyring } from "../db/tenants/installation.ts";
import { findKey, findKeyByHash, type KeyRow } from "../db/tenants/keys.ts";
import { findTenant, type TenantRow } from "../db/tenants/tenants.ts";
import type { Cached } from "./catalog.ts";

export const ROTATION_MS = 24 * 3_600_000;

export type Tenant = Omit<TenantRow, "limits"> & { limits: TenantLimits };

export function tenantOf(row: TenantRow): Tenant {
  return { ...row, limits: { ...DEFAULT_TENANT_LIMITS, ...row.limits } };
}

async function load(database: Parameters<typeof findTenant>[0], idOrName: string): Promise<Tenant | undefined> {
  const row = await findTenant(database, idOrName);
  return row && tenantOf(row);
}

export const TENANT: Cached<Tenant> = { name: "tenant", load: (database, id) => load(database, id) };

/** By id or name, as the key. */
export const NAMED_TENANT: Cached<Tenant> = {
  name: "named tenant",
  load: (database, _, idOrName) => load(database, idOrName),
  ownerOf: (tenant) => tenant.id,
};

export const KEY_BY_HASH: Cached<KeyRow> = {
  name: "key hash",
  load: (database, _, hash) => findKeyByHash(database, hash),
  ownerOf: (key) => key.tenantId,
};

export const KEY: Cached<KeyRow> = {
  name: "key",
  load: (database, tenantId, id) => findKey(database, tenantId, id),
};

const opened = new WeakMap<object, string[]>();

/** The present secret, and for a day after a rotation the one before it. */
export function signingSecretsOf(keyring: Keyring, tenant: Omit<TenantRow, "limits">): string[] {
  const isRotating = tenant.rotatedAt !== null && Date.now() < tenant.rotatedAt.getTime() + ROTATION_MS;
  const sealed = [tenant.signingSecret, isRotating ? tenant.previousSigningSecret : null].filter(
    (text) => text !== null,
  );
  if (opened.get(tenant)?.length !== sealed.length)
    opened.set(
      tenant,
      sealed.map((text) => unseal(keyring.sealing, text, `signing ${tenant.id}`)),
    );
  return opened.get(tenant) as string[];
}
