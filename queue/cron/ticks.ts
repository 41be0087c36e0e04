// When a schedule ticks. A "clock" time is what the zone's clocks show, counted as if it were UTC.

import { CronError, DAY_MS, type Expression, parseCron } from "./expression.ts";
import { findChange, findTimezone, offsetMs } from "./zones.ts";

export interface Timing {
  cron: string;
  timezone: string;
}

/** Clock times from `fromMs` to before `toMs`, which all happen `offset` earlier in UTC. */
type Stretch = [fromMs: number, toMs: number, offset: number];

const HOUR_MS = 3_600_000;
/** No zone is further from UTC. */
const MAX_OFFSET_MS = 15 * HOUR_MS;
/** The rarest day, such as a fifth Monday in February, comes within 40 years. */
const HORIZON_MS = 41 * 366 * DAY_MS;

/**
 * A schedule for every hour goes by the time that passes. Any other runs once for each clock time: the first time
 * where the clocks show it twice, and just after the change where they skip it.
 */
function stretchesOf(timezone: string, dayMs: number, isHourly: boolean): Stretch[] {
  const [earliest, latest] = [dayMs - MAX_OFFSET_MS, dayMs + DAY_MS + MAX_OFFSET_MS];
  const [before, after] = [offsetMs(timezone, earliest), offsetMs(timezone, latest)];
  if (before === after) return [[dayMs, latest, before]];
  const changeMs = findChange(timezone, earliest, latest);
  const stretches: Stretch[] = [
    [dayMs, changeMs + before, before],
    [changeMs + (isHourly ? after : Math.max(before, after)), latest, after],
  ];
  for (let skipped = before; skipped < after && !isHourly; skipped += HOUR_MS) {
    stretches.push([changeMs + skipped, changeMs + Math.min(skipped + HOUR_MS, after), skipped]);
  }
  return stretches;
}

/** The first of a day's clock times that is not before `fromMs`. */
function firstOfDay({ hours, minutes, seconds }: Expression, dayMs: number, fromMs: number): number {
  for (const hour of hours) {
    for (const minute of minutes) {
      const minuteMs = dayMs + hour * HOUR_MS + minute * 60_000;
      if (minuteMs + 60_000 <= fromMs) continue;
      const second = seconds.find((each) => minuteMs + each * 1_000 >= fromMs);
      if (second !== undefined) return minuteMs + second * 1_000;
    }
  }
  return Number.POSITIVE_INFINITY;
}

function nextTick(expression: Expression, timezone: string, afterMs: number): number | undefined {
  let best = afterMs + HORIZON_MS;
  // Around a change of the clocks, a day's last tick can come after the next day's first.
  const day = new Date(Math.floor((afterMs - MAX_OFFSET_MS) / DAY_MS) * DAY_MS);
  while (day.getTime() - MAX_OFFSET_MS < best) {
    if (!expression.months.includes(day.getUTCMonth() + 1)) {
      day.setUTCMonth(day.getUTCMonth() + 1, 1);
      continue;
    }
    const dayMs = day.getTime();
    const stretches = expression.hasDay(day) ? stretchesOf(timezone, dayMs, expression.hours.length === 24) : [];
    for (const [fromMs, toMs, offset] of stretches) {
      const clockMs = firstOfDay(expression, dayMs, Math.max(fromMs, afterMs + 1 + offset));
      if (clockMs < toMs) best = Math.min(best, clockMs - offset);
    }
    day.setTime(dayMs + DAY_MS);
  }
  return best < afterMs + HORIZON_MS ? best : undefined;
}

function readable({ cron, timezone }: Timing): Expression | undefined {
  try {
    return findTimezone(timezone) ? parseCron(cron) : undefined;
  } catch (error) {
    if (error instanceof CronError) return undefined;
    throw error;
  }
}

/** The ticks after a moment. A timing that cannot be read has none. */
export function nextTimes(timing: Timing, afterMs: number, count: number): Date[] {
  const expression = readable(timing);
  const times: Date[] = [];
  while (expression && times.length < count) {
    const tickMs = nextTick(expression, timing.timezone, times.at(-1)?.getTime() ?? afterMs);
    if (tickMs === undefined) break;
    times.push(new Date(tickMs));
  }
  return times;
}
