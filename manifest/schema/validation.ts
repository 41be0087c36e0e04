// An interpreter of our own, because no library can be given a budget, so each check would have to go to a thread.

import { RawJson } from "../../core/json.ts";
import { MANIFEST } from "../../core/limits.ts";
import { getOwn, isObject, type JsonObject, kindOf } from "../checking/json.ts";
import { clip, type Place, quote } from "../checking/report.ts";
import { type Budget, OverBudget } from "./budget.ts";
import type { SchemaIndex } from "./format.ts";
import type { Keywords, Schema } from "./keywords.ts";
import { fingerprint, hasType, matchesPattern, numberProblem, stringProblem } from "./scalars.ts";

/** The keys or indexes of a value that some keyword has applied to. Kept only under an `unevaluated` keyword. */
type Seen = Set<string | number> | undefined;

/** Where to report. Undefined inside a trial, such as an alternative of `anyOf`, which asks only yes or no. */
type At = Place | undefined;

const choiceSets = new WeakMap<object, Set<string>>();

function fingerprintsOf(owner: object, choices: unknown[]): Set<string> {
  const known = choiceSets.get(owner) ?? new Set(choices.map((choice) => fingerprint(choice, undefined)));
  choiceSets.set(owner, known);
  return known;
}

function fail(at: At, message: string | (() => string)): false {
  at?.error(message);
  return false;
}

/** One value's validation against one schema. */
export class Validation {
  readonly #index: SchemaIndex;
  readonly #budget: Budget;
  /** The schemas that are being applied, the outermost first. */
  readonly #entered: Keywords[] = [];

  constructor(index: SchemaIndex, budget: Budget) {
    this.#index = index;
    this.#budget = budget;
  }

