import { MANIFEST } from "../core/limits.ts";
import { isStorable } from "../core/text.ts";
import type { Sql } from "../db/database.ts";
import { findManifest } from "../db/scripts/manifests.ts";
import { type Bases, baseNames } from "../manifest/app/check.ts";

/** Fetches all that a manifest's `extends` reaches, as it was sent. `nearby` comes before what is stored. */
export async function loadBases(sql: Sql, tenantId: string, manifest: unknown, nearby: Bases): Promise<Bases> {
  const found = new Map<string, unknown>();
  const names = new Set(baseNames(manifest));
  for (const name of names) {
    if (found.size > MANIFEST.bases) break;
    let base = nearby(name);
    const stored = base === undefined && isStorable(name) && (await findManifest(sql, tenantId, name));
    if (stored) base = JSON.parse(stored.source);
    found.set(name, base);
    for (const next of baseNames(base)) names.add(next);
  }
  return (name) => found.get(name);
}
