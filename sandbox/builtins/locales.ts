// Locales, options and text as Intl may be given them, and what Intl says about locales themselves.

import { BUILTINS } from "../../core/limits.ts";
import { type Builtin, readList, readText, tooLarge } from "./arguments.ts";

const MAX_OPTIONS = 32;

const readLocale = (tag: unknown): string => readText(tag, "The locale", BUILTINS.localeChars);

export function readLocales(tags: unknown): string[] {
  return readList(tags, "The list of locales", BUILTINS.locales).map(readLocale);
}

export function readOptions(options: unknown): Record<string, unknown> {
  const entries = readList(Object.entries(options ?? {}), "The list of options", MAX_OPTIONS);
  for (const [name, value] of entries as [string, unknown][]) {
    if (typeof value !== "number" && typeof value !== "boolean")
      readText(value, `The option ${name}`, BUILTINS.localeChars);
  }
  return { ...(options as object) };
}

/** ICU takes time by the square of a run of combining marks. */
export function readProse(value: unknown): string {
  const text = readText(value, "The text", BUILTINS.intlTextChars);
  if (text.length <= BUILTINS.combiningMarks) return text;
  for (const [run] of text.matchAll(/\p{M}{8,}/gu)) {
    if (run.length > BUILTINS.combiningMarks)
      throw tooLarge("A run of combining marks", BUILTINS.combiningMarks, "marks");
  }
  return text;
}

// biome-ignore format: a list of names
const FIELDS = [
  "baseName", "language", "script", "region", "calendar", "caseFirst", "collation", "hourCycle", "numberingSystem",
  "numeric",
];
const INFO = ["calendars", "collations", "hourCycles", "numberingSystems", "textInfo", "timeZones", "weekInfo"];

const describeLocale: Builtin = ([tag, options]) => {
  const locale = new Intl.Locale(readLocale(tag), readOptions(options));
  readLocale(String(locale));
  return { tag: String(locale), ...Object.fromEntries(FIELDS.map((name) => [name, Reflect.get(locale, name)])) };
};

const localeInfo: Builtin = ([tag, name]) => {
  const locale = new Intl.Locale(readLocale(tag));
  if (name === "maximize" || name === "minimize") return String(locale[name]());
  const field = INFO.find((known) => known === name);
  if (!field) throw new TypeError("A locale has no such field.");
  // Later releases of Node have methods in place of these getters.
  const method = Reflect.get(locale, `get${field.charAt(0).toUpperCase()}${field.slice(1)}`);
  return method ? method.call(locale) : Reflect.get(locale, field);
};

export const locales: Record<string, Builtin> = {
  "locale.canonical": ([tags]) => Intl.getCanonicalLocales(readLocales(tags)),
  "locale.describe": describeLocale,
  "locale.info": localeInfo,
  "locale.values": ([key]) => Intl.supportedValuesOf(readText(key, "The key", BUILTINS.localeChars) as "unit"),
  "locale.upper": ([text, tag]) => readProse(text).toLocaleUpperCase(readLocale(tag)),
  "locale.lower": ([text, tag]) => readProse(text).toLocaleLowerCase(readLocale(tag)),
};
