// What a cron expression means. Whatever has once been stored must go on being read as it was.

export interface Field {
  name: string;
  min: number;
  max: number;
  /** How many values it goes through before it starts again. */
  size: number;
  names?: string[];
}

export interface Expression {
  /** Each in rising order. */
  seconds: number[];
  minutes: number[];
  hours: number[];
  months: number[];
  /** By the day's date in UTC. */
  hasDay(day: Date): boolean;
}

/** Its message goes on from the word "cron". */
export class CronError extends Error {}

export const DAY_MS = 86_400_000;

const MONTHS = "january february march april may june july august september october november december".split(" ");
const WEEKDAYS = "sunday monday tuesday wednesday thursday friday saturday".split(" ");

export const FIELDS = [
  { name: "second", min: 0, max: 59, size: 60 },
  { name: "minute", min: 0, max: 59, size: 60 },
  { name: "hour", min: 0, max: 23, size: 24 },
  { name: "day of month", min: 1, max: 31, size: 31 },
  { name: "month", min: 1, max: 12, size: 12, names: MONTHS },
  { name: "day of week", min: 0, max: 7, size: 7, names: WEEKDAYS },
] as const satisfies Field[];
const [SECOND, MINUTE, HOUR, DAY, MONTH, WEEKDAY] = FIELDS;

const ALIASES = new Map([
  ["@yearly", "0 0 1 1 *"],
  ["@annually", "0 0 1 1 *"],
  ["@monthly", "0 0 1 * *"],
  ["@weekly", "0 0 * * 0"],
  ["@daily", "0 0 * * *"],
  ["@midnight", "0 0 * * *"],
  ["@hourly", "0 * * * *"],
]);
const FORM = 'must have five fields, as "*/5 * * * *", or six with the seconds first; or be one such as "@daily"';

export const isOpen = (text: string): boolean => text === "*" || text === "?";

/** Without stray white space, and with an alias in lower case. */
export function tidyCron(text: string): string {
  const cron = text.trim().split(/\s+/).join(" ");
  return cron.startsWith("@") ? cron.toLowerCase() : cron;
}

/** One text for each of `FIELDS`. */
export function splitFields(cron: string): [string, string, string, string, string, string] {
  const texts = (ALIASES.get(cron) ?? cron).toLowerCase().split(" ");
  if (texts.length === 5) texts.unshift("0");
  if (texts.length !== 6) throw new CronError(texts.length === 7 ? `${FORM}. There is no field for the year` : FORM);
  return texts as never;
}

function readValue(text: string, { name, min, max, names }: Field): number {
  const named = text.length >= 3 ? (names?.findIndex((each) => each.startsWith(text)) ?? -1) : -1;
  const value = named >= 0 ? min + named : /^\d+$/.test(text) ? Number(text) : Number.NaN;
  if (value >= min && value <= max) return value;
  throw new CronError(`has "${text}" as its ${name}, which must be from ${min} to ${max}${names ? ", or a name" : ""}`);
}

function readItem(item: string, field: Field): number[] {
  const [, first, last, step] = /^([^-/]+)(?:-([^-/]+))?(?:\/(0*[1-9]\d*))?$/.exec(item) ?? [];
  if (!first) throw new CronError(`has "${item}" as its ${field.name}, which is not like 5, 1-5, */5 or 1,5`);
  const isAll = isOpen(first) && !last;
  const from = isAll ? field.min : readValue(first, field);
  const to = last ? readValue(last, field) : isAll || step ? field.max : from;
  const values: number[] = [];
  // A range may go round the end, as fri-mon and 22-2 do.
  for (let value = from; value <= (to < from ? to + field.size : to); value += Number(step ?? 1)) {
    values.push(((value - field.min) % field.size) + field.min);
  }
  return values;
}

function readList(items: string[], field: Field): number[] {
  return [...new Set(items.flatMap((item) => readItem(item, field)))].sort((a, b) => a - b);
}

const isInNextMonth = (day: Date, later: number): boolean =>
  new Date(day.getTime() + later * DAY_MS).getUTCMonth() !== day.getUTCMonth();

/** `L` is the month's last day. */
function readDays(text: string): Expression["hasDay"] {
  const items = text.split(",");
  const days = readList(
    items.filter((item) => item !== "l"),
    DAY,
  );
  const hasLast = items.includes("l");
  return (day) => days.includes(day.getUTCDate()) || (hasLast && isInNextMonth(day, 1));
}

/** `friL` is the month's last Friday, and `fri#2` its second. */
function readWeekdays(text: string): Expression["hasDay"] {
  const tests = text.split(",").map((item): Expression["hasDay"] => {
    const [, days = item, nth, last] = /^([^-/]+?)(?:#0*([1-5])|(l))$/.exec(item) ?? [];
    const weekdays = readItem(days, WEEKDAY);
    return (day) =>
      weekdays.includes(day.getUTCDay()) &&
      (nth ? Math.ceil(day.getUTCDate() / 7) === Number(nth) : !last || isInNextMonth(day, 7));
  });
  return (day) => tests.some((test) => test(day));
}

export function parseCron(cron: string): Expression {
  const [second, minute, hour, day, month, weekday] = splitFields(cron);
  const [isDay, isWeekday] = [readDays(day), readWeekdays(weekday)];
  return {
    seconds: readList(second.split(","), SECOND),
    minutes: readList(minute.split(","), MINUTE),
    hours: readList(hour.split(","), HOUR),
    months: readList(month.split(","), MONTH),
    hasDay: isOpen(weekday) ? isDay : isOpen(day) ? isWeekday : (date) => isDay(date) || isWeekday(date),
  };
}
