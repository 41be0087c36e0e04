// Rewrites each stored manifest so that today's one set of rules gives it the meaning that it had.
//
// Earlier releases read a manifest by its age, which two marks in it told. This step takes the marks out, leaves out the
// keys that had no effect, and keeps what the author wrote in `declared`. It is never edited once it is released, so it
// has its own copy of every rule that it needs.

import { posix } from "node:path";
import type { Sql } from "../database.ts";

type Json = Record<string, unknown>;
type Path = (string | number)[];
type Warn = (path: Path, message: string) => void;

interface Problem {
  path: string;
  message: string;
}

/** A manifest has up to 1 MB. */
const PAGE_ROWS = 50;
const MOST_WARNINGS = 100;

/** The version of xript that a manifest was checked by, if that was after 0.7. */
const READ_AS = "scriptyard:read-as";
/** It is 2 in every script's manifest but those of the first release. */
const SCHEMA_RULES = "scriptyard:schema-rules";

const isObject = (value: unknown): value is Json =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const member = (owner: unknown, key: string): unknown =>
  typeof owner === "object" && owner !== null && Object.hasOwn(owner, key) ? (owner as Json)[key] : undefined;

/** The objects in a list or a map, with their keys. */
function objectsIn(section: unknown): [string | number, Json][] {
  const entries = Array.isArray(section) ? [...section.entries()] : isObject(section) ? Object.entries(section) : [];
  return entries.filter((entry): entry is [string, Json] => isObject(entry[1]));
}

function isAtLeast(version: unknown, minor: number): boolean {
  const parts = typeof version === "string" && /^(\d+)\.(\d+)$/.exec(version);
  return Boolean(parts && (Number(parts[1]) > 0 || Number(parts[2]) >= minor));
}

/** Drops the keys that xript added after the manifest's own version. */
function dropLaterKeys(manifest: Json): void {
  const drop = (owner: Json, sinceMinor: number, keys: string[]): void => {
    if (!isAtLeast(manifest.xript, sinceMinor)) for (const key of keys) delete owner[key];
  };
  const inCallables = (section: unknown): void => {
    for (const [, { params }] of objectsIn(section))
      for (const [, parameter] of objectsIn(params)) drop(parameter, 9, ["optional", "variadic"]);
  };
  const inBindings = (section: unknown): void => {
    inCallables(section);
    for (const [, binding] of objectsIn(section)) {
      drop(binding, 10, ["accessor", "type", "optional"]);
      inBindings(binding.members);
    }
  };
  inBindings(manifest.bindings);
  inCallables(manifest.hooks);
  for (const [, hostClass] of objectsIn(manifest.classes))
    for (const section of [[member(hostClass, "constructor")], hostClass.methods, hostClass.statics])
      inCallables(section);
  for (const [, event] of objectsIn(manifest.events)) drop(event, 10, ["emit", "pattern", "addressed", "keys"]);
  inCallables(member(manifest.entry, "exports"));
}

