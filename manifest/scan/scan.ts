import type { Problem } from "../../core/errors.ts";
import { declaredBindings } from "../app/bindings.ts";
import { knownScopes, scopeOf } from "../app/capability.ts";
import { type Bases, checkAppManifest } from "../app/check.ts";
import type { AppManifest, Binding, Callable } from "../app/format.ts";
import { isNamespace } from "../app/format.ts";
import { copyDocument, getOwn, type JsonObject, setOwn } from "../checking/json.ts";
import { quote } from "../checking/report.ts";
import { readAnnotations } from "./annotations.ts";

export type Scanned =
  | {
      ok: true;
      /** The given manifest with what was found added. Its `extends` is left as written. */
      manifest: AppManifest;
      /** The dotted names of the new bindings. */
      added: string[];
      warnings: Problem[];
    }
  | { ok: false; errors: Problem[] };

/** False where a function stands in the place of a namespace, or the other way round. */
function insert(bindings: Record<string, Binding>, path: string[], binding: Callable): boolean {
  let members = bindings;
  for (const [depth, key] of path.entries()) {
    const existing = getOwn(members, key);
    const isLast = depth === path.length - 1;
    if (existing && (isLast || !isNamespace(existing))) return false;
    const next = existing ?? (isLast ? binding : { description: `The ${key} functions.`, members: {} });
    setOwn(members, key, next);
    if (isNamespace(next)) members = next.members;
  }
  return true;
}

/**
 * Adds the functions marked `@xript` in the sources to an app manifest, which may be as little as `{xript, name}`.
 * Whatever the manifest already says is kept, so that edits survive the next scan.
 */
export function scanSources(files: Record<string, string>, into: unknown, bases: Bases = () => undefined): Scanned {
  const before = checkAppManifest(into, bases);
  if (!before.ok) return before;
  const manifest = (copyDocument(into) as { document: JsonObject }).document as unknown as AppManifest;
  const { bindings, types, errors } = readAnnotations(files);
  const declared = new Map(declaredBindings(before.manifest).map(({ name, declaration }) => [name, declaration]));
  const isKnown = knownScopes(Object.keys(before.manifest.capabilities ?? {}));
  const found = new Set<string>();
  const added: string[] = [];
  const warnings: Problem[] = [];

  for (const { name, binding, position } of bindings) {
    const problem = (message: string): Problem => ({ path: name, message, ...position });
    const { capability } = binding;
    const existing = declared.get(name);
    if (found.has(name)) errors.push(problem("is also the name of an earlier function"));
    else if (existing) {
      if (capability !== undefined && existing.capability !== capability) {
        errors.push(problem(`needs ${quote(capability)} here, but not in the manifest; make the two agree`));
      }
    } else {
      manifest.bindings ??= {};
      if (insert(manifest.bindings, name.split("."), binding)) added.push(name);
      else errors.push(problem("would be both a function and a namespace"));
    }
    found.add(name);

    const scope = capability === undefined ? undefined : scopeOf(capability);
    if (scope === undefined || isKnown(scope) || getOwn(manifest.capabilities, scope)) continue;
    manifest.capabilities ??= {};
    setOwn(manifest.capabilities, scope, { description: `Use the functions that need ${scope}.`, risk: "low" });
    warnings.push({
      path: `capabilities.${scope}`,
      message: "was added as low risk; describe it for the admins who approve it",
    });
  }
  for (const [name, type] of Object.entries(types)) {
    if (getOwn(before.manifest.types, name) || getOwn(before.manifest.classes, name)) continue;
    manifest.types ??= {};
    setOwn(manifest.types, name, type);
  }
  if (errors.length > 0) return { ok: false, errors };

  const after = checkAppManifest(manifest, bases);
  if (!after.ok) return after;
  for (const { name } of declaredBindings(manifest)) {
    if (!found.has(name))
      warnings.push({ path: name, message: "is in the manifest but not in the source; it was kept" });
  }
  return { ok: true, manifest, added, warnings: [...warnings, ...after.warnings] };
}
