// `sleep` and `waitFor`. A parked run is woken by doing again what it did, so the calls made here are a stored format.

import { SLEEP, WAIT_FOR } from "../../sandbox/protocol/guest.ts";
import { addWhenIdle, call, withdraw } from "../core/bridge.ts";
import { follow, racesLost } from "./waits/races.ts";

interface Answer {
  data?: unknown;
  withdrawn?: true;
  until?: number | null;
}

interface Abortion {
  aborted: boolean;
  reason: unknown;
  addEventListener(type: "abort", listener: () => void): void;
}

/** By name: signals that came for a wait just as it was withdrawn, and the waits that have not ended. */
const spare = new Map<string, unknown[]>();
const waiting = new Map<string, Set<Wait>>();

function entryOf<T>(map: Map<string, T>, name: string, empty: T): T {
  if (!map.has(name)) map.set(name, empty);
  return map.get(name) as T;
}

class Wait {
  readonly promise: Promise<unknown>;
  readonly round = racesLost();
  isWanted = true;
  readonly #name: string | undefined;
  #time: unknown;
  #callId: number | undefined;
  #isOver = false;
  #resolve!: (value: unknown) => void;
  #reject!: (reason: unknown) => void;

  constructor(name: string | undefined, time: unknown, abort: Abortion | undefined) {
    this.#name = name;
    this.#time = time;
    const promise = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    this.promise = follow(promise, (isWanted) => {
      this.isWanted = isWanted;
      this.#update();
    });
    if (name !== undefined) entryOf(waiting, name, new Set()).add(this);
    abort?.addEventListener("abort", () => this.#end(this.#reject, abort.reason));
    if (abort?.aborted) this.#end(this.#reject, abort.reason);
    this.#update();
  }

  #update(): void {
    if (this.#isOver || !this.isWanted) {
      if (this.#callId !== undefined) withdraw(this.#callId);
    } else if (this.#callId === undefined && !spare.has(this.#name ?? "")) this.#ask();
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
    const name = this.#name;
    // An earlier wait may be inside an async function that has lost a race, which nothing shows. This one goes first.
    const overtakes =
      name !== undefined && [...(waiting.get(name) ?? [])].some((wait) => wait.isWanted && wait.round < this.round);
    const args = name === undefined ? [this.#time] : overtakes ? [name, this.#time, this.round] : [name, this.#time];
    const onStart = (_: unknown, id: number): void => {
      this.#callId = id;
    };
    const asked = call(name === undefined ? SLEEP : WAIT_FOR, args, { kind: "open-ended call", onStart });
    asked.then(
      (answer) => this.#hear(answer as Answer | null),
      (error) => {
        this.#callId = undefined;
        this.#end(this.#reject, error);
      },
    );
  }

  #hear(answer: Answer | null): void {
    const name = this.#name;
    this.#callId = undefined;
    if (answer?.withdrawn) {
      this.#time = answer.until === null ? null : { at: answer.until };
      this.#update();
    } else if (name === undefined) this.#end(this.#resolve, undefined);
    else {
      entryOf(spare, name, []).push(answer?.data);
      if (this.isWanted && !this.#isOver) this.#takeSpare(name);
    }
  }

  #end(settle: (outcome: unknown) => void, outcome: unknown): void {
    if (this.#isOver) return;
    this.#isOver = true;
    waiting.get(this.#name ?? "")?.delete(this);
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

function start(name: string | undefined, time: unknown, options: unknown, known: string[]): Promise<unknown> {
  const { timeout = null, signal } = Object(options);
  const isObject = options === undefined || (typeof options === "object" && !(options instanceof Date));
  const stray = isObject && Object.keys(options ?? {}).find((key) => !known.includes(key));
  const problem =
    !isObject || stray
      ? `the options must be an object, with any of ${known.join(", ")}${stray ? `, and no "${stray}"` : ""}`
      : signal !== undefined && typeof signal?.addEventListener !== "function" && '"signal" must be an AbortSignal';
  if (!problem) return new Wait(name, timeOf(name === undefined ? time : timeout), signal).promise;
  const error = new TypeError(`${name === undefined ? "sleep" : "waitFor"}(): ${problem}.`);
  return Promise.reject(Object.assign(error, { code: "E_INVALID_ARG" }));
}

export const sleep = (time: unknown, options?: unknown): Promise<unknown> =>
  start(undefined, time, options, ["signal"]);

// No signal has that name, so the host says what a name must be.
export const waitFor = (name: unknown, options?: unknown): Promise<unknown> =>
  start(typeof name === "string" ? name.slice(0, 200) : "?", null, options, ["timeout", "signal"]);
