import { expect, test } from "vitest";
import { parseDuration } from "./duration.ts";

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];

test.each([
  ["90s", 90_000],
  ["250ms", 250],
  ["5m", 5 * MINUTE],
  ["1.5h", 90 * MINUTE],
  [" 3 Days\r\n", 3 * DAY],
  ["2\u00a0weeks", 14 * DAY],
  ["1h30m", 90 * MINUTE],
  ["1 day, 2 hours and 5 minutes", DAY + 2 * HOUR + 5 * MINUTE],
  ["1 year", 365 * DAY],
  ["0s", 0],
])("%j is %d ms", (text, ms) => expect(parseDuration(text)).toBe(ms));

// biome-ignore format: one list
test.each([
  "", "5", "soon", "-5s", "1M", "2 months", "1,5h", "1,000 ms", "1h30", "1m2d", "2h and", "1e3s", "PT5M", "2030-01-31", "h", "1h.",
])("%j is no duration", (text) => expect(parseDuration(text)).toBeUndefined());
