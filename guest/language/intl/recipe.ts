// A formatter lives on the host. The guest holds only its recipe, which is text and so survives in a snapshot.

import { callBuiltin } from "../../core/bridge.ts";

export type Options = Record<string, string | number | boolean>;

const DIGITS =
  "minimumIntegerDigits minimumFractionDigits maximumFractionDigits minimumSignificantDigits maximumSignificantDigits roundingIncrement roundingMode roundingPriority trailingZeroDisplay";

/** The options that each class reads. They may be inherited or getters, so an object's own keys would not do. */
const OPTION_NAMES = {
  Collator: "usage collation numeric caseFirst sensitivity ignorePunctuation",
  DateTimeFormat:
    "calendar numberingSystem hour12 hourCycle timeZone weekday era year month day dayPeriod hour minute second fractionalSecondDigits timeZoneName formatMatcher dateStyle timeStyle",
  DisplayNames: "style type fallback languageDisplay",
  ListFormat: "type style",
  Locale: "language script region calendar collation hourCycle caseFirst numeric numberingSystem",
  NumberFormat: `numberingSystem style currency currencyDisplay currencySign unit unitDisplay notation compactDisplay useGrouping signDisplay ${DIGITS}`,
  PluralRules: `type ${DIGITS}`,
  RelativeTimeFormat: "numberingSystem style numeric",
  Segmenter: "granularity",
};

export type Kind = keyof typeof OPTION_NAMES;

const FLAGS = ["hour12", "ignorePunctuation"];
const splitNames: Partial<Record<Kind, string[]>> = {};

export function readOptions(kind: Kind, given: unknown): Options {
  const options: Options = {};
  if (given === undefined) return options;
  if (given === null) throw new TypeError(`The options of Intl.${kind} cannot be null.`);
  splitNames[kind] ??= ["localeMatcher", ...OPTION_NAMES[kind].split(" ")];
  for (const name of splitNames[kind]) {
    const value = (given as Record<string, unknown>)[name];
    if (value === undefined) continue;
    const isFlag = FLAGS.includes(name) || (name === "numeric" && kind !== "RelativeTimeFormat");
    if (isFlag || (name === "useGrouping" && !value)) options[name] = Boolean(value);
    else if (value === null && name.endsWith("Digits")) options[name] = 0;
    else options[name] = typeof value === "boolean" || Number.isFinite(value) ? (value as number) : `${value}`;
  }
  return options;
}

export function readLocales(locales: unknown): string[] {
  if (locales === undefined) return [];
  if (locales === null) throw new TypeError("Incorrect locale information provided");
  if (typeof locales === "string" || Object(locales)[Symbol.toStringTag] === "Intl.Locale") return [`${locales}`];
  return Array.from(locales as unknown[], (tag) => {
    if (typeof tag !== "string" && Object(tag) !== tag) throw new TypeError("Language ID should be string or object.");
    return `${tag}`;
  });
}

export function recipeOf(kind: Kind, locales: unknown, options: Options): string {
  return JSON.stringify([kind, readLocales(locales), options]);
}

export function use(recipe: string, method: string, ...args: unknown[]): unknown {
  return callBuiltin("intl.use", [recipe, method, ...args]);
}

/** As text, since JSON has no NaN, -0 or Infinity. */
export function asNumber(value: unknown): string {
  const number = +(value as number);
  return Object.is(number, -0) ? "-0" : `${number}`;
}

/** A BigInt or a string of digits is formatted exactly. */
export function asDecimal(value: unknown): string {
  const primitive = value instanceof BigInt || value instanceof String ? value.valueOf() : value;
  return typeof primitive === "bigint" || typeof primitive === "string" ? `=${primitive}` : asNumber(value);
}
