// A wait that has lost a race still has to run its `then` handlers, but must not use a signal up. A loop can leave
// thousands of such observers, so they share one watch for each name, and one for the earliest of their deadlines.

import { SLEEP, WAIT_FOR, WATCH_RANK } from "../../../sandbox/protocol/guest.ts";
import { addWhenIdle, call, isEnding, mayRefuse, withdraw } from "../../core/bridge.ts";
import type { Links } from "../services/signal-links.ts";

/** The host's answer to a wait. */
export interface Answer {
  data?: unknown;
  number?: number;
  link?: number;
  withdrawn?: true;
  until?: number | null;
}

export interface Observer {
  name: string | undefined;
  links: Links | undefined;
  untilMs: number | null;
  hear(answer: Answer): void;
  expire(): void;
}

const observers = new Set<Observer>();
/** The ids of the watches, by their arguments as JSON. */
const watches = new Map<string, number>();
let hasChanged = false;

export function observe(observer: Observer): void {
  observers.add(observer);
  hasChanged = true;
}

export function stopObserving(observer: Observer): void {
  if (observers.delete(observer)) hasChanged = true;
}

function hearSignal(name: string, answer: Answer): void {
  const { link } = answer;
  for (const observer of observers) {
    const [first, last] = observer.links ?? [0, 0];
    if (observer.name === name && (link === undefined || (link >= first && link <= last))) observer.hear(answer);
  }
}

function watch(key: string): void {
  const args: [string | { at: number }, ...unknown[]] = JSON.parse(key);
  const [target] = args;
  const isSignal = typeof target === "string";
  let id = 0;
  const end = (): void => {
    if (watches.get(key) === id) watches.delete(key);
    hasChanged = true;
  };
  const onAnswer = (answer: unknown): void => {
    end();
    if ((answer as Answer | null)?.withdrawn) return;
    if (isSignal) hearSignal(target, answer as Answer);
    else for (const each of observers) if (each.untilMs !== null && each.untilMs <= target.at) each.expire();
  };
  // The run may not wait, so its observers will never hear anything.
  const onRefusal = (): void => {
    end();
    observers.clear();
  };
  const onStart = (_: unknown, given: number): void => {
    id = given;
    watches.set(key, id);
  };
  call(isSignal ? WAIT_FOR : SLEEP, args, { kind: "aside", onStart }).then(onAnswer, onRefusal);
}

// A run that was parked by an earlier release made no watches, so it makes none while it goes over that part again.
addWhenIdle(() => {
  if (!hasChanged || isEnding() || !mayRefuse()) return false;
  hasChanged = false;
  const linksByName = new Map<string, Links | undefined>();
  let at = Number.POSITIVE_INFINITY;
  for (const { name, links, untilMs } of observers) {
    if (name !== undefined) linksByName.set(name, links);
    at = Math.min(at, untilMs ?? at);
  }
  const wanted = Array.from(linksByName, ([name, links]) => [name, null, WATCH_RANK, ...(links ? [links] : [])]);
  const keys = [...wanted, ...(Number.isFinite(at) ? [[{ at }, null, WATCH_RANK]] : [])].map((args) =>
    JSON.stringify(args),
  );
  for (const [key, id] of watches) {
    if (keys.includes(key)) continue;
    watches.delete(key);
    withdraw(id);
  }
  for (const key of keys) if (!watches.has(key)) watch(key);
  return false;
});
