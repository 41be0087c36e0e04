// Where a schedule may not run when its author meant.

import type { Problem } from "../../core/errors.ts";
import { CronError, FIELDS, type Field, isOpen, parseCron, splitFields } from "./expression.ts";
import { nextTimes, type Timing } from "./ticks.ts";
import { findTimezone, placeOf } from "./zones.ts";

export interface Finding extends Problem {
  path: keyof Timing;
  /** It refuses a new timing. One that is already stored keeps its meaning, and shows this as a warning. */
  isFault: boolean;
}

type Note = Omit<Finding, "path">;

const fault = (message: string): Note => ({ message, isFault: true });
const doubt = (message: string): Note => ({ message, isFault: false });

const IANA = 'an IANA time zone, such as "Europe/Berlin" or "UTC"';
/** IANA's own three-letter names that mean what people take them for. */
const SOUND_ZONES = /^(UTC|UCT|GMT|CET|MET|EET|WET|HST|PRC|ROC|ROK)$/i;
/** Not IANA's, but read as the place that is usually meant. */
const USUAL_ABBREVIATIONS = /^(JST|PST|EAT|CAT)$/i;

function reviewZone(timezone: string): Note[] {
  if (!findTimezone(timezone)) return [fault(`must be ${IANA}`)];
  const [, sign, hours] = /^Etc\/GMT([+-])([1-9]\d?)$/i.exec(timezone) ?? [];
  if (hours) {
    const offset = `UTC${sign === "+" ? "-" : "+"}${hours}`;
    return [doubt(`"${timezone}" is ${offset} all year: these names have their signs reversed`)];
  }
  if (!/^[a-z]{3}$/i.test(timezone) || SOUND_ZONES.test(timezone)) return [];
  const meaning = /^[EM]ST$/i.test(timezone) ? "a zone with no daylight saving" : placeOf(timezone);
  const message = `"${timezone}" is an ambiguous abbreviation, and stands here for ${meaning}. Give ${IANA}`;
  return [USUAL_ABBREVIATIONS.test(timezone) ? doubt(message) : fault(message)];
}

/** Forms of other schedulers that cannot be read at all. */
function otherForm(cron: string): string | undefined {
  if (/^(cron|rate) ?\(/i.test(cron)) return 'is in AWS\'s form. Give five fields alone, as "*/5 * * * *"';
  if (/^(CRON_)?TZ=/i.test(cron)) return 'may not name a zone. Give that as "timezone"';
  if (/\bH\b/i.test(cron)) return 'may not use "H". Choose a number';
  if (/^(\S+ ){5}\d{4}/.test(cron)) return "ends with a year, as AWS has it. Leave the year out";
  return undefined;
}

function reviewSteps(text: string, { name, size, max }: Field): Note[] {
  return text.split(",").flatMap((item) => {
    const [range = "", digits = 1] = item.split("/");
    const step = Number(digits);
    const restart = `the count starts again after ${name} ${max}`;
    if (step > size) return [fault(`has a step of ${step} in its ${name}, but ${restart}. List the times instead`)];
    const isUneven = step > 1 && !range.includes("-") && size % step !== 0;
    return isUneven ? [doubt(`"${item}" gives uneven gaps, since ${restart}`)] : [];
  });
}

function reviewFields(cron: string): Note[] {
  const texts = splitFields(cron);
  const [second, minute, hour, day, month, weekday] = texts;
  const hasSeconds = cron.split(" ").length === 6;
  // AWS always has a "?" for one of its two days, which come one field earlier than ours.
  if (hasSeconds && (hour === "?" || month === "?")) {
    const advice = "Leave the year out, and give days of the week by name";
    return [fault(`looks like AWS's six fields, which end with the year. Here six start with the seconds. ${advice}`)];
  }
  const notes = FIELDS.flatMap((field, index) => reviewSteps(texts[index] as string, field));
  if ([second, minute, hour, month].some((text) => text.includes("?"))) {
    notes.push(fault('has a "?" outside the two fields for days. Write "*" for every value, or a number'));
  }
  const numbers = weekday.replace(/[#/]\d+/g, "");
  if (day === "?" && /[1-7]/.test(numbers) && !/\b0\b/.test(numbers)) {
    const message = 'has a "?" as in Quartz and AWS, where day 1 is Sunday. Here it is Monday. Give the days by name';
    notes.push(hasSeconds ? fault(message) : doubt(message));
  }
  if (!isOpen(day) && !isOpen(weekday)) {
    notes.push(doubt('runs on its days of the month and also on its days of the week. A first Monday is "mon#1"'));
  }
  return notes;
}

function reviewCron(cron: string): Note[] {
  try {
    parseCron(cron);
  } catch (error) {
    if (!(error instanceof CronError)) throw error;
    const isAws = /^(\S+ ){2}(\? (\S+ ){2}|(\S+ ){2}\? )\S+$/.test(cron);
    const named = otherForm(cron);
    return named ? [fault(named)] : isAws ? reviewFields(cron) : [fault(error.message)];
  }
  // Every day of the week comes, so only a day of the month can fail to.
  const [, , , day, , weekday] = splitFields(cron);
  const isNever = !isOpen(day) && isOpen(weekday) && nextTimes({ cron, timezone: "UTC" }, 0, 1).length === 0;
  return isNever ? [fault("never runs, since none of its months has that day of month")] : reviewFields(cron);
}

export function reviewTiming({ cron, timezone }: Timing): Finding[] {
  return [
    ...reviewCron(cron).map((note) => ({ path: "cron" as const, ...note })),
    ...reviewZone(timezone).map((note) => ({ path: "timezone" as const, ...note })),
  ];
}
