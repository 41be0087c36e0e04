// Intl's formatters. The guest names one by a recipe: JSON text of its kind, its locales and its options.

import { LRUCache } from "lru-cache";
import { BORROW, KB } from "../../core/limits.ts";
import { type Borrowed, readChoice, readList, readText } from "./arguments.ts";
import { readLocales, readOptions, readProse } from "./locales.ts";

const RECIPE_CHARS = 8 * KB;

type Reader = (value: unknown) => unknown;
type Formatter = Record<string, (...args: unknown[]) => unknown>;

interface Kind {
  maker: { new (locales: string[], options: never): object; supportedLocalesOf(locales: string[]): string[] };
  /** For each method, how each of its arguments is read. */
  methods: Record<string, Reader[]>;
}

const word: Reader = (value) => readText(value, "The argument", BORROW.localeChars);

/** Numbers come as text, since JSON has no NaN, -0 or Infinity. */
const number = (value: unknown): number => Number(readText(value, "The number", BORROW.numberChars));

/** A number or, after "=", digits that are to be formatted exactly. */
const decimal: Reader = (value) => {
  const text = readText(value, "The number", BORROW.numberChars);
  if (!text.startsWith("=")) return Number(text);
  const digits = text.slice(1);
  const rounded = Number(digits);
  // ICU would write out every zero of 1e999999999.
  return /^-?\d+$/.test(digits) || (Number.isFinite(rounded) && rounded !== 0) ? digits : rounded;
};

const items: Reader = (value) => {
  const list = readList(value, "The list", BORROW.listItems).map((item) =>
    readText(item, "An item", BORROW.intlTextChars),
  );
  readText(list.join(""), "The list", BORROW.intlTextChars);
  return list;
};

function withRanges(read: Reader): Kind["methods"] {
  return { format: [read], formatToParts: [read], formatRange: [read, read], formatRangeToParts: [read, read] };
}

const KINDS: Record<string, Kind> = {
  Collator: { maker: Intl.Collator, methods: { compare: [readProse, readProse] } },
  DateTimeFormat: { maker: Intl.DateTimeFormat, methods: withRanges(number) },
  DisplayNames: { maker: Intl.DisplayNames, methods: { of: [word] } },
  ListFormat: { maker: Intl.ListFormat, methods: { format: [items], formatToParts: [items] } },
  NumberFormat: { maker: Intl.NumberFormat, methods: withRanges(decimal) },
  PluralRules: { maker: Intl.PluralRules, methods: { select: [number], selectRange: [number, number] } },
  RelativeTimeFormat: {
    maker: Intl.RelativeTimeFormat,
    methods: { format: [number, word], formatToParts: [number, word] },
  },
  Segmenter: { maker: Intl.Segmenter, methods: {} },
};

interface Made {
  kind: Kind;
  formatter: Formatter;
}

const made = new LRUCache<string, Made>({ max: BORROW.formatters });

function make(value: unknown): Made {
  const recipe = readText(value, "The list of locales and options", RECIPE_CHARS);
  const known = made.get(recipe);
  if (known) return known;
  const [name, tags, given] = JSON.parse(recipe);
  const kind = readChoice(KINDS, name);
  // ICU would fall back on the server's own locale and time zone.
  const options = { timeZone: "UTC", ...readOptions(given) };
  const formatter = new kind.maker([...readLocales(tags), "en-US"], options as never) as Formatter;
  const fresh = { kind, formatter };
  made.set(recipe, fresh);
  return fresh;
}

const use: Borrowed = ([recipe, method, ...args]) => {
  const { kind, formatter } = make(recipe);
  const values = readChoice(kind.methods, method).map((read, at) => read(args[at]));
  return formatter[method as string]?.(...values);
};

/** Each segment's length, with whether it is a word. */
const segment: Borrowed = ([recipe, text]) => {
  const segments = (make(recipe).formatter as unknown as Intl.Segmenter).segment(
    readText(text, "The text", BORROW.segmentChars),
  );
  return Array.from(segments, (found) => [found.segment.length, found.isWordLike]);
};

export const intl: Record<string, Borrowed> = {
  "intl.check": ([recipe]) => void make(recipe),
  "intl.options": ([recipe]) => make(recipe).formatter.resolvedOptions?.(),
  "intl.supported": ([name, tags]) => readChoice(KINDS, name).maker.supportedLocalesOf(readLocales(tags)),
  "intl.use": use,
  "intl.segment": segment,
};
