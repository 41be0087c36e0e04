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

/** JSON text of the headers that were sealed, as pairs. */
export function openHeaders(keyring: Keyring, { tenantId, spec }: Execution): string | undefined {
  const sealed = spec.http?.sealedHeaders;
  return sealed && unseal(keyring.sealing, sealed, placeOf(tenantId));
}

/** The input as the script gets it: a request has its sealed headers back, and names the placeholders that it holds. */
export function openInput(keyring: Keyring, row: Execution): string | null {
  const { spec, input } = row;
  if (!spec.http || !input) return input;
  const sealed = openHeaders(keyring, row);
  const placeholders = spec.http.placeholders && `,"placeholders":${JSON.stringify(spec.http.placeholders)}`;
  if (!sealed && !placeholders) return input;
  return `${input.slice(0, -1)}${sealed ? `,"sealed":${sealed}` : ""}${placeholders ?? ""}}`;
}

export const sealUrl = (keyring: Keyring, tenantId: string, url: string): string =>
  seal(keyring.sealing, url, placeOf(tenantId));

const REQUEST_START = /^\{"method":"[^"]*","url":("(?:[^"\\]|\\.)*")/;

/** The address that the caller of a script's URL used, or null for any other run. A local run has no keyring. */
export function calledUrl(keyring: Keyring | undefined, { tenantId, spec, input }: Execution): string | null {
  const sealed = spec.http?.sealedUrl;
  if (keyring && sealed) return unseal(keyring.sealing, sealed, placeOf(tenantId));
  const url = spec.http && REQUEST_START.exec(input ?? "")?.[1];
  return url ? JSON.parse(url) : null;
}
