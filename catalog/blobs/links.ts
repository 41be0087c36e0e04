// A blob's link holds all that it stands for, sealed. So making one stores nothing, and a forged one costs no query.

import { seal, UnsealError, unseal } from "../../core/sealing.ts";
import type { Keyring } from "../../db/tenants/installation.ts";

export const BLOB_PREFIX = "/b/";
const BOUND_TO = "blob link";

export interface BlobLink {
  tenantId: string;
  script: string;
  scriptId: string;
  /** The version that made it, whose grant it needs. A developer's link has none. */
  version: number | null;
  key: string;
  expiresMs: number;
}

export const fileNameOf = (key: string): string => key.split(/[/\\]/).findLast((part) => /[^.]/.test(part)) ?? "blob";

/** The file's name at its end is only for people, and for programs that name a download by it. */
export function linkUrl(keyring: Keyring, baseUrl: string, link: BlobLink): string {
  const { tenantId, script, scriptId, version, key, expiresMs } = link;
  const token = seal(keyring.sealing, JSON.stringify([tenantId, script, scriptId, version, key, expiresMs]), BOUND_TO);
  return `${baseUrl}${BLOB_PREFIX}${token}/${encodeURIComponent(fileNameOf(key))}`;
}

export function openBlobLink(keyring: Keyring, token: string): BlobLink | undefined {
  try {
    const [tenantId, script, scriptId, version, key, expiresMs] = JSON.parse(unseal(keyring.sealing, token, BOUND_TO));
    return { tenantId, script, scriptId, version, key, expiresMs };
  } catch (error) {
    if (error instanceof UnsealError) return undefined;
    throw error;
  }
}
