// What a run is waiting for: timers and host calls, each by an id that the host's event comes back with.

import { RUN } from "../../core/limits.ts";
import { Ask, type HostError } from "../../sandbox/protocol/guest.ts";
import { replaceBuiltIn } from "./corrections.ts";
import { rebuildError } from "./errors.ts";
import { apply, ask, stringify } from "./host.ts";
import { decode, encodeArguments, type Replacer } from "./values.ts";

/**
 * How a call counts once the script has its value.
 * - `call`: the run finishes it, unless it has lost a race.
 * - `relayed call`: the same, but its answer reaches the script through a stream or an event, not a chain of promises.
 * - `open-ended call`: it may never be answered, so the run does not wait for it.
 * - `aside`: the same, but the script did not ask for it. It gets a negative id, so that other calls keep theirs.
 */
export type CallKind = "call" | "relayed call" | "open-ended call" | "aside";

interface Timer {
  /** A quiet timer is dropped without a warning when the run ends. */
  isQuiet: boolean;
  wake(): void;
}

interface Call {
  /** An abandoned call is dropped without a warning when the run ends. */
  kind: CallKind | "abandoned";
  promise: Promise<unknown>;
  /** `timersFired` when it was made. */
  timersBefore: number;
  wake(answer: string): void;
}

const withResolvers = Promise.withResolvers.bind(Promise)<unknown>;

const timers = new Map<number, Timer>();
const calls = new Map<number, Call>();
let lastId = 0;
let lastAsideId = 0;
let timersFired = 0;
let hasRaced = false;
let hasValue = false;

export const isWaiting = (): boolean => timers.size + calls.size > 0;

/** Whether the script has its value, and the run is only finishing its calls. */
export const isEnding = (): boolean => hasValue;

export function beginEnding(): void {
  hasValue = true;
}

const whenIdle = new Set<() => boolean>();

/** `run` is called whenever no promise job is left, and says whether it has done anything. */
export function addWhenIdle(run: () => boolean): void {
  whenIdle.add(run);
}

export function runWhenIdle(): boolean {
  for (const run of whenIdle) if (run()) return true;
  return false;
}

/** Whether nothing but a promise job could still run. */
export const isQuiet = (): boolean => !isWaiting() && whenIdle.size === 0;

export function deliver(id: number, answer: string): void {
  const timer = timers.get(id);
  if (timer) timersFired++;
  (timer ?? calls.get(id))?.wake(answer);
}

export function watchRaces(): void {
  const { race } = Promise;
  replaceBuiltIn(Promise, "race", function (this: unknown, runners: unknown): unknown {
    hasRaced = true;
    return apply(race, this, [runners]);
  });
}

function hasLostRace({ kind, promise, timersBefore }: Call): boolean {
  // No chain of promises leads from a relayed call to its race. A timer that fired meanwhile is taken for the winner.
  if (kind === "relayed call" && hasRaced && timersFired > timersBefore) return true;
  return ask(Ask.hasLostRace, promise) === 1;
}

export function hasCallsToFinish(): boolean {
  for (const call of calls.values()) {
    if (call.kind === "abandoned" || call.kind === "aside") continue;
    if (hasLostRace(call)) call.kind = "abandoned";
    else if (call.kind !== "open-ended call") return true;
  }
  return false;
}

/** What ending the run now would drop, in words, or nothing. */
export function describeDropped(): string {
  if (!isWaiting()) return "";
  const counts = {
    timer: [...timers.values()].filter((timer) => !timer.isQuiet).length,
    call: [...calls.values()].filter(({ kind }) => kind !== "abandoned" && kind !== "aside").length,
  };
  const kinds = Object.entries(counts).filter(([, count]) => count > 0);
  return kinds.map(([kind, count]) => `${count} ${kind}${count > 1 ? "s" : ""}`).join(" and ");
}

type Binder = (run: () => void) => () => void;
let bindContext: Binder | undefined;

/** For AsyncLocalStorage: `bind` ties a callback to the stores of the code that schedules it. */
export function setContextBinder(bind: Binder): void {
  bindContext = bind;
}

export const inContext: Binder = (run) => bindContext?.(run) ?? run;

export function startTimer(run: () => void, delay: unknown, options: { repeat?: boolean; quiet?: boolean }): number {
  if (timers.size >= RUN.pendingTimers) throw new RangeError(`More than ${RUN.pendingTimers} timers are pending.`);
  const id = ++lastId;
  const wanted = Number(delay);
  const delayMs = wanted >= 1 && wanted < 2 ** 31 ? wanted | 0 : 1;
  const bound = inContext(run);
  const wake = (): void => {
    // An interval that makes calls would otherwise keep an ending run going for ever.
    if (options.repeat && hasValue) return;
    if (options.repeat) ask(Ask.setTimer, id, delayMs);
    else timers.delete(id);
    bound();
  };
  timers.set(id, { isQuiet: options.quiet === true, wake });
  ask(Ask.setTimer, id, delayMs);
  return id;
}

export function setTimerQuiet(id: number, isQuiet: boolean): void {
  const timer = timers.get(id);
  if (timer) timer.isQuiet = isQuiet;
}

export function stopTimer(handle: unknown): void {
  const id = Number(handle) | 0;
  if (timers.delete(id)) ask(Ask.clearTimer, id);
}

/** Asks for a wait's answer at once. The run may end without it. */
export function withdraw(id: number): void {
  const wait = calls.get(id);
  if (!wait || wait.kind === "abandoned") return;
  wait.kind = "abandoned";
  ask(Ask.clearTimer, id);
}

function open(answer: string, id: number, caller?: Error): unknown {
  const { value, error } = decode(answer) as { value?: unknown; error?: HostError };
  if (error) throw rebuildError(error, id, caller);
  return value;
}

function request(name: string, args: unknown[], replace: Replacer | undefined): string {
  return `${stringify(name)}\n${encodeArguments(name, args, replace)}`;
}

/** A host call that holds the thread until it is answered. */
export function callNow(name: string, args: unknown[], replace?: Replacer): unknown {
  const text = request(name, args, replace);
  const id = ++lastId;
  return open(ask(Ask.callNow, id, text) as string, id);
}

export interface CallOptions {
  kind?: CallKind | undefined;
  replace?: Replacer;
  /** Gets a function that rejects the call at once. The run then no longer waits for its answer. */
  onStart?(abandon: (reason: unknown) => void, id: number): void;
}

export function call(
  name: string,
  args: unknown[],
  { kind = "call", replace, onStart }: CallOptions = {},
): Promise<unknown> {
  const { promise, resolve, reject } = withResolvers();
  try {
    const text = request(name, args, replace);
    const id = kind === "aside" ? --lastAsideId : ++lastId;
    // By the time of the answer, the author's frames are gone.
    const caller = new Error();
    const wake = (answer: string): void => {
      calls.delete(id);
      try {
        resolve(open(answer, id, caller));
      } catch (error) {
        reject(error);
      }
    };
    calls.set(id, { kind, promise, timersBefore: timersFired, wake });
    ask(Ask.call, id, text);
    onStart?.((reason) => {
      calls.delete(id);
      reject(reason);
    }, id);
  } catch (error) {
    reject(error);
  }
  return promise;
}
