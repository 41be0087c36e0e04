import { MANIFEST } from "../../core/limits.ts";
import { getOwn, isObject, type JsonObject } from "../checking/json.ts";
import { type Place, quote } from "../checking/report.ts";
import { anything, flag, integer, listOf, mapOf, mismatch, oneOf, type Rule, text } from "../checking/rules.ts";
import type { Keywords, Schema } from "./keywords.ts";
import { type Pattern, patternRule } from "./patterns.ts";
import { type DynamicTarget, Resources } from "./resources.ts";
import { warnOfIgnored } from "./warnings.ts";

/** What validation looks up in a schema that has been read without problems. */
export interface SchemaIndex {
  resources: Resources;
  /** By the schema that refers. */
  targets: Map<Keywords, Schema>;
  dynamicTargets: Map<Keywords, DynamicTarget>;
  /** Up to draft 7, the keywords beside a `$ref` do not count. */
  onlyReferences: Set<Keywords>;
  patterns: Map<string, Pattern>;
}

const jsonType = oneOf("null", "boolean", "object", "array", "number", "integer", "string");
const TYPEBOX_TYPES =
  /^(undefined|void|bigint|symbol|Date|RegExp|Uint8Array|Promise|[fF]unction|[cC]onstructor|(Async)?Iterator)$/;
const count = integer(0);
const names = listOf(text);

const typeName: Rule = (value, place) => {
  if (typeof value !== "string" || !TYPEBOX_TYPES.test(value)) jsonType(value, place);
  else place.warn(`fits nothing, since values cross as JSON, which has no ${quote(value)}`);
};

const number: Rule = (value, place) => {
  if (typeof value !== "number" || !Number.isFinite(value)) mismatch(place, "a number", value);
};

// In draft 4 and OpenAPI 3.0 it is a flag on `minimum` or `maximum`.
const exclusiveBound: Rule = (value, place) => typeof value === "boolean" || number(value, place);

const listOr =
  (list: Rule, single: Rule): Rule =>
  (value, place) =>
    (Array.isArray(value) ? list : single)(value, place);

/** The schemas that apply to the same value as this one. */
function appliedInPlace(schema: Keywords, { targets, onlyReferences }: SchemaIndex): unknown[] {
  const target = targets.get(schema);
  if (onlyReferences.has(schema)) return [target];
  const { allOf, anyOf, oneOf, dependentSchemas, dependencies } = schema;
  const dependents = [dependentSchemas, dependencies].flatMap((map) => (isObject(map) ? Object.values(map) : []));
  return [target, allOf, anyOf, oneOf, schema.not, schema.if, schema.then, schema.else, dependents].flat();
}

function refuseLoops(places: Map<unknown, Place>, index: SchemaIndex): void {
  const states = new Map<unknown, "open" | "done">();
  const visit = (schema: unknown, depth: number): void => {
    const place = places.get(schema);
    if (!place || states.get(schema) === "done") return;
    if (states.has(schema)) place.error("refers to itself without going into a property or an item");
    else if (depth > MANIFEST.schemaDepth) place.error("is reached through too long a chain of references");
    else {
      states.set(schema, "open");
      for (const next of appliedInPlace(schema as Keywords, index)) visit(next, depth + 1);
      states.set(schema, "done");
    }
  };
  for (const schema of places.keys()) visit(schema, 0);
}

function keywordRules(schema: Rule, pattern: Rule): Record<keyof Keywords | "$defs" | "definitions", Rule> {
  const schemas = listOf(schema);
  const schemasByName = mapOf(schema, text);
  return {
    $ref: text,
    $dynamicRef: text,
    $recursiveRef: oneOf("#"),
    $defs: schemasByName,
    definitions: schemasByName,
    type: listOr(listOf(typeName, { min: 1, max: 7 }), typeName),
    const: anything,
    enum: listOf(anything),
    nullable: anything,
    allOf: schemas,
    anyOf: schemas,
    oneOf: schemas,
    not: schema,
    if: schema,
    // biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword, and this table is never awaited
    then: schema,
    else: schema,
    minimum: number,
    maximum: number,
    exclusiveMinimum: exclusiveBound,
    exclusiveMaximum: exclusiveBound,
    multipleOf: (value, place) =>
      typeof value === "number" && value <= 0 ? place.error("must be above 0") : number(value, place),
    minLength: count,
    maxLength: count,
    pattern,
    format: anything,
    prefixItems: schemas,
    items: listOr(schemas, schema),
    additionalItems: schema,
    unevaluatedItems: schema,
    contains: schema,
    minContains: count,
    maxContains: count,
    minItems: count,
    maxItems: count,
    uniqueItems: flag,
    properties: schemasByName,
    patternProperties: mapOf(schema, pattern),
    additionalProperties: schema,
    unevaluatedProperties: schema,
    propertyNames: schema,
    required: names,
    minProperties: count,
    maxProperties: count,
    dependentRequired: mapOf(names, text),
    dependentSchemas: schemasByName,
    dependencies: mapOf(listOr(names, schema), text),
  };
}

/** Reports what is wrong with a schema of bounded size and depth, and warns of what it would ignore. */
export function readSchema(root: unknown, top: Place): SchemaIndex {
  const resources = new Resources();
  const index: SchemaIndex = {
    resources,
    targets: new Map(),
    dynamicTargets: new Map(),
    onlyReferences: new Set(),
    patterns: new Map(),
  };
  const places = new Map<unknown, Place>();
  let parent: JsonObject | undefined;

  const schema: Rule = (value, place) => {
    if (typeof value === "boolean" || places.has(value)) return;
    if (!isObject(value)) return mismatch(place, "a JSON Schema: an object, true or false", value);
    places.set(value, place);
    const isOnlyReference = resources.add(value, parent, place).isDraft7 && value.$ref !== undefined;
    if (isOnlyReference) index.onlyReferences.add(value);
    warnOfIgnored(value, place, { keywords, isOnlyReference });
    const outer = parent;
    parent = value;
    for (const key of Object.keys(value)) getOwn<Rule>(rules, key)?.(value[key], place.at(key));
    parent = outer;
  };
  const rules = keywordRules(schema, patternRule(index.patterns));
  const keywords = Object.keys(rules);

  const readUnder = (holder: JsonObject | undefined, value: unknown, place: Place): void => {
    parent = holder;
    schema(value, place);
  };

  schema(root, top);
  // A target may lie under an unknown keyword. Reading it adds places, which this loop then reaches too.
  for (const [from, place] of places as Map<JsonObject, Place>) {
    for (const key of ["$ref", "$dynamicRef", "$recursiveRef"]) {
      const reference = from[key];
      if (typeof reference !== "string") continue;
      const at = place.at(key);
      const found = resources.find(from, reference, at, (document) => readUnder(undefined, document, at));
      if (!found) continue;
      readUnder(found.holder, found.target, at);
      if (key === "$ref") index.targets.set(from, found.target as Schema);
      else index.dynamicTargets.set(from, { target: found.target as Schema, anchor: found.dynamicAnchor });
    }
  }
  refuseLoops(places, index);
  return index;
}
