// Timers as Node's objects. They turn into their ids wherever a number is wanted.

import { defineGlobal, feature, setTimerQuiet, startTimer, stopTimer } from "../bridge.ts";
import type { AbortSignal } from "../web/abort.ts";
import type * as Scope from "../web/scope.ts";
import { abortError, requireFunction } from "./shared/errors.ts";

const { setImmediate, clearImmediate } = feature<typeof Scope>("scope");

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

const clear = (timer: unknown): void => void (timer instanceof Timeout ? timer.close() : stopTimer(timer));

const timers = {
  setTimeout: (callback: unknown, delay: unknown, ...args: unknown[]) => new Timeout(callback, delay, args, false),
  setInterval: (callback: unknown, delay: unknown, ...args: unknown[]) => new Timeout(callback, delay, args, true),
  clearTimeout: clear,
  clearInterval: clear,
};

/** Before the program runs, and its app's bindings are defined. */
export function replaceGlobals(): void {
  for (const [name, value] of Object.entries(timers)) defineGlobal(name, value);
}

type Options = { signal?: AbortSignal };

function after(start: (done: () => void) => () => void, value: unknown, { signal }: Options = {}): Promise<unknown> {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) throw abortError(signal.reason);
    const onAbort = (): void => {
      cancel();
      reject(abortError(signal?.reason));
    };
    const cancel = start(() => {
      signal?.removeEventListener("abort", onAbort);
      resolve(value);
    });
    signal?.addEventListener("abort", onAbort);
  });
}

const wait = (delay?: unknown, value?: unknown, options?: Options): Promise<unknown> =>
  after((done) => stopTimer.bind(null, startTimer(done, delay, {})), value, options);
const pause = (value?: unknown, options?: Options): Promise<unknown> =>
  after((done) => clearImmediate.bind(null, setImmediate(done)), value, options);

export const promises = {
  setTimeout: wait,
  setImmediate: pause,
  async *setInterval(delay?: unknown, value?: unknown, options?: Options): AsyncGenerator<unknown> {
    for (;;) yield await wait(delay, value, options);
  },
  scheduler: { wait: (delay: unknown, options?: Options) => wait(delay, undefined, options), yield: () => pause() },
};

export default { ...timers, setImmediate, clearImmediate, promises };
