// Timers as Node's objects. They turn into their ids wherever a number is wanted.

import { feature, setTimerQuiet, startTimer, stopTimer } from "../core/bridge.ts";
import { requireFunction } from "../node/shared/errors.ts";

class Timeout {
  readonly #start: () => number;
  #id: number;
  #hasRef = true;
  #isClosed = false;

  constructor(callback: unknown, delay: unknown, args: unknown[], repeat: boolean) {
    const run = requireFunction(callback, "callback");
    this.#start = () => startTimer(() => run.apply(this, args), delay, { repeat, quiet: !this.#hasRef });
    this.#id = this.#start();
  }

  ref(): this {
    return this.#setRef(true);
  }

  /** It is then dropped without a warning when the run ends. */
  unref(): this {
    return this.#setRef(false);
  }

  hasRef(): boolean {
    return this.#hasRef;
  }

  refresh(): this {
    stopTimer(this.#id);
    if (!this.#isClosed) this.#id = this.#start();
    return this;
  }

  close(): this {
    this.#isClosed = true;
    return this.refresh();
  }

  [Symbol.toPrimitive](): number {
    return this.#id;
  }

  toJSON(): number {
    return this.#id;
  }

  #setRef(hasRef: boolean): this {
    this.#hasRef = hasRef;
    setTimerQuiet(this.#id, !hasRef);
    return this;
  }
}

export const setTimeout = (callback: unknown, delay: unknown, ...args: unknown[]): Timeout =>
  new Timeout(callback, delay, args, false);

export const setInterval = (callback: unknown, delay: unknown, ...args: unknown[]): Timeout =>
  new Timeout(callback, delay, args, true);

export const clearTimeout = (timer: unknown): void =>
  void (timer instanceof Timeout ? timer.close() : stopTimer(timer));

export const clearInterval = (timer: unknown): void => clearTimeout(timer);

Object.defineProperty(setTimeout, Symbol.for("nodejs.util.promisify.custom"), {
  get: () => feature<{ promises: { setTimeout: unknown } }>("node:timers").promises.setTimeout,
});
