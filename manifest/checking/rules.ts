// Both formats are checked with these rather than with zod, which skips `__proto__` keys, cannot warn,
// and builds every issue before any can be left out.

import { MANIFEST } from "../../core/limits.ts";
import { getOwn, isObject, type JsonObject, kindOf } from "./json.ts";
import { type Place, quote } from "./report.ts";
import { didYouMean, resemblesCapability } from "./spelling.ts";

/** Reports what is wrong with a value, and leaves the value as it is. */
export type Rule = (value: unknown, place: Place) => void;

export function mismatch(place: Place, expected: string, value: unknown): void {
  place.error(`must be ${expected}, got ${kindOf(value)}`);
}

export const anything: Rule = () => {};

export const flag: Rule = (value, place) => {
  if (typeof value !== "boolean") mismatch(place, "true or false", value);
};

export const anyObject: Rule = (value, place) => {
  if (!isObject(value)) mismatch(place, "an object", value);
};

export function integer(min = Number.NEGATIVE_INFINITY, max = Number.POSITIVE_INFINITY): Rule {
  return (value, place) => {
    if (typeof value !== "number") mismatch(place, "a whole number", value);
    else if (!Number.isInteger(value)) place.error("must be a whole number");
    else if (value < min) place.error(`must be at least ${min}`);
    else if (value > max) place.error(`must be at most ${max}`);
  };
}

/** A string of at most `maxChars`, which `more` may then look into. */
export function textUpTo(maxChars: number, more?: (text: string, place: Place) => void): Rule {
  return (value, place) => {
    if (typeof value !== "string") return mismatch(place, "a string", value);
    // JSON Schema counts code points.
    if (value.length > maxChars && [...value].length > maxChars) place.error(`must be at most ${maxChars} characters`);
    else more?.(value, place);
  };
}

export const text: Rule = textUpTo(Number.POSITIVE_INFINITY);
export const shortText: Rule = textUpTo(MANIFEST.nameChars);

export function matching(pattern: RegExp, expected: string, maxChars: number = MANIFEST.nameChars): Rule {
  return textUpTo(maxChars, (value, place) => {
    if (!pattern.test(value)) place.error(`must be ${expected}, got ${quote(value)}`);
  });
}

export function oneOf(...choices: readonly string[]): Rule {
  const expected = `one of ${choices.map(quote).join(", ")}`;
  return (value, place) => {
    if (typeof value !== "string") mismatch(place, expected, value);
    else if (!choices.includes(value)) place.error(`must be ${expected}, got ${quote(value)}`);
  };
}

export function listOf(item: Rule, { min = 0, max = Number.POSITIVE_INFINITY } = {}): Rule {
  return (value, place) => {
    if (!Array.isArray(value)) return mismatch(place, "a list", value);
    if (value.length < min) place.error(`must have at least ${min} ${min === 1 ? "entry" : "entries"}`);
    if (value.length > max) place.error(`must have at most ${max} entries`);
    for (let index = 0; index < value.length; index++) item(value[index], place.at(index));
  };
}

export function mapOf(item: Rule, name: Rule = shortText): Rule {
  return (value, place) => {
    if (!isObject(value)) return mismatch(place, "an object", value);
    for (const key of Object.keys(value)) {
      const entry = place.at(key);
      name(key, entry);
      item(value[key], entry);
    }
  };
}

interface ObjectOptions<T> {
  required?: readonly (keyof T & string)[];
  /** Unknown keys mean something to the tenant's backend, so they pass without remark. */
  open?: boolean;
  /** Keys of xript's that nothing here acts on, each with what happens instead. */
  unsupported?: Record<string, string>;
  /** Checks that span several keys. The keys may not have passed their own rules. */
  more?: (value: JsonObject, place: Place) => void;
}

/** An object with a rule for each key of `T`, so that the type and its rules cannot drift apart. */
export function objectOf<T>(fields: Record<keyof T, Rule>, options: ObjectOptions<T> = {}): Rule {
  const known = Object.keys(fields);
  return (value, place) => {
    if (!isObject(value)) return mismatch(place, "an object", value);
    for (const key of options.required ?? []) if (!Object.hasOwn(value, key)) place.at(key).error("is required");
    for (const key of Object.keys(value)) {
      const rule = getOwn<Rule>(fields, key);
      const instead = rule ? undefined : getOwn(options.unsupported, key);
      if (rule) rule(value[key], place.at(key));
      else if (instead) place.at(key).warn(`is not supported: ${instead}`);
      else if (!options.open) reportUnknownKey(key, known, place.at(key));
    }
    options.more?.(value, place);
  };
}

function reportUnknownKey(key: string, known: string[], place: Place): void {
  if (!resemblesCapability(key)) {
    place.warn(() => `is not a known key and has no effect${didYouMean(key, known, 2)}`);
    return;
  }
  const meant = known.find((name) => name === "capability" || name === "capabilities");
  const advice = meant ? `write "${meant}"` : 'put "capability" on each member that it should gate';
  place.error(`would be ignored here, which could leave a gate open; ${advice}`);
}

/** Calls `report` for each entry of a list whose `key` an earlier entry has too. */
export function forRepeats(list: unknown, key: string, report: (index: number) => void): void {
  if (!Array.isArray(list)) return;
  const seen = new Set<unknown>();
  list.forEach((item, index) => {
    const id = isObject(item) ? item[key] : undefined;
    if (typeof id === "string" && seen.has(id)) report(index);
    seen.add(id);
  });
}
