// V8 aborts the whole process when it splits a date into parts and meets a field that it has no name for. The patterns
// of a few locales have one: the week-based year, written by mistake for the year. So a format is vetted first.

/** Languages whose patterns have no such field in any calendar. */
export const VETTED_LANGUAGES = "am ar de en es fa fr he hi id it ja ko ms nl ps pt ru th tr ur zh".split(" ");

/** A Monday afternoon that every country counts to the first week of 2019. */
const PROBE_MS = Date.UTC(2018, 11, 31, 15, 30, 30);

const [MINUTE_MS, HOUR_MS, DAY_MS] = [60_000, 3_600_000, 86_400_000];

/** A range has a pattern for each field in which its ends first differ, from the second up to the era. */
const GAPS_MS = [0, 1_000, MINUTE_MS, HOUR_MS, 12 * HOUR_MS, DAY_MS, 31 * DAY_MS, 400 * DAY_MS, 1e6 * DAY_MS];

/** `options` are those that the format was made with. */
export function canSplit(format: Intl.DateTimeFormat, options: object, isRange: boolean): boolean {
  const { locale, calendar } = format.resolvedOptions();
  if (calendar !== "gregory") return VETTED_LANGUAGES.includes(locale.split("-")[0] as string);
  const probe = new Intl.DateTimeFormat(locale, { ...options, numberingSystem: "latn", timeZone: "UTC" });
  const texts = (isRange ? GAPS_MS : []).flatMap((gapMs) => [
    probe.formatRange(PROBE_MS - gapMs, PROBE_MS),
    probe.formatRange(PROBE_MS, PROBE_MS - gapMs),
  ]);
  return ![probe.format(PROBE_MS), ...texts].some((text) => /(?<!\d)(20)?19(?!\d)/.test(text));
}
