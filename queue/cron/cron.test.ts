import { CronExpressionParser } from "cron-parser";
import fc from "fast-check";
import { expect, test } from "vitest";
import { reviewTiming } from "./review.ts";
import { nextTimes } from "./ticks.ts";

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const START = Date.parse("2027-01-01T00:00:00Z");
const ticks = (cron, count, timezone = "UTC", afterMs = START) =>
  nextTimes({ cron, timezone }, afterMs, count).map(Number);
const shown = (...args) => ticks(...args).map((ms) => new Date(ms).toISOString().slice(5, 16));

test.each([
  ["0 9 * * sat-sun", "0 9 * * 6,0"],
  ["0 9 * * Friday-Monday", "0 9 * * 0,1,5,6"],
  ["0 9 * * 0,7", "0 9 * * 0"],
  ["0 9 * * 1-5,wed,thurs", "0 9 * * 1-5"],
  ["0 22-2/2 * * *", "0 0,2,22 * * *"],
  ["0 0 1 nov-February *", "0 0 1 1,2,11,12 *"],
  ["0 0 * * mon#1,mon#2,mon#3,mon#4,monL", "0 0 * * mon"],
  ["@midnight", "0 0 * * *"],
])("%s is %s", (cron, plain) => {
  expect(ticks(cron, 12)).toEqual(ticks(plain, 12));
  expect(ticks(cron, 12)).toHaveLength(12);
  expect(reviewTiming({ cron, timezone: "UTC" })).toEqual([]);
});

test("what cron-parser reads, as stored schedules once were, ticks at the same times", () => {
  const field = (min, max, ...more) => {
    const value = fc.integer({ min, max });
    const range = fc.tuple(value, value).map((ends) => ends.sort((a, b) => a - b).join("-"));
    const step = fc.oneof(fc.integer({ min: 1, max: 8 }), fc.constant(90));
    const stepped = fc.tuple(fc.oneof(fc.constant("*"), value, range), step).map((parts) => parts.join("/"));
    const item = fc.oneof(value, range, stepped, fc.constantFrom(`0${max}`, ...more));
    return fc.oneof(fc.constantFrom("*", "?"), fc.array(item, { minLength: 1, maxLength: 2 }).map(String));
  };
  const weekday = field(0, 7, "5L", "7L", "friL", "SUN-tue", "mon#2", "7#5", "*#1");
  const fields = fc.tuple(
    field(0, 59),
    field(0, 59),
    field(0, 23),
    field(1, 31, "L"),
    field(1, 12, "Feb-apr"),
    weekday,
  );
  const zone = fc.constantFrom("UTC", "Europe/Berlin", "America/New_York", "Asia/Kathmandu", "BST", "EST");
  const samples = fc.sample(fc.tuple(fields, zone, fc.nat(365 * DAY)), { seed: 1, numRuns: 600 });
  let compared = 0;
  for (const [texts, tz, sinceMs] of samples) {
    const cron = texts.slice(sinceMs % 2).join(" ");
    let expected;
    try {
      expected = CronExpressionParser.parse(cron, { tz, currentDate: new Date(START + sinceMs) }).take(3);
    } catch {
      continue;
    }
    expect(ticks(cron, 3, tz, START + sinceMs), `${cron} in ${tz}`).toEqual(expected.map((tick) => tick.getTime()));
    compared++;
  }
  expect(compared).toBeGreaterThan(300);
});

test.each([
  ["30 2 * * *", "Europe/Berlin", "2027-03-27", ["03-27T01:30", "03-28T01:30", "03-29T00:30"]],
  ["30 2 * * *", "Europe/Berlin", "2027-10-30", ["10-30T00:30", "10-31T00:30", "11-01T01:30"]],
  ["30 * * * *", "Europe/Berlin", "2027-10-31", ["10-31T00:30", "10-31T01:30", "10-31T02:30"]],
  ["15 2 * * *", "Australia/Lord_Howe", "2027-10-01", ["10-01T15:45", "10-02T15:45", "10-03T15:15"]],
  ["0 9 * 4 sun", "Australia/Lord_Howe", "2027-01-01", ["04-03T22:30", "04-10T22:30", "04-17T22:30"]],
  ["0 0 * 2 mon#5", "UTC", "2072-03-01", ["02-29T00:00", "02-29T00:00", "02-29T00:00"]],
])("%s in %s after %s", (cron, timezone, day, expected) => {
  expect(shown(cron, 3, timezone, Date.parse(day))).toEqual(expected);
});

