import { formatPath, type Problem } from "../core/errors.ts";
import { MANIFEST } from "../core/limits.ts";
import { isStorable } from "../core/text.ts";
import type { Sql } from "../db/database.ts";
import { findManifest } from "../db/scripts/manifests.ts";
import { type Bases, baseNames } from "../manifest/app/check.ts";
import { findRepeatedKey } from "../manifest/checking/repeated-key.ts";

/** A manifest that was stored before a repeated key was refused keeps its meaning. */
export function repeatedKeyIn(source: string): Problem[] {
  const path = findRepeatedKey(source);
  return path ? [{ path: formatPath(path), message: "is given twice in one object, and only the last counts" }] : [];
}

/** Fetches all that a manifest's `extends` reaches, as it was sent. `nearby` comes before what is stored. */
export async function loadBases(
  sql: Sql,
  tenantId: string,
  manifest: unknown,
  nearby: Bases,
): Promise<{ bases: Bases; warnings: Problem[] }> {
  const warnings: Problem[] = [];
  const found = new Map<string, unknown>();
  const names = new Set(baseNames(manifest));
  for (const name of names) {
    if (found.size > MANIFEST.bases) break;
    let base = nearby(name);
    const stored = base === undefined && isStorable(name) && (await findManifest(sql, tenantId, name));
    if (stored) {
      base = JSON.parse(stored.source);
      for (const { path, message } of repeatedKeyIn(stored.source))
        warnings.push({ path: "extends", message: `in the base "${name}", ${path} ${message}` });
    }
    found.set(name, base);
    for (const next of baseNames(base)) names.add(next);
  }
  return { bases: (name) => found.get(name), warnings };
}
