// The little of the catalog that real calls read, held in memory in place of Postgres.

import { randomBytes } from "node:crypto";
import type { Catalog } from "../../catalog/catalog.ts";
import { SECRETS_OF, sealSecret } from "../../catalog/secrets.ts";
import { TENANT } from "../../catalog/tenants.ts";
import { SECRET_PLACES } from "../../db/schema/index.ts";
import { type Keyring, sealSigningSecret } from "../../db/tenants/installation.ts";
import type { Bucket } from "../../db/tenants/rates.ts";

export interface Held {
  tenantId: string;
  secrets: Map<string, string>;
  /** Where each of the secrets may be sent. */
  urls: string[];
  signingSecret: string | undefined;
}

/** By bucket, for as long as the command runs. */
const levels = new Map<string, { tokens: number; atMs: number }>();

function take(_tenantId: string, { name, size, seconds }: Bucket): number {
  const nowMs = performance.now();
  const { tokens, atMs } = levels.get(name) ?? { tokens: size, atMs: nowMs };
  const left = Math.min(size, tokens + ((nowMs - atMs) * size) / (seconds * 1_000)) - 1;
  if (left < 0) return -1;
  levels.set(name, { tokens: left, atMs: nowMs });
  return Math.floor(left);
}

export function liveCatalog({ tenantId, secrets, urls, signingSecret }: Held): Catalog {
  const keyring = { sealing: randomBytes(32) } as Keyring;
  const rows = [...secrets].map(([name, value]) => {
    const sealedValue = sealSecret(keyring, tenantId, name, value);
    return [name, { tenantId, name, sealedValue, urls, places: [...SECRET_PLACES], canSign: true }] as const;
  });
  const signer = signingSecret && {
    id: tenantId,
    signingSecret: sealSigningSecret(keyring, tenantId, signingSecret),
    rotatedAt: null,
  };
  const entries = new Map<unknown, unknown>([
    [SECRETS_OF, new Map(rows)],
    [TENANT, signer],
  ]);
  return { keyring, buckets: { take }, get: async (kind: unknown) => entries.get(kind) } as unknown as Catalog;
}
