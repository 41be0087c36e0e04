import { parseDuration } from "../../core/duration.ts";
import { isRecord } from "../../core/json.ts";
import { WAITS } from "../../core/limits.ts";
import type { PendingWait } from "../../core/record.ts";
import { SIGNAL_NAME, SIGNAL_NAME_RULE } from "../../core/script/signal-name.ts";
import { SLEEP } from "../../sandbox/protocol/guest.ts";
import type { HostCall } from "../../sandbox/protocol/messages.ts";

const DAY_MS = 86_400_000;
const ARGS_CHARS = 1_000;
const FORMS = 'Give milliseconds, a Date, or text such as "90s", "2h" or "3 days"';

function argumentsOf(text: string): unknown[] {
  const args: unknown = text.length <= ARGS_CHARS && JSON.parse(text);
  if (Array.isArray(args)) return args;
  throw new TypeError(`its arguments are too long. ${FORMS}`);
}

/** The guest sends a Date as `{at}`. */
function timeOf(given: unknown, nowMs: number): number {
  if (isRecord(given) && typeof given.at === "number") return given.at;
  const ms = typeof given === "string" ? parseDuration(given) : given;
  if (typeof ms === "number" && ms >= 0) return nowMs + Math.ceil(ms);
  throw new TypeError(`${JSON.stringify(given ?? null)} is not a duration. ${FORMS}`);
}

/** Reads the arguments of `sleep` or `waitFor`. Throws the error that the script is to get. */
export function readWait({ id, name, args }: HostCall, nowMs: number, originMs: number): PendingWait {
  const lastMs = originMs + WAITS.days * DAY_MS;
  const until = (given: unknown): number => {
    const untilMs = timeOf(given, nowMs);
    if (untilMs <= lastMs) return untilMs;
    throw new RangeError(`that is past the limit of a year (${WAITS.days} days) for all of a run's waiting`);
  };
  const [first, timeout = null, rank] = argumentsOf(args);
  if (name === SLEEP) return { id, untilMs: until(first) };
  if (typeof first !== "string" || !SIGNAL_NAME.test(first)) throw new TypeError(`a signal's name ${SIGNAL_NAME_RULE}`);
  const wait = { id, signal: first, rank: Number(rank) || 0 };
  return timeout === null ? { ...wait, untilMs: lastMs, isOpenEnded: true } : { ...wait, untilMs: until(timeout) };
}
