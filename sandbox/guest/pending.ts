// What a run is waiting for: timers and host calls, each by an id that the host's event comes back with.

import { RUN } from "../../core/limits.ts";
import { Ask, type HostError } from "../protocol/guest.ts";
import { rebuildError } from "./errors.ts";
import { ask, stringify } from "./host.ts";
import { decode, encode, type Replacer } from "./values.ts";

interface Waiting {
  kind: "timer" | "quiet timer" | "call";
  wake(answer: string): void;
}

const waiting = new Map<number, Waiting>();
let lastId = 0;

export const isWaiting = (): boolean => waiting.size > 0;

const whenIdle: (() => boolean)[] = [];

/** `run` is called whenever no promise job is left, and says whether it has done anything. */
export function addWhenIdle(run: () => boolean): void {
  whenIdle.push(run);
}

export function runWhenIdle(): boolean {
  if (!whenIdle.some((run) => run())) return false;
  ask(Ask.again);
  return true;
}

export function deliver(id: number, answer: string): void {
  waiting.get(id)?.wake(answer);
}

/** What ending the run now would drop, in words, or nothing. */
export function describeDropped(): string {
  const counts = { timer: 0, "quiet timer": 0, call: 0 };
  for (const { kind } of waiting.values()) counts[kind]++;
  const kinds = (["timer", "call"] as const).filter((kind) => counts[kind] > 0);
  return kinds.map((kind) => `${counts[kind]} ${kind}${counts[kind] > 1 ? "s" : ""}`).join(" and ");
}

type Binder = (run: () => void) => () => void;
let bindContext: Binder | undefined;

/** For AsyncLocalStorage: `bind` ties a callback to the stores of the code that schedules it. */
export function setContextBinder(bind: Binder): void {
  bindContext = bind;
}

export const inContext: Binder = (run) => bindContext?.(run) ?? run;

/** A quiet timer is dropped without a warning when the run ends. */
export function startTimer(run: () => void, delay: unknown, options: { repeat?: boolean; quiet?: boolean }): number {
  if (waiting.size >= RUN.pendingTimers) throw new RangeError(`More than ${RUN.pendingTimers} timers are pending.`);
  const id = ++lastId;
  const wanted = Number(delay);
  const delayMs = wanted >= 1 && wanted < 2 ** 31 ? wanted | 0 : 1;
  const bound = inContext(run);
  const wake = (): void => {
    if (options.repeat) ask(Ask.setTimer, id, delayMs);
    else waiting.delete(id);
    bound();
  };
  waiting.set(id, { kind: options.quiet ? "quiet timer" : "timer", wake });
  ask(Ask.setTimer, id, delayMs);
  return id;
}

export function setTimerQuiet(id: number, isQuiet: boolean): void {
  const timer = waiting.get(id);
  if (timer && timer.kind !== "call") timer.kind = isQuiet ? "quiet timer" : "timer";
}

export function stopTimer(handle: unknown): void {
  const id = Number(handle) | 0;
  if (waiting.get(id)?.kind !== "call" && waiting.delete(id)) ask(Ask.clearTimer, id);
}

/** Asks for a wait's answer at once. The run may end without it. */
export function withdraw(id: number): void {
  const wait = waiting.get(id);
  if (wait?.kind !== "call") return;
  wait.kind = "quiet timer";
  ask(Ask.clearTimer, id);
}

function open(answer: string, id: number, stack?: string): unknown {
  const { value, error } = decode(answer) as { value?: unknown; error?: HostError };
  if (error) throw rebuildError(error, id, stack);
  return value;
}

function request(name: string, args: unknown[], replace: Replacer | undefined): string {
  return `${stringify(name)}\n${encode(args, replace)}`;
}

/** A host call that holds the thread until it is answered. */
export function callNow(name: string, args: unknown[], replace?: Replacer): unknown {
  const text = request(name, args, replace);
  const id = ++lastId;
  return open(ask(Ask.callNow, id, text) as string, id);
}

/** `onStart` gets a function that rejects the call at once. The run then no longer waits for its answer. */
export function call(
  name: string,
  args: unknown[],
  replace?: Replacer,
  onStart?: (abandon: (reason: unknown) => void, id: number) => void,
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const text = request(name, args, replace);
    const id = ++lastId;
    // By the time of the answer, the author's frames are gone.
    const { stack } = new Error();
    const wake = (answer: string): void => {
      waiting.delete(id);
      try {
        resolve(open(answer, id, stack));
      } catch (error) {
        reject(error);
      }
    };
    waiting.set(id, { kind: "call", wake });
    ask(Ask.call, id, text);
    onStart?.((reason) => {
      waiting.delete(id);
      reject(reason);
    }, id);
  });
}
