import type { Execution } from "../core/execution.ts";
import { seal, unseal } from "../core/sealing.ts";
import { findUrlByToken, type NamedUrl } from "../db/scripts/urls.ts";
import type { Keyring } from "../db/tenants/installation.ts";
import type { Cached } from "./catalog.ts";
import type { Need } from "./rights.ts";

export const HTTP: Need = { capability: "platform.http" };

export const URL_BY_TOKEN: Cached<NamedUrl> = {
  name: "url",
  load: (database, _, token) => findUrlByToken(database, token),
  ownerOf: (url) => url.tenantId,
};

const placeOf = (tenantId: string): string => `request headers ${tenantId}`;

export function sealHeaders(keyring: Keyring, tenantId: string, headers: [string, string][]): string {
  return seal(keyring.sealing, JSON.stringify(headers), placeOf(tenantId));
}

/** The input as the script gets it: a request has its sealed headers back. */
export function openInput(keyring: Keyring, { tenantId, spec, input }: Execution): string | null {
  const sealed = spec.http?.sealedHeaders;
  return sealed && input
    ? `${input.slice(0, -1)},"sealed":${unseal(keyring.sealing, sealed, placeOf(tenantId))}}`
    : input;
}