  check(schema: Schema, value: unknown, at: At, outer?: Seen): boolean {
    this.#budget.spend(1);
    if (typeof schema === "boolean") return schema || fail(at, "is not allowed");
    const { onlyReferences, targets } = this.#index;
    if (schema.$ref !== undefined && onlyReferences.has(schema)) {
      this.#enter(schema);
      const ok = this.check(targets.get(schema) as Schema, value, at, outer);
      this.#entered.pop();
      return ok;
    }
    if (value === null && schema.nullable === true) return true;
    // An integer with too many digits to convert, which would otherwise pass for an object.
    if (value instanceof RawJson) throw new OverBudget();
    if (!this.#checkOutline(schema, value, at)) return false;
    this.#enter(schema);

    const rest = Array.isArray(value)
      ? schema.unevaluatedItems
      : isObject(value)
        ? schema.unevaluatedProperties
        : undefined;
    const seen: Seen = outer || rest !== undefined ? new Set() : undefined;
    let ok = true;
    if (Array.isArray(value)) ok = this.#checkArray(schema, value, at, seen);
    else if (isObject(value)) ok = this.#checkObject(schema, value, at, seen);
    if (ok || at) ok = this.#checkCombinations(schema, value, at, seen) && ok;
    if (ok && seen && rest !== undefined) ok = this.#checkUnseen(rest, value as object, at, seen);
    if (ok && seen && outer) {
      this.#budget.spend(4 + 4 * seen.size);
      for (const key of seen) outer.add(key);
    }
    this.#entered.pop();
    return ok;
  }

  #enter(schema: Keywords): void {
    if (this.#entered.push(schema) > MANIFEST.schemaDepth) throw new OverBudget();
  }

  #checkReferences(schema: Keywords, value: unknown, at: At, seen: Seen): boolean {
    const { targets, dynamicTargets, resources } = this.#index;
    const ok = schema.$ref === undefined || this.check(targets.get(schema) as Schema, value, at, seen);
    const dynamic = dynamicTargets.size > 0 && dynamicTargets.get(schema);
    if (!dynamic) return ok;
    this.#budget.spend(this.#entered.length / 4);
    return this.check(resources.outermost(dynamic, this.#entered), value, at, seen) && ok;
  }

  /** The keywords that apply no other schema. */
  #checkOutline(schema: Keywords, value: unknown, at: At): boolean {
    const { type, enum: choices } = schema;
    if (type !== undefined) {
      const fits = typeof type === "string" ? hasType(value, type) : type.some((name) => hasType(value, name));
      if (!fits) return fail(at, () => `must be of type ${[type].flat().join(" or ")}, got ${kindOf(value)}`);
    }
    if (schema.const !== undefined && !fingerprintsOf(schema, [schema.const]).has(fingerprint(value, this.#budget))) {
      return fail(at, () => `must be ${clip(JSON.stringify(schema.const))}`);
    }
    if (choices && !fingerprintsOf(choices, choices).has(fingerprint(value, this.#budget))) {
      return fail(at, () => `must be one of ${clip(JSON.stringify(choices.slice(0, 50)), MANIFEST.nameChars)}`);
    }
    let problem: string | undefined;
    if (typeof value === "string") problem = stringProblem(schema, value, this.#index, this.#budget);
    if (typeof value === "number" || typeof value === "bigint") problem = numberProblem(schema, value, this.#budget);
    return problem === undefined || fail(at, problem);
  }

  #checkCombinations(schema: Keywords, value: unknown, at: At, seen: Seen): boolean {
    let ok = this.#checkReferences(schema, value, at, seen);
    for (const part of schema.allOf ?? []) {
      if (!ok && !at) return false;
      ok = this.check(part, value, at, seen) && ok;
    }
    if (schema.anyOf && this.#countFits(schema.anyOf, value, seen, seen ? schema.anyOf.length : 1) === 0) {
      ok = fail(at, 'must match one of the schemas in "anyOf"');
    }
    const fits = schema.oneOf ? this.#countFits(schema.oneOf, value, seen, 2) : 1;
    if (fits !== 1)
      ok = fail(at, `must match exactly one of the schemas in "oneOf", but matches ${fits ? "more" : "none"}`);
    if (schema.not !== undefined && this.check(schema.not, value, undefined))
      ok = fail(at, 'must not match the schema in "not"');
    if (schema.if === undefined) return ok;
    const branch = this.check(schema.if, value, undefined, seen) ? schema.then : schema.else;
    return this.check(branch ?? true, value, at, seen) && ok;
  }

  #countFits(alternatives: Schema[], value: unknown, seen: Seen, enough: number): number {
    let fits = 0;
    for (const alternative of alternatives)
      if (this.check(alternative, value, undefined, seen) && ++fits === enough) break;
    return fits;
  }

  #checkUnseen(schema: Schema, value: object, at: At, seen: NonNullable<Seen>): boolean {
    let ok = true;
    for (const key of Array.isArray(value) ? value.keys() : this.#budget.keysOf(value)) {
      this.#budget.spend(4);
      if (!seen.has(key)) ok = this.check(schema, (value as JsonObject)[key], at?.at(key)) && ok;
      seen.add(key);
    }
    return ok;
  }

  #checkArray(schema: Keywords, items: unknown[], at: At, seen: Seen): boolean {
    const { minItems = 0, maxItems = items.length } = schema;
    let ok = true;
    if (items.length < minItems) ok = fail(at, `must have at least ${minItems} ${minItems === 1 ? "item" : "items"}`);
    if (items.length > maxItems) ok = fail(at, `must have at most ${maxItems} ${maxItems === 1 ? "item" : "items"}`);

    const first = Array.isArray(schema.items) ? schema.items : schema.prefixItems;
    const others = Array.isArray(schema.items) ? schema.additionalItems : schema.items;
    for (let index = 0; index < items.length && (ok || at); index++) {
      const itemSchema = first?.[index] ?? others;
      if (itemSchema === undefined) break;
      ok = this.check(itemSchema, items[index], at?.at(index)) && ok;
      this.#mark(seen, index);
    }
    if (schema.contains !== undefined) ok = this.#checkContains(schema, schema.contains, items, at, seen) && ok;
    return (!schema.uniqueItems || this.#checkUnique(items, at)) && ok;
  }

  #checkContains(
    { minContains = 1, maxContains }: Keywords,
    wanted: Schema,
    items: unknown[],
    at: At,
    seen: Seen,
  ): boolean {
    let found = 0;
    for (let index = 0; index < items.length; index++) {
      if (!this.check(wanted, items[index], undefined)) continue;
      found++;
      this.#mark(seen, index);
    }
    if (found < minContains) return fail(at, `must have at least ${minContains} of what "contains" describes`);
    return found <= (maxContains ?? found) || fail(at, `must have at most ${maxContains} of what "contains" describes`);
  }

  #checkUnique(items: unknown[], at: At): boolean {
    const earlier = new Set<string>();
    for (const [index, item] of items.entries()) {
      const text = fingerprint(item, this.#budget);
      // V8 hashes a very long string by its length alone, so each of those may be compared with all the others.
      if (text.length > 16_000) this.#budget.spendOnText((text.length * earlier.size) / 16);
      if (earlier.has(text)) return fail(at?.at(index), "repeats an earlier item");
      earlier.add(text);
    }
    return true;
  }

  #checkObject(schema: Keywords, object: JsonObject, at: At, seen: Seen): boolean {
    const keys = this.#budget.keysOf(object);
    const { minProperties = 0, maxProperties = keys.length, properties, additionalProperties, propertyNames } = schema;
    let ok = this.#checkRequired(schema.required ?? [], object, at, "is required");
    if (keys.length < minProperties) ok = fail(at, `must have at least ${minProperties} properties`);
    if (keys.length > maxProperties) ok = fail(at, `must have at most ${maxProperties} properties`);

    const patterns = schema.patternProperties ? this.#budget.keysOf(schema.patternProperties) : [];
    for (const key of keys) {
      if (!ok && !at) return false;
      const place = at?.at(key);
      if (propertyNames !== undefined && !this.check(propertyNames, key, undefined)) {
        ok = fail(place, 'is not a name that "propertyNames" allows');
      }
      const named = getOwn(properties, key);
      const applied = named === undefined ? [] : [named];
      for (const pattern of patterns) {
        if (matchesPattern(pattern, key, this.#index, this.#budget))
          applied.push(schema.patternProperties?.[pattern] as Schema);
      }
      if (applied.length === 0 && additionalProperties !== undefined) applied.push(additionalProperties);
      for (const part of applied) ok = this.check(part, object[key], place) && ok;
      if (applied.length > 0) this.#mark(seen, key);
    }
    return this.#checkDependents(schema, object, keys, at, seen) && ok;
  }

  #checkDependents(schema: Keywords, object: JsonObject, keys: string[], at: At, seen: Seen): boolean {
    let ok = true;
    for (const dependents of [schema.dependentRequired, schema.dependentSchemas, schema.dependencies]) {
      if (!dependents) continue;
      for (const key of keys) {
        const dependent = getOwn<Schema | string[]>(dependents, key);
        if (Array.isArray(dependent))
          ok = this.#checkRequired(dependent, object, at, `is required beside ${quote(key)}`) && ok;
        else if (dependent !== undefined) ok = this.check(dependent, object, at, seen) && ok;
      }
    }
    return ok;
  }

  #checkRequired(names: string[], object: JsonObject, at: At, message: string): boolean {
    this.#budget.spend(names.length);
    let ok = true;
    for (const name of names) if (!Object.hasOwn(object, name)) ok = fail(at?.at(name), message);
    return ok;
  }

  #mark(seen: Seen, key: string | number): void {
    if (!seen) return;
    this.#budget.spend(4);
    seen.add(key);
  }
}
