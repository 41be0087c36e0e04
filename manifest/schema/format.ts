import type { RE2JS } from "re2js";
import { MANIFEST } from "../../core/limits.ts";
import { getOwn, isObject, type JsonObject } from "../checking/json.ts";
import { type Place, quote } from "../checking/report.ts";
import { flag, integer, listOf, mapOf, mismatch, oneOf, type Rule, text } from "../checking/rules.ts";
import { patternRule } from "./patterns.ts";

export type Schema = boolean | Keywords;

/** The keywords of JSON Schema 2020-12 that constrain a value, with their spellings from draft 7. */
export interface Keywords {
  $ref?: string;
  type?: string | string[];
  enum?: unknown[];
  const?: unknown;
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  not?: Schema;
  if?: Schema;
  then?: Schema;
  else?: Schema;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  prefixItems?: Schema[];
  items?: Schema | Schema[];
  additionalItems?: Schema;
  unevaluatedItems?: Schema;
  contains?: Schema;
  minContains?: number;
  maxContains?: number;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
  properties?: Record<string, Schema>;
  patternProperties?: Record<string, Schema>;
  additionalProperties?: Schema;
  unevaluatedProperties?: Schema;
  propertyNames?: Schema;
  required?: string[];
  minProperties?: number;
  maxProperties?: number;
  dependentRequired?: Record<string, string[]>;
  dependentSchemas?: Record<string, Schema>;
  dependencies?: Record<string, Schema | string[]>;
}

/** What validation looks up in a schema that has been read without problems. */
export interface SchemaIndex {
  targets: Map<string, Schema>;
  patterns: Map<string, RE2JS>;
}

const typeName = oneOf("null", "boolean", "object", "array", "number", "integer", "string");
const count = integer(0);
const names = listOf(text);

const number: Rule = (value, place) => {
  if (typeof value !== "number" || !Number.isFinite(value)) mismatch(place, "a number", value);
};

const unsupported: Rule = (_value, place) => place.error('is not supported; use "$ref"');

const listOr =
  (list: Rule, single: Rule): Rule =>
  (value, place) =>
    (Array.isArray(value) ? list : single)(value, place);

function follow(root: unknown, reference: string, anchors: Map<string, unknown>): unknown {
  let pointer: string;
  try {
    pointer = decodeURIComponent(reference.slice(1));
  } catch {
    return undefined;
  }
  if (pointer !== "" && !pointer.startsWith("/")) return anchors.get(pointer);
  let target = root;
  for (const step of pointer.split("/").slice(1)) {
    if (typeof target !== "object" || target === null) return undefined;
    target = getOwn(target as JsonObject, step.replaceAll("~1", "/").replaceAll("~0", "~"));
  }
  return target;
}

/** The schemas that apply to the same value as this one. */
function appliedInPlace(schema: Keywords, { targets }: SchemaIndex): unknown[] {
  const { $ref, allOf, anyOf, oneOf, dependentSchemas, dependencies } = schema;
  const dependents = [dependentSchemas, dependencies].flatMap((map) => (isObject(map) ? Object.values(map) : []));
  const target = $ref === undefined ? undefined : targets.get($ref);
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

/** Reports what is wrong with a schema of bounded size and depth. Other keywords, like `format`, only annotate. */
export function readSchema(root: unknown, top: Place): SchemaIndex {
  const index: SchemaIndex = { targets: new Map(), patterns: new Map() };
  const places = new Map<unknown, Place>();
  const anchors = new Map<string, unknown>();
  const references = new Map<string, Place>();

  const schema: Rule = (value, place) => {
    if (typeof value === "boolean" || places.has(value)) return;
    if (!isObject(value)) return mismatch(place, "a JSON Schema: an object, true or false", value);
    places.set(value, place);
    if (typeof value.$anchor === "string") anchors.set(value.$anchor, value);
    if (value !== root && value.$id !== undefined) place.at("$id").error('is supported only at the top; use "$anchor"');
    for (const key of Object.keys(value)) getOwn<Rule>(rules, key)?.(value[key], place.at(key));
  };
  const schemas = listOf(schema, { min: 1 });
  const schemasByName = mapOf(schema, text);
  const pattern = patternRule(index.patterns);

  const rules: Record<Exclude<keyof Keywords, "const">, Rule> & Record<string, Rule> = {
    $ref(value, place) {
      if (typeof value === "string" && value.startsWith("#")) references.set(value, place);
      else place.error('must point into this schema, as "#/$defs/name" does');
    },
    $dynamicRef: unsupported,
    $recursiveRef: unsupported,
    $defs: schemasByName,
    definitions: schemasByName,
    type: listOr(listOf(typeName, { min: 1, max: 7 }), typeName),
    enum: listOf(() => {}),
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
    exclusiveMinimum: number,
    exclusiveMaximum: number,
    multipleOf: (value, place) =>
      typeof value === "number" && value <= 0 ? place.error("must be above 0") : number(value, place),
    minLength: count,
    maxLength: count,
    pattern,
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

  schema(root, top);
  // A target may lie under an unknown keyword. Reading it may add references, which this loop then reaches too.
  for (const [reference, place] of references) {
    const target = follow(root, reference, anchors);
    if (target === undefined) place.error(`there is nothing at ${quote(reference)}`);
    else {
      schema(target, place);
      index.targets.set(reference, target as Schema);
    }
  }
  refuseLoops(places, index);
  return index;
}
