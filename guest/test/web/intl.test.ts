import fc from "fast-check";
import { expect, test } from "vitest";
import { likeNode } from "../../../test/like-node.ts";
import { openSandbox } from "../../../test/sandbox.ts";

const sandbox = openSandbox();
const samples = (...parts) => fc.sample(fc.tuple(...parts), { seed: 4, numRuns: 200 });
const some = (choices) =>
  fc.record(Object.fromEntries(Object.entries(choices).map(([name, values]) => [name, fc.constantFrom(...values)])), {
    requiredKeys: [],
  });
const each = (body) => `return Promise.all(input.map(([locale, options, a, b]) => attempt(() => { ${body} })))`;

const locale = fc.constantFrom([], "en", "en-GB", "de-DE", "fr", "ja", "ar-EG", "hi-IN", "sv", "tr", "tlh", [
  "zz",
  "pl",
]);
const number = fc.oneof(fc.double(), fc.integer(), fc.nat(30)).map(String);
const time = fc.integer({ min: -2e12, max: 4e12 });
const word = fc.string({ unit: fc.constantFrom(..."aAbBzZäÄåéi İı09-_\u0301\0") });
const numberOptions = some({
  style: ["decimal", "percent", "currency", "unit"],
  currency: ["EUR", "JPY"],
  unit: ["kilometer-per-hour"],
  notation: ["compact", "scientific"],
  maximumFractionDigits: [0, "3", null, 200],
  useGrouping: [false, true, 0, "min2"],
  signDisplay: ["always"],
});
const dateOptions = fc.oneof(
  some({ dateStyle: ["full", "short"], timeStyle: ["long", "short"], timeZone: ["Asia/Kolkata"] }),
  // With no second mistake, since Node's versions differ in which they name.
  some({ month: ["long"], timeZone: ["Mars/Olympus"] }),
  some({
    weekday: ["long"],
    month: ["short"],
    hour: ["2-digit"],
    hour12: [true, 0],
    timeZoneName: ["short"],
    timeZone: ["America/New_York"],
  }),
);

likeNode(sandbox, {
  NumberFormat: [
    each(`const format = new Intl.NumberFormat(locale, options);
      return [[+a].map(format.format), format.formatToParts(+a), format.formatRange(1, 5), (+a).toLocaleString(locale, options), format.resolvedOptions()];`),
    samples(locale, numberOptions, number),
  ],
  DateTimeFormat: [
    each(`const format = Intl.DateTimeFormat(locale, options);
      return [format.format(a), format.formatToParts(new Date(a)), format.formatRange(a, b), format.resolvedOptions()];`),
    samples(locale, dateOptions, time, time),
  ],
  "a date's toLocale methods": [
    each(
      `return Promise.all(["", "Date", "Time"].map((half) => attempt(() => new Date(a)["toLocale" + half + "String"](locale, options))));`,
    ),
    samples(locale, dateOptions, time),
  ],
  "Collator and localeCompare": [
    each(
      "return [new Intl.Collator(locale, options).compare(a, b), a.localeCompare(b, locale, options), a.localeCompare(b)];",
    ),
    samples(locale, some({ numeric: [true], sensitivity: ["base"], caseFirst: ["upper"] }), word, word),
  ],
  "sorting 5,000 strings": [
    `return [[undefined], ["de"], ["fr-FR"], ["sv", { numeric: true }]].map((how) => [...input].sort((a, b) => a.localeCompare(b, ...how)))`,
    fc.sample(fc.oneof(fc.string({ maxLength: 4 }), word), { seed: 4, numRuns: 5_000 }),
  ],
  "PluralRules, RelativeTimeFormat and ListFormat": [
    each(`return [new Intl.PluralRules(locale, { type: options.type }).select(+a),
      new Intl.RelativeTimeFormat(locale, options).formatToParts(-a, "day"), new Intl.ListFormat(locale, { style: options.style }).format(new Set(b))];`),
    samples(locale, some({ type: ["ordinal"], numeric: ["auto"], style: ["short"] }), number, fc.array(word)),
  ],
  "changing case": [
    each("return [a.toLocaleUpperCase(locale), a.toLocaleLowerCase(locale)];"),
    samples(locale, fc.constant(0), word),
  ],
  "exact numbers, and lists of them": `const format = new Intl.NumberFormat("en", { maximumFractionDigits: 20 });
    return [(10n ** 30n + 1n).toLocaleString("de"), ["0.12345678901234567891", "x", "", -0, null, undefined].map(format.format),
      [1234.5, new Date(0), null, "a"].toLocaleString("de"), Float64Array.of(1e6).toLocaleString("fr"), new Date(NaN).toLocaleString()]`,
  "Locale and DisplayNames": `const locale = new Intl.Locale("zh-tw", { hourCycle: "h23" });
    return [String(locale), locale.region, locale.script, locale.numeric, locale.maximize().baseName, locale.getWeekInfo?.() ?? locale.weekInfo,
      (1e4).toLocaleString(locale), new Intl.DisplayNames("de", { type: "region" }).of("US"), Intl.getCanonicalLocales(["EN-us", "iw"]),
      Intl.supportedValuesOf("calendar"), Intl.Collator.supportedLocalesOf(["de", "tlh"])]`,
  "segments of a long text": `const text = "Hi, 👨‍👩‍👧 e\\u0301. It's 3.5 km! ".repeat(300);
    return ["grapheme", "word", "sentence"].map((granularity) => {
      const segments = new Intl.Segmenter("en", { granularity }).segment(text);
      return [Array.from(segments, ({ segment, index, isWordLike }) => [segment, index, isWordLike]), segments.containing(5).index];
    })`,
  "the classes as classes": `class Money extends Intl.NumberFormat { constructor() { super("en", Object.create({ style: "currency", currency: "USD" })); } }
    const money = new Money();
    return [money.format(1), money.format === money.format, money instanceof Intl.NumberFormat, String(money), Intl.Collator.name,
      await attempt(() => Intl.PluralRules()), await attempt(() => new Intl.Collator("not a locale")), await attempt(() => new Intl.ListFormat().format([1])),
      await attempt(() => new Intl.DateTimeFormat().format(NaN))]`,
});

test("a format with no date takes the run's own clock", async () => {
  const code =
    "Date.now = () => 0; [new Intl.DateTimeFormat().format(), new Intl.DateTimeFormat().formatToParts().at(-1).value]";
  expect(await sandbox.resultOf(code)).toEqual(["1/1/1970", "1970"]);
});