const ASCII_SPACE = "\t\n\f\r ";
const NOT_ASCII_SPACE = String.raw`\x00-\x08\v\x0e-\x1f!-\u{10ffff}`;
/** An escape, a count with a leading zero, the start of a named group, or one character. */
const PATTERN_PIECE = /\\u[\da-fA-F]{4}|\\[pPu]\{[^}]*\}|\\.|\{(?:0\d+(?:,\d*)?|\d+,0\d+)\}|\(\?<\w+>|./gsu;

/** The first release took patterns in JavaScript's syntax, and gave them RE2's meaning. This says that in JavaScript's. */
function spellOutPattern(source: string): string {
  let isInClass = false;
  return source.replace(PATTERN_PIECE, (piece) => {
    if (piece === "[" || piece === "]") isInClass = piece === "[";
    if (piece === "\\s") return isInClass ? ASCII_SPACE : `[${ASCII_SPACE}]`;
    if (piece === "\\S") return isInClass ? NOT_ASCII_SPACE : `[^${ASCII_SPACE}]`;
    // RE2 did not join the halves of a surrogate pair, and JavaScript does not join them in this form.
    if (/^\\u[dD][89a-fA-F]/.test(piece)) return `\\u{${piece.slice(2)}}`;
    if (isInClass) return piece;
    if (piece === ".") return "[^\n]";
    // RE2 has no backreferences, and took these for plain characters. A group's name then has no use.
    if (/^\\[k89]$/.test(piece)) return piece.slice(1);
    if (piece.startsWith("(?<")) return "(";
    return /^\{.+\}$/.test(piece) ? `\\${piece.slice(0, -1)}\\}` : piece;
  });
}

// biome-ignore format: two tables
const SUBSCHEMAS = {
  oneOrList: [
    "allOf", "anyOf", "oneOf", "not", "if", "then", "else", "prefixItems", "items", "additionalItems", "unevaluatedItems",
    "contains", "additionalProperties", "unevaluatedProperties", "propertyNames",
  ],
  byName: ["$defs", "definitions", "properties", "patternProperties", "dependentSchemas", "dependencies"],
};

/** The keys along a reference such as "#/$defs/a". An anchor has none. */
function stepsOf(reference: unknown): string[] {
  if (typeof reference !== "string" || !reference.startsWith("#")) return [];
  try {
    const [anchor, ...steps] = decodeURIComponent(reference.slice(1)).split("/");
    return anchor ? [] : steps.map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
  } catch {
    return [];
  }
}

/** Every object that counts as a schema, with its path. A property that is called "format", or a `const`, is not one. */
function schemasIn(root: unknown): Map<Json, Path> {
  const found = new Map<Json, Path>();
  const add = (value: unknown, path: Path): void => {
    if (isObject(value) && !found.has(value)) found.set(value, path);
  };
  add(root, []);
  // The loop also reaches what it adds.
  for (const [schema, path] of found) {
    for (const [key, value] of Object.entries(schema)) {
      const isOneOrList = SUBSCHEMAS.oneOrList.includes(key);
      if (isOneOrList && !Array.isArray(value)) add(value, [...path, key]);
      else if (isOneOrList || SUBSCHEMAS.byName.includes(key))
        for (const [name, inner] of objectsIn(value)) add(inner, [...path, key, name]);
    }
    // A target may lie under an unknown keyword.
    const steps = stepsOf(schema.$ref);
    add(steps.reduce(member, root), steps);
  }
  return found;
}

const UNTIL_DEPLOYED = "has no effect in this version, and will have once the script is deployed again";

function normaliseSchema(root: unknown, warn: Warn): void {
  const schemas = schemasIn(root);
  const spellOut = (source: string, path: Path): string => {
    if (/\\s/i.test(source)) warn(path, "takes \\s for ASCII white space only, until the script is deployed again");
    return spellOutPattern(source);
  };

  /** For each `patternProperties`, the new key of each old one. */
  const renamed = new Map<unknown, Map<string, string>>();
  for (const [schema, path] of schemas) {
    if (typeof schema.format === "string") {
      delete schema.format;
      warn([...path, "format"], UNTIL_DEPLOYED);
    }
    if (schema.nullable === true) {
      delete schema.nullable;
      warn([...path, "nullable"], UNTIL_DEPLOYED);
    }
    // Without `$schema`, the keywords beside a `$ref` count, as they did in every draft.
    for (const key of ["$schema", "$id", "$dynamicAnchor"]) if (typeof schema[key] === "string") delete schema[key];
    if (typeof schema.pattern === "string") schema.pattern = spellOut(schema.pattern, [...path, "pattern"]);
    if (!isObject(schema.patternProperties)) continue;
    const [keys, taken] = [new Map<string, string>(), new Set<string>()];
    for (const source of Object.keys(schema.patternProperties)) {
      let key = spellOut(source, [...path, "patternProperties", source]);
      while (taken.has(key)) key += "(?:)";
      taken.add(key);
      keys.set(source, key);
    }
    renamed.set(schema.patternProperties, keys);
  }

  // A reference may lead through a pattern, so references are mended while the old keys can still be followed.
  for (const schema of schemas.keys()) {
    const steps = stepsOf(schema.$ref);
    const mended = steps.map((step, at) => renamed.get(steps.slice(0, at).reduce(member, root))?.get(step) ?? step);
    if (mended.every((step, at) => step === steps[at])) continue;
    const escaped = mended.map((step) => step.replaceAll("~", "~0").replaceAll("/", "~1").replaceAll("%", "%25"));
    schema.$ref = `#/${escaped.join("/")}`;
  }
  for (const schema of schemas.keys()) {
    const keys = renamed.get(schema.patternProperties);
    const entries = keys && Object.entries(schema.patternProperties as Json);
    if (entries) schema.patternProperties = Object.fromEntries(entries.map(([key, inner]) => [keys.get(key), inner]));
  }
}

function isJsonList(text: unknown): boolean {
  try {
    return Array.isArray(JSON.parse(String(text).replace(/^\ufeff/, "")));
  } catch {
    return false;
  }
}

/** The first release read every fill as HTML. One that calls itself JSML and is not goes on being read so. */
async function relabelMarkup(manifest: Json, readFiles: () => Promise<Json>): Promise<void> {
  const lists = [manifest.fragments, ...(isObject(manifest.fills) ? Object.values(manifest.fills) : [])];
  let files: Json | undefined;
  for (const [, fill] of lists.flatMap(objectsIn)) {
    const { format, source, inline } = fill;
    if (typeof source !== "string" || !/^\s*application\/j[s5]ml\+json\s*(;|$)/i.test(String(format))) continue;
    files ??= await readFiles();
    const markup = inline || source.includes("<") ? source : (member(files, posix.normalize(source)) ?? source);
    if (!isJsonList(markup)) fill.format = "text/html";
  }
}

async function normaliseFirstRelease(manifest: Json, warn: Warn, readFiles: () => Promise<Json>): Promise<void> {
  for (const side of ["input", "output"])
    normaliseSchema(manifest[side], (path, message) => warn([side, ...path], message));
  const drop = (owner: Json, key: string, path: Path): void => {
    if (Object.hasOwn(owner, key)) warn([...path, key], "was not read when this was deployed. Deploy it again");
    delete owner[key];
  };
  for (const key of ["cache", "requests_per_minute"]) drop(manifest, key, []);
  for (const [name, field] of objectsIn(manifest.config)) drop(field, "transform", ["config", name]);
  await relabelMarkup(manifest, readFiles);
}

function pathText(path: Path): string {
  const part = (key: string | number): string => (typeof key === "number" ? `[${key}]` : `.${key.slice(0, 80)}`);
  return path.map(part).join("").replace(/^\./, "");
}

interface Row {
  id: string;
  number: number;
  manifest: string;
  warnings: string;
}

type Rewritten = Row & { declared: string | null };

/** `readFiles` is given for a script's manifest, and not for an app's. */
async function rewrite(row: Row, readFiles?: () => Promise<Json>): Promise<Rewritten> {
  const manifest: Json = JSON.parse(row.manifest);
  const readAs = manifest[READ_AS];
  const isFirstRelease = manifest[SCHEMA_RULES] !== 2;
  delete manifest[READ_AS];
  if (readFiles) delete manifest[SCHEMA_RULES];
  const declared = JSON.stringify(manifest);

  const added: Problem[] = [];
  const warn: Warn = (path, message) => {
    if (added.length < MOST_WARNINGS) added.push({ path: pathText(path), message });
  };
  if (readFiles && isFirstRelease) await normaliseFirstRelease(manifest, warn, readFiles);
  if (isAtLeast(manifest.xript, 8) && !isAtLeast(readAs, 8)) {
    const version = JSON.stringify(String(manifest.xript).slice(0, 80));
    warn(
      ["xript"],
      `${version} was not read when this was stored, so it means what it would in 0.7; send it again to change that`,
    );
    manifest.xript = "0.7";
  }
  dropLaterKeys(manifest);

  const normalised = JSON.stringify(manifest);
  const warnings = added.length > 0 ? JSON.stringify([...JSON.parse(row.warnings), ...added]) : row.warnings;
  return { ...row, manifest: normalised, declared: declared === normalised ? null : declared, warnings };
}

interface Table {
  name: string;
  /** The two columns of its primary key. */
  id: string;
  number: string;
  manifest: string;
}

async function rewriteTable(sql: Sql, table: Table, change: (row: Row) => Promise<Rewritten>): Promise<void> {
  const { name, id, number, manifest } = table;
  let last = { id: "00000000-0000-0000-0000-000000000000", number: 0 };
  for (;;) {
    const page = await sql.rows<Row>(
      `select ${id} as id, ${number} as number, ${manifest} as manifest, warnings from ${name}
       where (${id}, ${number}) > ($1, $2) order by ${id}, ${number} limit ${PAGE_ROWS}`,
      [last.id, last.number],
    );
    if (page.length === 0) return;
    const changed: Rewritten[] = [];
    for (const row of page) {
      const rewritten = await change(row);
      if (rewritten.manifest !== row.manifest) changed.push(rewritten);
      last = row;
    }
    await sql.rows(
      `update ${name} stored set ${manifest} = page.manifest, declared = page.declared, warnings = page.warnings
       from unnest($1::uuid[], $2::int[], $3::text[], $4::text[], $5::text[]) page (id, number, manifest, declared, warnings)
       where stored.${id} = page.id and stored.${number} = page.number`,
      (["id", "number", "manifest", "declared", "warnings"] as const).map((key) => changed.map((row) => row[key])),
    );
  }
}

export async function normaliseManifests(sql: Sql): Promise<void> {
  const revisions = { name: "manifest_revisions", id: "manifest_id", number: "revision", manifest: "resolved" };
  await rewriteTable(sql, revisions, (row) => rewrite(row));

  const filesOf = async ({ id, number }: Row): Promise<Json> => {
    const query = "select files from versions where script_id = $1 and version = $2";
    const [version] = await sql.rows<{ files: string }>(query, [id, number]);
    return JSON.parse(version?.files ?? "{}");
  };
  const versions = { name: "versions", id: "script_id", number: "version", manifest: "manifest" };
  await rewriteTable(sql, versions, (row) => rewrite(row, () => filesOf(row)));
}
