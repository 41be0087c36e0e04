// The keys that xript added after 0.7. In a manifest of an earlier version they have no effect.

import { getOwn, isObject, type JsonObject } from "../checking/json.ts";
import type { Place } from "../checking/report.ts";
import { type LaterVersion, reads } from "../checking/versions.ts";

type Path = (string | number)[];

interface LaterKey {
  owner: JsonObject;
  key: string;
  since: LaterVersion;
  path: Path;
}

const ADDED = {
  parameter: { since: "0.9", keys: ["optional", "variadic"] },
  binding: { since: "0.10", keys: ["accessor", "type", "optional"] },
  event: { since: "0.10", keys: ["emit", "pattern", "addressed", "keys"] },
} as const;

/** The objects in a list or a map that may not have been checked yet. */
function objectsIn(section: unknown): [string | number, JsonObject][] {
  const entries = Array.isArray(section) ? [...section.entries()] : isObject(section) ? Object.entries(section) : [];
  return entries.filter((entry): entry is [string, JsonObject] => isObject(entry[1]));
}

function findLaterKeys(manifest: JsonObject): LaterKey[] {
  const found: LaterKey[] = [];
  const note = (kind: keyof typeof ADDED, owner: JsonObject, path: Path): void => {
    const { since, keys } = ADDED[kind];
    for (const key of keys) {
      if (Object.hasOwn(owner, key) && !reads(manifest, since)) found.push({ owner, key, since, path: [...path, key] });
    }
  };
  const visitCallables = (section: unknown, path: Path): void => {
    for (const [name, { params }] of objectsIn(section)) {
      for (const [index, parameter] of objectsIn(params))
        note("parameter", parameter, [...path, name, "params", index]);
    }
  };
  const visitBindings = (section: unknown, path: Path): void => {
    visitCallables(section, path);
    for (const [name, binding] of objectsIn(section)) {
      note("binding", binding, [...path, name]);
      if (binding.members) visitBindings(binding.members, [...path, name, "members"]);
    }
  };

  visitBindings(manifest.bindings, ["bindings"]);
  visitCallables(manifest.hooks, ["hooks"]);
  for (const [name, hostClass] of objectsIn(manifest.classes)) {
    visitCallables({ constructor: getOwn(hostClass, "constructor") }, ["classes", name]);
    for (const section of ["methods", "statics"]) visitCallables(hostClass[section], ["classes", name, section]);
  }
  for (const [index, event] of objectsIn(manifest.events)) note("event", event, ["events", index]);
  if (isObject(manifest.entry)) visitCallables(manifest.entry.exports, ["entry", "exports"]);
  return found;
}

/** The manifest without the keys that its version lacks, so that nothing which reads it has to know of versions. */
export function withoutLaterKeys(declared: JsonObject, root: Place): JsonObject {
  if (findLaterKeys(declared).length === 0) return declared;
  const manifest = structuredClone(declared);
  for (const { owner, key, since, path } of findLaterKeys(manifest)) {
    root.at(...path).warn(`has no effect before xript ${since}; set "xript": "${since}" to use it`);
    delete owner[key];
  }
  return manifest;
}
