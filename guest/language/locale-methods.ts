// `localeCompare` and the `toLocale…` methods, by the class that they belong to.

import { callBuiltin } from "../core/bridge.ts";
import { comparer } from "./intl/collation.ts";
import { asDecimal, asNumber, readLocales, readOptions, recipeOf, use } from "./intl/recipe.ts";

function formatNumber(value: number | bigint, locales: unknown, options: unknown): unknown {
  return use(recipeOf("NumberFormat", locales, readOptions("NumberFormat", options)), "format", asDecimal(value));
}

export const numbers = {
  toLocaleString(this: unknown, locales: unknown, options: unknown): unknown {
    return formatNumber(Number.prototype.valueOf.call(this), locales, options);
  },
};

export const bigInts = {
  toLocaleString(this: unknown, locales: unknown, options: unknown): unknown {
    return formatNumber(BigInt.prototype.valueOf.call(this), locales, options);
  },
};

type Localizable = { toLocaleString(locales: unknown, options: unknown): unknown } | null;

export const lists = {
  toLocaleString(this: ArrayLike<Localizable>, locales: unknown, options: unknown): string {
    return Array.from(this, (item) => item?.toLocaleString(locales, options) ?? "").join(",");
  },
};

/** The fields that make up half of a date's text, and those that it has when the options name none. */
const DATE = { style: "dateStyle", fields: ["weekday"], defaults: ["year", "month", "day"] };
const TIME = {
  style: "timeStyle",
  fields: ["dayPeriod", "fractionalSecondDigits"],
  defaults: ["hour", "minute", "second"],
};

function dateMethod(halves: (typeof DATE)[], refused?: string): (locales: unknown, given: unknown) => unknown {
  const chosen = halves.flatMap(({ style, fields, defaults }) => [style, ...fields, ...defaults]);
  return function (this: Date, locales, given) {
    const time = Date.prototype.getTime.call(this);
    if (Number.isNaN(time)) return "Invalid Date";
    const options = readOptions("DateTimeFormat", given);
    if (refused && refused in options) throw new TypeError(`Invalid option : ${refused}`);
    if (!chosen.some((name) => name in options)) {
      for (const { defaults } of halves) for (const name of defaults) options[name] = "numeric";
    }
    return use(recipeOf("DateTimeFormat", locales, options), "format", asNumber(time));
  };
}

export const dates = {
  toLocaleString: dateMethod([DATE, TIME]),
  toLocaleDateString: dateMethod([DATE], TIME.style),
  toLocaleTimeString: dateMethod([TIME], DATE.style),
};

function textOf(receiver: unknown): string {
  if (receiver === undefined || receiver === null) throw new TypeError(`A string's method was called on ${receiver}.`);
  return `${receiver}`;
}

/** Only these languages have case rules of their own. */
function casingLocale(locales: unknown): string | undefined {
  if (locales === undefined) return undefined;
  const [tag] = callBuiltin("locale.canonical", [readLocales(locales)]) as string[];
  return tag && /^(az|el|lt|tr)\b/.test(tag) ? tag : undefined;
}

// A sort asks for the same order again and again.
let last: { locales: unknown; recipe: string; isBare: boolean; compare(a: string, b: string): number } | undefined;

export const strings = {
  localeCompare(this: unknown, other: unknown, locales: unknown, options: unknown): number {
    const isBare = options === undefined && typeof locales !== "object";
    if (!(isBare && last?.isBare && last.locales === locales)) {
      const recipe = recipeOf("Collator", locales, readOptions("Collator", options));
      last = { locales, recipe, isBare, compare: last?.recipe === recipe ? last.compare : comparer(recipe) };
    }
    return last.compare(textOf(this), `${other}`);
  },
  toLocaleUpperCase(this: unknown, locales: unknown): unknown {
    const tag = casingLocale(locales);
    return tag ? callBuiltin("locale.upper", [textOf(this), tag]) : textOf(this).toUpperCase();
  },
  toLocaleLowerCase(this: unknown, locales: unknown): unknown {
    const tag = casingLocale(locales);
    return tag ? callBuiltin("locale.lower", [textOf(this), tag]) : textOf(this).toLowerCase();
  },
};
