import { findManifest, findRevision, type StoredManifest } from "../db/scripts/manifests.ts";
import { type FlatBinding, flattenBindings } from "../manifest/app/bindings.ts";
import type { AppManifest } from "../manifest/app/check.ts";
import type { Cached } from "./catalog.ts";

/** One revision of an app's manifest. */
export interface App {
  id: string;
  name: string;
  revision: number;
  /** The tenant, or the operator for a shared app. */
  ownerId: string;
  endpoint: string | null;
  manifest: AppManifest;
  bindings: Map<string, FlatBinding>;
  bytes: number;
}

function appOf({ id, name, revision, tenantId, endpoint, resolved }: StoredManifest, stale?: App): App {
  // A revision never changes, and a large one takes tens of milliseconds to read.
  if (stale?.id === id && stale.revision === revision) return { ...stale, endpoint };
  const manifest = JSON.parse(resolved);
  const bindings = flattenBindings(manifest);
  return { id, name, revision, ownerId: tenantId, endpoint, manifest, bindings, bytes: 4 * resolved.length };
}

/** The latest revision, by name. */
export const APP: Cached<App> = {
  name: "app",
  async load(database, tenantId, name, _keyring, stale) {
    const stored = await findManifest(database, tenantId, name);
    return stored && appOf(stored, stale);
  },
  bytes: (app) => app.bytes,
};

/** By `revisionKey`. */
export const APP_REVISION: Cached<App> = {
  name: "app revision",
  async load(database, tenantId, key, _keyring, stale) {
    const [id = "", revision] = key.split("@");
    const stored = await findRevision(database, tenantId, id, Number(revision));
    return stored && appOf(stored, stale);
  },
  bytes: (app) => app.bytes,
};

export const revisionKey = (app: App): string => `${app.id}@${app.revision}`;
