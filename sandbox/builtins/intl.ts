// Intl's formatters. The guest names one by a recipe: JSON text of its kind, its locales and its options.

import { LRUCache } from "lru-cache";
import { BUILTINS, KB } from "../../core/limits.ts";
import { type Builtin, readChoice, readList, readText } from "./arguments.ts";
import { canSplit } from "./date-parts.ts";
import { readLocales, readOptions, readProse } from "./locales.ts";

const RECIPE_CHARS = 8 * KB;
const BALLAST_BYTES = 256 * KB;

type Reader = (value: unknown) => unknown;
type Formatter = Record<string, (...args: unknown[]) => unknown>;

interface Kind {
  maker: { new (locales: string[], options: never): object; supportedLocalesOf(locales: string[]): string[] };
  /** For each method, how each of its arguments is read. */
  methods: Record<string, Reader[]>;
}

const word: Reader = (value) => readText(value, "The argument", BUILTINS.localeChars);

/** Numbers come as text, since JSON has no NaN, -0 or Infinity. */
const number = (value: unknown): number => Number(readText(value, "The number", BUILTINS.numberChars));

/** A number or, after "=", digits that are to be formatted exactly. */
const decimal: Reader = (value) => {
  const text = readText(value, "The number", BUILTINS.numberChars);
  if (!text.startsWith("=")) return Number(text);
  const digits = text.slice(1);
  const rounded = Number(digits);
  // ICU would write out every zero of 1e999999999.
  return /^-?\d+$/.test(digits) || (Number.isFinite(rounded) && rounded !== 0) ? digits : rounded;
};

const items: Reader = (value) => {
  const list = readList(value, "The list", BUILTINS.listItems).map((item) =>
    readText(item, "An item", BUILTINS.intlTextChars),
  );
  readText(list.join(""), "The list", BUILTINS.intlTextChars);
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
  options: object;
  /** For a date's format, whether each method that gives parts is safe to call. */
  splits: Record<string, boolean>;
  /** V8 does not count ICU's memory, and would let dropped formatters pile up. It counts this, which is never touched. */
  ballast: Buffer;
}

const made = new LRUCache<string, Made>({ max: BUILTINS.formatters });

function make(value: unknown): Made {
  const recipe = readText(value, "The list of locales and options", RECIPE_CHARS);
  const known = made.get(recipe);
  if (known) return known;
  const [name, tags, given] = JSON.parse(recipe);
  const kind = readChoice(KINDS, name);
  // ICU would fall back on the server's own locale and time zone.
  const options = { timeZone: "UTC", ...readOptions(given) };
  const formatter = new kind.maker([...readLocales(tags), "en-US"], options as never) as Formatter;
  const fresh = { kind, formatter, options, splits: {}, ballast: Buffer.allocUnsafeSlow(BALLAST_BYTES) };
  made.set(recipe, fresh);
  return fresh;
}

function checkSplit({ formatter, options, splits }: Made, method: string): void {
  if (!(formatter instanceof Intl.DateTimeFormat) || !method.endsWith("ToParts")) return;
  splits[method] ??= canSplit(formatter, options, method !== "formatToParts");
  if (!splits[method])
    throw new RangeError(`${method} is not available for this locale, calendar and format. Use format.`);
}

const use: Builtin = ([recipe, method, ...args]) => {
  const found = make(recipe);
  const { kind, formatter } = found;
  const values = readChoice(kind.methods, method).map((read, at) => read(args[at]));
  checkSplit(found, method as string);
  return formatter[method as string]?.(...values);
};

/** Each segment's length, with whether it is a word. */
const segment: Builtin = ([recipe, text]) => {
  const segments = (make(recipe).formatter as unknown as Intl.Segmenter).segment(
    readText(text, "The text", BUILTINS.segmentChars),
  );
  return Array.from(segments, (found) => [found.segment.length, found.isWordLike]);
};

export const intl: Record<string, Builtin> = {
  "intl.check": ([recipe]) => void make(recipe),
  "intl.options": ([recipe]) => make(recipe).formatter.resolvedOptions?.(),
  "intl.supported": ([name, tags]) => readChoice(KINDS, name).maker.supportedLocalesOf(readLocales(tags)),
  "intl.use": use,
  "intl.segment": segment,
};
