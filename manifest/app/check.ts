import { MANIFEST } from "../../core/limits.ts";
import { isObject } from "../checking/json.ts";
import { Report } from "../checking/report.ts";
import { type Bases, type CheckedManifest, conclude, resolveManifest } from "./extends.ts";
import { type AppManifest, appFormat } from "./format.ts";
import { byId, byKey, collide, type Merge, refinable } from "./merge.ts";
import { warnAboutApp } from "./warnings.ts";

export type { Checked } from "../checking/report.ts";
export { type Bases, baseNames, type CheckedManifest, storedForms } from "./extends.ts";
export type * from "./format.ts";

const isAbstract = (type: unknown): boolean => isObject(type) && type.abstract === true;

// A type, its fields, and one field's keys. Below that is a type expression, and half of each of two is not one.
const refineType = refinable(3);

const mergeType: Merge = (inherited, own, place, layer) => {
  if (isAbstract(inherited) && isObject(own)) {
    delete own.refines;
    return own;
  }
  // One base may still carry the hole that another has filled.
  if (isAbstract(own) && layer.base !== undefined) return inherited;
  return refineType(inherited, own, place, layer);
};

const uniqueNames = byKey(() => collide);

const sections: Record<string, Merge> = {
  bindings: uniqueNames,
  capabilities: uniqueNames,
  classes: uniqueNames,
  hooks: uniqueNames,
  libraries: uniqueNames,
  types: byKey(() => mergeType),
  slots: byId("id", refinable(MANIFEST.depth)),
};

/** Resolves `extends` and validates. The result shares nothing with `raw` or the bases, which are left unchanged. */
export function checkAppManifest(raw: unknown, bases: Bases): CheckedManifest<AppManifest> {
  const report = new Report();
  const own = isObject(raw) ? raw : {};
  const storedAs = typeof own.name === "string" ? own.name.slice(0, MANIFEST.nameChars) : undefined;
  const resolved = resolveManifest<AppManifest>(raw, { bases, sections, storedAs }, report.root);
  if (resolved) appFormat(resolved.manifest, report.root);
  if (resolved && !report.failed) warnAboutApp(resolved.manifest, isObject(own.types) ? own.types : {}, report.root);
  return conclude(report, resolved);
}
