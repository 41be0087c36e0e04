// Requests to `/b/{token}/{name}`, which need no key.

import { BLOB_PREFIX, type BlobLink, openBlobLink } from "../../catalog/blobs/links.ts";
import { storedBlobs } from "../../catalog/blobs/stored.ts";
import type { Catalog } from "../../catalog/catalog.ts";
import { planFor } from "../../catalog/plan.ts";
import { findHeld } from "../../catalog/rights.ts";
import { TENANT } from "../../catalog/tenants.ts";
import { ApiError, apiErrorIn, unavailable } from "../../core/errors.ts";
import { newExecution } from "../../core/execution.ts";
import { BLOBS } from "../../core/limits.ts";
import { download } from "../blob-download.ts";
import { route } from "../route.ts";
import { ON_EVERY_ANSWER } from "./exchange.ts";
import { NOT_FOUND, tooMany, withoutLimit } from "./strangers.ts";

const EXPIRED = new ApiError("not_found", "This link has expired.");

/** A link that a script has made works only while the script could read the blob itself. */
async function isStillGranted(catalog: Catalog, { tenantId, script, scriptId, version }: BlobLink): Promise<boolean> {
  if (version === null) return true;
  const row = newExecution(tenantId, "http", script, { caller: "url", actor: "url", scriptId, version }, null);
  try {
    return findHeld((await planFor(catalog, row)).rights, { capability: "read:platform.blobs" }) !== undefined;
  } catch (error) {
    if (["not_found", "conflict"].includes(apiErrorIn(error)?.code ?? "")) return false;
    throw error;
  }
}

/** It is in no list of routes, since nobody writes its address. */
export const blobLinkRoute = route({
  id: "followBlobLink",
  method: "GET",
  path: `${BLOB_PREFIX}{token}/{name}`,
  summary: "Download a blob by its link",
  access: "anyone",
  answerHeaders: { ...ON_EVERY_ANSWER, "x-robots-tag": "noindex" },
  responses: {},
  async handle(request) {
    const { catalog, health } = request.services;
    if (health.stopping.aborted) throw unavailable("The service is shutting down. Try again.");
    const link = openBlobLink(catalog.keyring, request.params.token);
    if (!link) throw NOT_FOUND;
    if (link.expiresMs <= Date.now()) throw EXPIRED;
    const tenant = await catalog.get(TENANT, link.tenantId);
    if (!tenant || tenant.isSuspended || !(await isStillGranted(catalog, link))) throw NOT_FOUND;
    if ((await catalog.buckets.take(tenant.id, { name: "blob links", size: BLOBS.linkRate, seconds: 1 })) < 0)
      throw tooMany();
    const store = storedBlobs(catalog, tenant, link.scriptId);
    const blob = await store.find(link.key).catch((error) => Promise.reject(withoutLimit(error)));
    if (!blob) throw NOT_FOUND;
    return download(request, tenant.id, store, blob);
  },
});
