import { Ask, Ending } from "../protocol/guest.ts";
import { describeThrown } from "./errors.ts";
import { ask, log, parse } from "./host.ts";
import { describeDropped, isWaiting } from "./pending.ts";
import { encode } from "./values.ts";

const MAX_REJECTIONS = 100;
const rejections = new Map<unknown, unknown>();

export function noteRejection(promise: unknown, reason: unknown): void {
  if (rejections.size < MAX_REJECTIONS) rejections.set(promise, reason);
}

export function forgetRejection(promise: unknown): void {
  rejections.delete(promise);
}

function reportRejections(): void {
  if (rejections.size === 0) return;
  for (const reason of [...rejections.values()]) {
    const { name, message, stack } = parse(describeThrown(reason));
    log("error", () => `Unhandled rejection: ${name}: ${message}\n${stack}`.trimEnd());
  }
}

const checks: (() => void)[] = [];

/** `check` runs once the script has its value and its calls have finished. What it throws fails the run. */
export function checkBeforeSuccess(check: () => void): void {
  checks.push(check);
}

// The host never returns from `Ask.finish`, so nothing of the script runs after one of these.

export function fail(thrown: unknown, ending: number = Ending.threw): void {
  const text = describeThrown(thrown);
  // A module's own promise is rejected with what its top level threw. That is the run's error, not a line of its log.
  for (const [promise, reason] of rejections) if (reason === thrown) rejections.delete(promise);
  reportRejections();
  ask(Ask.finish, ending, text);
}

export function succeed(value: unknown): void {
  if (typeof value === "object" && value && rejections.size + checks.length === 0 && !isWaiting())
    ask(Ask.offer, value);
  try {
    succeedWith(encode(value));
  } catch (error) {
    fail(error, Ending.notSerializable);
  }
}

export function succeedWith(json: string): void {
  try {
    for (const check of checks) check();
  } catch (error) {
    fail(error);
  }
  reportRejections();
  const dropped = isWaiting() && describeDropped();
  if (dropped) log("warn", () => `The run ended with ${dropped} pending, now dropped. Await what must finish.`);
  ask(Ask.finish, Ending.value, json);
}
