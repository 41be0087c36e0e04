import type { Problem } from "../../core/errors.ts";
import { MANIFEST, MB } from "../../core/limits.ts";
import { copyDocument, getOwn, isObject, type JsonObject, jsonBytes, TOO_LARGE } from "../checking/json.ts";
import { type Place, quote, type Report } from "../checking/report.ts";
import { withoutLaterKeys } from "./later-keys.ts";
import { byKey, combine, type Layer, type Merge } from "./merge.ts";

/** Gives a stored manifest by name, resolved or not, or undefined if there is none. */
export type Bases = (name: string) => unknown | undefined;

function storedName(reference: unknown): string | undefined {
  if (typeof reference !== "string" || reference.length > MANIFEST.nameChars) return undefined;
  const name = reference.replace(/^\.\//, "").replace(/\.json$/, "");
  return /^\w[\w.-]*$/.test(name) ? name : undefined;
}

function referencesOf(document: JsonObject): unknown[] {
  if (document.extends === undefined) return [];
  return Array.isArray(document.extends) ? document.extends : [document.extends];
}

/** The stored manifests that `extends` names directly. Each of those may name more. */
export function baseNames(raw: unknown): string[] {
  const references = isObject(raw) ? referencesOf(raw).slice(0, MANIFEST.bases) : [];
  return [...new Set(references.map(storedName).filter((name) => name !== undefined))];
}

/** Every base that a manifest reaches, once each, and each after its own bases. */
function loadBases(root: JsonObject, rootName: string | undefined, bases: Bases, top: Place): Map<string, JsonObject> {
  const loaded = new Map<string, JsonObject>();
  const tried = new Set<string>();
  const rootChain = rootName === undefined ? [] : [rootName];
  let bytes = 0;

  /** Gives the reason if the base cannot be used. */
  const load = (name: string, chain: string[], place: Place): string | undefined => {
    const whole = [...rootChain, ...chain];
    if (whole.includes(name)) return `forms a cycle: ${[...whole, name].join(" → ")}`;
    if (tried.has(name)) return undefined;
    if (chain.length >= MANIFEST.extendsDepth) return `goes more than ${MANIFEST.extendsDepth} bases deep`;
    tried.add(name);
    if (tried.size > MANIFEST.bases || bytes > MANIFEST.basesBytes) return undefined;

    const stored = bases(name);
    if (stored === undefined) return `there is no manifest named ${quote(name)}; store it first`;
    const copy = copyDocument(stored);
    if ("problem" in copy) return `the base ${quote(name)} ${copy.problem}`;
    bytes += copy.bytes;
    follow(copy.document, [...chain, name], () => place);
    loaded.set(name, copy.document);
    return undefined;
  };

  const follow = (document: JsonObject, chain: string[], placeOf: (index: number) => Place): void => {
    const references = referencesOf(document);
    if (references.length > MANIFEST.bases) {
      top.error(`names more than ${MANIFEST.bases} bases`);
      return;
    }
    for (const [index, reference] of references.entries()) {
      const name = storedName(reference);
      const place = placeOf(index);
      const problem = name ? load(name, chain, place) : 'must name a stored manifest, as "base" or "./base.json"';
      if (problem) place.error(problem);
    }
  };

  follow(root, [], (index) => (Array.isArray(root.extends) ? top.at(index) : top));
  if (tried.size > MANIFEST.bases) top.error(`reaches more than ${MANIFEST.bases} bases`);
  if (bytes > MANIFEST.basesBytes) top.error(`reaches more than ${MANIFEST.basesBytes / MB} MB of bases`);
  return loaded;
}

interface Inheritance {
  bases: Bases;
  /** How the top-level keys merge. Those not listed `combine`. */
  sections: Record<string, Merge>;
  /** The name that the manifest will be stored under, where a base could refer back to it. */
  storedAs?: string | undefined;
}

function mergeBases(raw: unknown, how: Inheritance, root: Place): JsonObject | undefined {
  const copy = copyDocument(raw);
  if ("problem" in copy) {
    root.error(`the manifest ${copy.problem}`);
    return undefined;
  }
  const { document } = copy;
  if (document.extends === undefined) return document;

  const merge = byKey((key) => getOwn(how.sections, key) ?? combine);
  const resolved: JsonObject = {};
  const indexes: Layer["indexes"] = new Map();
  const layers = [...loadBases(document, how.storedAs, how.bases, root.at("extends")), [undefined, document] as const];
  for (const [base, layer] of layers) {
    delete layer.extends;
    merge(resolved, layer, root, { base, indexes });
  }
  if (jsonBytes(resolved) <= MANIFEST.bytes) return resolved;
  root.error(`with its bases, the manifest ${TOO_LARGE}`);
  return undefined;
}

interface Resolved<T> {
  /** What the service acts on: `extends` is resolved, and the keys of later versions of xript are left out. */
  manifest: T;
  /** What its author reads back: only `extends` is resolved. It is the same object if nothing was left out. */
  declared: T;
}

export type CheckedManifest<T> = ({ ok: true; warnings: Problem[] } & Resolved<T>) | { ok: false; errors: Problem[] };

/** A copy of the manifest with its bases merged in, which has yet to be validated. Undefined if nothing can be. */
export function resolveManifest<T>(raw: unknown, how: Inheritance, root: Place): Resolved<T> | undefined {
  const declared = mergeBases(raw, how, root);
  return declared && { manifest: withoutLaterKeys(declared, root) as T, declared: declared as T };
}

export function conclude<T>(report: Report, resolved: Resolved<T> | undefined): CheckedManifest<T> {
  if (!resolved || report.failed) return { ok: false, errors: report.errors.list() };
  return { ok: true, ...resolved, warnings: report.warnings.list() };
}

/** The JSON text of each form, as it is stored. `declared` is null where the two are the same. */
export function storedForms({ manifest, declared }: Resolved<object>): { manifest: string; declared: string | null } {
  return { manifest: JSON.stringify(manifest), declared: declared === manifest ? null : JSON.stringify(declared) };
}
