const [SECOND, MINUTE, HOUR, DAY] = [1_000, 60_000, 3_600_000, 86_400_000];

// No months, whose length varies, and so no "M", which may mean one.
const UNITS: [spellings: RegExp, ms: number][] = [
  [/^(?:ms|msecs?|milliseconds?)$/i, 1],
  [/^(?:s|secs?|seconds?)$/i, SECOND],
  [/^m$/, MINUTE],
  [/^(?:mins?|minutes?)$/i, MINUTE],
  [/^(?:h|hrs?|hours?)$/i, HOUR],
  [/^(?:d|days?)$/i, DAY],
  [/^(?:w|wks?|weeks?)$/i, 7 * DAY],
  [/^(?:y|yrs?|years?)$/i, 365 * DAY],
];

const MOST_CHARS = 100;
const PART = /(\d+(?:\.\d+)?|\.\d+)\s*([a-z]+)(?:(?:\s*,)?(?:\s+and\b)?\s*(?=[\d.])|$)/giy;

/** Reads "90s", "1.5h", "3 days" or "1 hour and 30 minutes". Gives nothing for any other text. */
export function parseDuration(given: string): number | undefined {
  const text = given.trim();
  if (text.length > MOST_CHARS) return undefined;
  let [total, end, lastUnitMs] = [0, 0, Number.POSITIVE_INFINITY];
  for (const [whole, amount, unit = ""] of text.matchAll(PART)) {
    const unitMs = UNITS.find(([spellings]) => spellings.test(unit))?.[1];
    // Largest first, or "1m2d" could be meant as a month and two days.
    if (unitMs === undefined || unitMs >= lastUnitMs) return undefined;
    total += Number(amount) * unitMs;
    end += whole.length;
    lastUnitMs = unitMs;
  }
  return end > 0 && end === text.length ? Math.round(total) : undefined;
}
