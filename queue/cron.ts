import { CronExpressionParser } from "cron-parser";

export interface Timing {
  cron: string;
  timezone: string;
}

const ALIAS = /^@(yearly|annually|monthly|weekly|daily|hourly)$/;
const FORM = 'must have five fields, as "*/5 * * * *", or six with the seconds first; or be one such as "@daily"';

const HORIZON_MS = 4 * 366 * 86_400_000;

/** The ticks after a moment. The search costs time for each day that it passes, so it ends with a tick years away. */
export function nextTimes({ cron, timezone }: Timing, afterMs: number, count: number): Date[] {
  const ticks = CronExpressionParser.parse(cron, { tz: timezone, currentDate: new Date(afterMs) });
  const times: Date[] = [];
  while (times.length < count && Number(times.at(-1) ?? afterMs) < afterMs + HORIZON_MS) {
    times.push(ticks.next().toDate());
  }
  return times;
}

/** Without stray white space, and with an alias in lower case. */
export function tidyCron(text: string): string {
  const cron = text.trim().split(/\s+/).join(" ");
  return cron.startsWith("@") ? cron.toLowerCase() : cron;
}

export function cronProblem(cron: string): string | undefined {
  // The parser would fill in missing fields, and would draw "H" anew in every process.
  if (!ALIAS.test(cron) && ![5, 6].includes(cron.split(" ").length)) return FORM;
  if (/\bH\b/i.test(cron)) return 'may not use "H". Choose a number';
  try {
    nextTimes({ cron, timezone: "UTC" }, Date.now(), 1);
    return undefined;
  } catch (error) {
    return `is not a cron expression: ${(error as Error).message}`;
  }
}

/** The zone in its proper letter case, or undefined where there is none of that name. */
export function findTimezone(text: string): string | undefined {
  const name = text.trim();
  try {
    const known = new Intl.DateTimeFormat("en", { timeZone: name }).resolvedOptions().timeZone;
    // Intl also swaps some names for older ones, such as Asia/Kolkata.
    return known.toLowerCase() === name.toLowerCase() ? known : name;
  } catch {
    return undefined;
  }
}
