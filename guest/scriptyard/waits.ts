// `sleep` and `waitFor`. A parked run is woken by doing again what it did, so the calls made here are a stored format.

import { SLEEP, WAIT_FOR } from "../../sandbox/protocol/guest.ts";
import { addWhenIdle, call, withdraw } from "../core/bridge.ts";
import type { Links } from "./services/signal-links.ts";
import { type Answer, type Observer, observe, stopObserving } from "./waits/observers.ts";
import { follow, racesLost } from "./waits/races.ts";

interface Abortion {
  aborted: boolean;
  reason: unknown;
  addEventListener(type: "abort", listener: () => void): void;
}

/** By name: signals that came for a wait just as it was withdrawn, and the waits that have not ended. */
const spare = new Map<string, unknown[]>();
const waiting = new Map<string, Set<Wait>>();
/** The numbers of the signals that waits have taken. */
const taken = new Set<number | undefined>();
/** Above any rank that `racesLost` can give. */
const FIRST_RANK = 2 ** 31;

function entryOf<T>(map: Map<string, T>, name: string, empty: T): T {
  if (!map.has(name)) map.set(name, empty);
  return map.get(name) as T;
}

class Wait implements Observer {
  readonly promise: Promise<unknown>;
  readonly round = racesLost();
  readonly name: string | undefined;
  readonly links: Links | undefined;
  isWanted = true;
  /** Its deadline, which the host gives when the wait is withdrawn. */
  untilMs: number | null = null;
  #time: unknown;
  #callId: number | undefined;
  #isHandled = false;
  #isExpiring = false;
  #isOver = false;
  /** The number of the signal that it has heard as an observer, without taking it. */
  #heard: number | undefined;
  #resolve!: (value: unknown) => void;
  #reject!: (reason: unknown) => void;

  constructor(name: string | undefined, time: unknown, abort: Abortion | undefined, links: Links | undefined) {
    this.name = name;
    this.links = links;
    this.#time = time;
    const promise = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    this.promise = follow(promise, (isWanted, isHandled) => {
      this.isWanted = isWanted;
      this.#isHandled = isHandled;
      this.#update();
    });
    if (name !== undefined) entryOf(waiting, name, new Set()).add(this);
    abort?.addEventListener("abort", () => this.#end(this.#reject, abort.reason));
    if (abort?.aborted) this.#end(this.#reject, abort.reason);
    this.#update();
  }

  hear({ data, number }: Answer): void {
    this.#heard = number;
    this.#end(this.#resolve, data);
  }

  /** The host words the end of a wait, so it is asked once more, with the deadline that has passed. */
  expire(): void {
    this.#isExpiring = true;
    this.#update();
  }

  #update(): void {
    const isAsked = !this.#isOver && (this.isWanted || this.#isExpiring);
    if (!isAsked && this.#callId !== undefined) withdraw(this.#callId);
    if (isAsked && this.#callId === undefined && !spare.has(this.name ?? "")) this.#ask();
    if (!this.#isOver && !isAsked && this.#isHandled && this.#callId === undefined) observe(this);
    else stopObserving(this);
    if (this.isWanted && this.#heard !== undefined) this.#takeHeard();
  }

  /** The script is using the signal that this wait had only heard, so no later wait may get it. */
  #takeHeard(): void {
    const isTaken = taken.has(this.#heard);
    taken.add(this.#heard);
    this.#heard = undefined;
    const args = [this.name, 0, FIRST_RANK, ...(this.links ? [this.links] : [])];
    if (!isTaken) call(WAIT_FOR, args, { kind: "aside" }).catch(() => {});
  }

  /** One at a time, when no job is left: a wait that took one at once might still lose its race. */
  static giveSpare(): boolean {
    for (const name of spare.keys()) {
      const taker = [...(waiting.get(name) ?? [])].find((wait) => wait.isWanted);
      if (!taker) continue;
      taker.#takeSpare(name);
      return true;
    }
    return false;
  }

  #takeSpare(name: string): void {
    const signals = spare.get(name) ?? [];
    this.#end(this.#resolve, signals.shift());
    if (signals.length > 0) return;
    spare.delete(name);
    for (const wait of waiting.get(name) ?? []) wait.#update();
  }

  #ask(): void {
    const name = this.name;
    // An earlier wait may be inside an async function that has lost a race, which nothing shows. This one goes first.
    const overtakes =
      name !== undefined && [...(waiting.get(name) ?? [])].some((wait) => wait.isWanted && wait.round < this.round);
    const rest = this.links ? [overtakes ? this.round : 0, this.links] : overtakes ? [this.round] : [];
    const args = name === undefined ? [this.#time] : [name, this.#time, ...rest];
    const onStart = (_: unknown, id: number): void => {
      this.#callId = id;
    };
    const kind = this.isWanted ? "open-ended call" : "aside";
    const asked = call(name === undefined ? SLEEP : WAIT_FOR, args, { kind, onStart });
    asked.then(
      (answer) => this.#onAnswer(answer as Answer | null),
      (error) => {
        this.#callId = undefined;
        this.#end(this.#reject, error);
      },
    );
  }

  #onAnswer(answer: Answer | null): void {
    const name = this.name;
    this.#callId = undefined;
    if (answer?.withdrawn) {
      this.untilMs = answer.until ?? null;
      this.#time = this.untilMs === null ? null : { at: this.untilMs };
      this.#update();
    } else if (name === undefined) this.#end(this.#resolve, undefined);
    else {
      taken.add(answer?.number);
      entryOf(spare, name, []).push(answer?.data);
      if ((this.isWanted || this.#isExpiring) && !this.#isOver) this.#takeSpare(name);
    }
  }

  #end(settle: (outcome: unknown) => void, outcome: unknown): void {
    if (this.#isOver) return;
    this.#isOver = true;
    waiting.get(this.name ?? "")?.delete(this);
    settle(outcome);
    this.#update();
  }
}

addWhenIdle(Wait.giveSpare);

/** As JSON, with whatever that would turn into null as text, so that the host can name it. */
function timeOf(given: unknown): unknown {
  if (given instanceof Date) return Number.isNaN(given.getTime()) ? "Invalid Date" : { at: given.getTime() };
  return given === null || (typeof given === "number" && Number.isFinite(given)) ? given : String(given).slice(0, 120);
}

function start(
  name: string | undefined,
  time: unknown,
  options: unknown,
  known: string[],
  links?: Links,
): Promise<unknown> {
  const { timeout = null, signal } = Object(options);
  const isObject = options === undefined || (typeof options === "object" && !(options instanceof Date));
  const stray = isObject && Object.keys(options ?? {}).find((key) => !known.includes(key));
  const problem =
    !isObject || stray
      ? `the options must be an object, with any of ${known.join(", ")}${stray ? `, and no "${stray}"` : ""}`
      : signal !== undefined && typeof signal?.addEventListener !== "function" && '"signal" must be an AbortSignal';
  if (!problem) return new Wait(name, timeOf(name === undefined ? time : timeout), signal, links).promise;
  const error = new TypeError(`${name === undefined ? "sleep" : "waitFor"}(): ${problem}.`);
  return Promise.reject(Object.assign(error, { code: "E_INVALID_ARG" }));
}

export const sleep = (time: unknown, options?: unknown): Promise<unknown> =>
  start(undefined, time, options, ["signal"]);

// No signal has that name, so the host says what a name must be.
export const waitFor = (name: unknown, options: unknown, links: Links | undefined): Promise<unknown> =>
  start(typeof name === "string" ? name.slice(0, 200) : "?", null, options, ["timeout", "signal"], links);
