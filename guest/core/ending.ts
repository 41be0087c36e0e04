// How a run ends. A failure ends it at once. A value ends it once its host calls have finished too.

import { Ask, Ending } from "../../sandbox/protocol/guest.ts";
import { describeThrown } from "./errors.ts";
import { ask, log, mayRefuse } from "./host.ts";
import { loadedFeature } from "./lazy.ts";
import { beginEnding, describeDropped, hasCallsToFinish, isQuiet } from "./pending.ts";
import { encode } from "./values.ts";

/** The reasons of the rejected promises that nothing has handled yet. */
const rejections = new Map<unknown, unknown>();
const checks: ((result: string) => void)[] = [];
/** The script's value as JSON, once it has one. */
let result: string | undefined;

export function noteRejection(promise: unknown, reason: unknown): void {
  rejections.set(promise, reason);
}

export function forgetRejection(promise: unknown): void {
  rejections.delete(promise);
}

/**
 * For when no promise job is left. As in Node, a rejection that is still unhandled then fails the run, unless the script
 * listens for `unhandledRejection`. Gives whether there was one.
 */
export function reportRejections(): boolean {
  if (rejections.size === 0) return false;
  const process = loadedFeature<{ emitRejection(reason: unknown, promise: unknown): boolean }>("node:process");
  for (const [promise, reason] of rejections) {
    rejections.delete(promise);
    if (!process?.emitRejection(reason, promise) && mayRefuse()) fail(reason);
  }
  return true;
}

/** `check` runs once the script has its value and its calls have finished. What it throws fails the run. */
export function checkBeforeSuccess(check: (result: string) => void): void {
  checks.push(check);
}

/** The host never returns from `Ask.finish`, so nothing of the script runs after this. */
export function fail(thrown: unknown, ending: number = Ending.threw): void {
  ask(Ask.finish, ending, describeThrown(thrown));
}

export function succeed(value: unknown): void {
  if (result !== undefined) return;
  if (typeof value === "object" && value && rejections.size + checks.length === 0 && isQuiet()) ask(Ask.offer, value);
  try {
    succeedWith(encode(value));
  } catch (error) {
    fail(error, Ending.notSerializable);
  }
}

export function succeedWith(json: string): void {
  result = json;
  beginEnding();
}

/** For when no promise job is left. What a check throws is the run's error. */
export function finishIfDone(): void {
  if (result === undefined || hasCallsToFinish()) return;
  for (const check of checks) check(result);
  const dropped = describeDropped();
  if (dropped) log("warn", () => `The run ended with ${dropped} pending, now dropped. Await what must finish.`);
  ask(Ask.finish, Ending.value, result);
}
