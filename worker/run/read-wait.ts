import { z } from "zod";
import { parseDuration } from "../../core/duration.ts";
import { isRecord } from "../../core/json.ts";
import { WAITS } from "../../core/limits.ts";
import type { LinkRange, PendingWait } from "../../core/record.ts";
import { SIGNAL_NAME, SIGNAL_NAME_RULE } from "../../core/script/signal-name.ts";
import { SLEEP } from "../../sandbox/protocol/guest.ts";
import type { HostCall } from "../../sandbox/protocol/messages.ts";

const DAY_MS = 86_400_000;
const ARGS_CHARS = 1_000;
const FORMS = 'Give milliseconds, a Date, or text such as "90s", "3 days" or "2030-01-31T09:00:00Z"';
/** With no offset, a time would mean another moment in each time zone. */
const ISO_TIME = z.iso.datetime({ offset: true });
const NO_LINKS: LinkRange = [0, 0];

function argumentsOf(text: string): unknown[] {
  const args: unknown = text.length <= ARGS_CHARS && JSON.parse(text);
  if (Array.isArray(args)) return args;
  throw new TypeError(`its arguments are too long. ${FORMS}`);
}

/** The guest sends a Date as `{at}`. */
function timeOf(given: unknown, nowMs: number): number {
  if (isRecord(given) && typeof given.at === "number") return given.at;
  const ms = typeof given === "string" ? parseDuration(given) : given;
  // What is left until a deadline can be less than nothing.
  if (typeof ms === "number") return nowMs + Math.max(Math.ceil(ms), 0);
  if (typeof given === "string" && /^\d{4}-\d\d-\d\d/.test(given)) {
    if (ISO_TIME.safeParse(given.replace(/(T\d\d:\d\d)(?=[Z+-])/, "$1:00")).success) return Date.parse(given);
    throw new TypeError(`${JSON.stringify(given)} is not a time with its offset, such as "2030-01-31T09:00:00+01:00"`);
  }
  throw new TypeError(`${JSON.stringify(given ?? null)} is not a duration. ${FORMS}`);
}

const isLinkRange = (given: unknown): given is LinkRange =>
  Array.isArray(given) && given.length === 2 && given.every((id) => Number.isInteger(id) && id > 0 && id < 2 ** 31);

/** Reads the arguments of `sleep` or `waitFor`. Throws the error that the script is to get. */
export function readWait({ id, name, args }: HostCall, nowMs: number, originMs: number): PendingWait {
  const lastMs = originMs + WAITS.days * DAY_MS;
  const until = (given: unknown): number => {
    const untilMs = timeOf(given, nowMs);
    if (untilMs <= lastMs) return untilMs;
    throw new RangeError(`that is past the limit of a year (${WAITS.days} days) for all of a run's waiting`);
  };
  const [first, timeout = null, given, links] = argumentsOf(args);
  const rank = Number(given) || 0;
  if (name === SLEEP) return { id, untilMs: until(first), ...(rank !== 0 && { rank }) };
  if (typeof first !== "string" || !SIGNAL_NAME.test(first)) throw new TypeError(`a signal's name ${SIGNAL_NAME_RULE}`);
  const wait = { id, signal: first, rank, links: isLinkRange(links) ? links : NO_LINKS };
  return timeout === null ? { ...wait, untilMs: lastMs, isOpenEnded: true } : { ...wait, untilMs: until(timeout) };
}