test("in every zone, each change of the clocks leaves every clock time one tick, and an hourly schedule its pace", () => {
  let changes = 0;
  for (const timeZone of Intl.supportedValuesOf("timeZone")) {
    const format = new Intl.DateTimeFormat("sv", { timeZone, dateStyle: "short", timeStyle: "short" });
    const clockAt = (ms) => Date.parse(`${format.format(ms)}Z`);
    const isChanging = (fromMs, spanMs) => clockAt(fromMs + spanMs) - clockAt(fromMs) !== spanMs;
    for (let week = START; week < START + 365 * DAY; week += 7 * DAY) {
      if (!isChanging(week, 7 * DAY)) continue;
      changes++;
      let change = week;
      for (const span of [DAY, HOUR, 15 * MINUTE]) while (!isChanging(change, span)) change += span;
      change += 15 * MINUTE;
      const moments = Array.from({ length: 25 }, (_, index) => change + (index - 12) * 15 * MINUTE);
      const clocks = moments.map(clockAt);
      expect(ticks("*/15 * * * *", 25, timeZone, moments[0] - 1), timeZone).toEqual(moments);

      for (let clock = clocks[6]; clock <= clocks[20]; clock += 45 * MINUTE) {
        const at = new Date(clock);
        const cron = `${at.getUTCMinutes()} ${at.getUTCHours()} * * *`;
        const [tick, next] = ticks(cron, 2, timeZone, moments[0] - 1);
        const place = `${cron} in ${timeZone}`;
        if (clocks.includes(clock)) expect(tick, place).toBe(moments[clocks.indexOf(clock)]);
        else expect(tick >= change && tick < change + HOUR, place).toBe(true);
        expect(clockAt(next), place).toBe(clock + DAY);
      }
    }
  }
  expect(changes).toBeGreaterThan(200);
});

test.each([
  ["0 12 * * ? *", "UTC", true, "AWS"],
  ["0 18 ? * MON-FRI *", "UTC", true, "AWS"],
  ["0/15 * ? * 2 *", "UTC", true, "AWS"],
  ["cron(0 12 * * ? *)", "UTC", true, "AWS"],
  ["0 12 * * ? 2030", "UTC", true, "year"],
  ["0 0 12 * * ? *", "UTC", true, "year"],
  ["0 0 12 ? * 2", "UTC", true, "Sunday"],
  ["CRON_TZ=Asia/Tokyo 0 9 * * *", "UTC", true, "timezone"],
  ["*/90 * * * *", "UTC", true, "step of 90"],
  ["0 */36 * * *", "UTC", true, "step of 36"],
  ["0 0 */45 * *", "UTC", true, "step of 45"],
  ["*/0 * * * *", "UTC", true, "*/0"],
  ["0 0 15W * *", "UTC", true, "15w"],
  ["0 0 31 2,4 *", "UTC", true, "never"],
  ["@daily", "BST", true, "Asia/Dhaka"],
  ["@daily", "ist", true, "ambiguous"],
  ["@daily", "EST", true, "daylight saving"],
  ["*/45 * * * *", "UTC", false, "uneven"],
  ["0 9 1-7 * mon", "UTC", false, "mon#1"],
  ["@daily", "PST", false, "America/Los_Angeles"],
  ["@daily", "Etc/GMT+5", false, "UTC-5"],
])("%s in %s is named as a fault (%s) with %s", (cron, timezone, isFault, cause) => {
  expect(reviewTiming({ cron, timezone })).toMatchObject([{ isFault, message: expect.stringContaining(cause) }]);
});

test.each(["*/60 * * * *", "0 */24 * * *", "0 30 12 * * ?", "0 0 12 ? * MON#2", "5/15 9-17/5 L * *"])(
  "%s passes with no remark",
  (cron) => expect(reviewTiming({ cron, timezone: "CET" })).toEqual([]),
);
