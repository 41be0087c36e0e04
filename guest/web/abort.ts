import { feature, startTimer } from "../core/bridge.ts";
import type * as Events from "./event-target.ts";
import { defineInterface, domException, typeError } from "./shared/interface.ts";

const { Event, EventTarget, defineHandler, fire } = feature<typeof Events>("event-target");

/** Only this file can make a signal, or abort one. */
const KEY = Symbol();
let abort: (signal: AbortSignal, reason: unknown) => void;

export class AbortSignal extends EventTarget {
  #isAborted = false;
  #reason: unknown;
  /** The signals that `any` made from this one. */
  #followers: AbortSignal[] = [];

  static {
    abort = (signal, reason) => {
      if (signal.#isAborted) return;
      const cause = reason === undefined ? domException("This operation was aborted", "AbortError") : reason;
      // All of them are aborted before any listener runs.
      const reached = new Set([signal]);
      for (const next of reached) {
        next.#isAborted = true;
        next.#reason = cause;
        for (const follower of next.#followers) if (!follower.#isAborted) reached.add(follower);
        next.#followers = [];
      }
      for (const next of reached) fire(next, new Event("abort"));
    };
  }

  static abort(reason?: unknown): AbortSignal {
    const signal = new AbortSignal(KEY);
    abort(signal, reason);
    return signal;
  }

  static timeout(delay: unknown): AbortSignal {
    if (typeof delay !== "number") throw typeError('The "delay" argument must be a number.', "ERR_INVALID_ARG_TYPE");
    if (!(delay >= 0 && delay < 2 ** 32)) throw new RangeError(`The value of "delay" is out of range: ${delay}`);
    const signal = new AbortSignal(KEY);
    const expire = (): void => abort(signal, domException("The operation was aborted due to timeout", "TimeoutError"));
    startTimer(expire, Math.min(delay, 2 ** 31 - 1), { quiet: true });
    return signal;
  }

  static any(signals: Iterable<AbortSignal>): AbortSignal {
    const sources = [...signals];
    if (!sources.every((source) => source instanceof AbortSignal)) {
      throw typeError('The "signals" argument must be a list of AbortSignals.', "ERR_INVALID_ARG_TYPE");
    }
    const aborted = sources.find((source) => source.#isAborted);
    if (aborted) return AbortSignal.abort(aborted.#reason);
    const signal = new AbortSignal(KEY);
    for (const source of sources) source.#followers.push(signal);
    return signal;
  }

  constructor(key?: symbol) {
    if (key !== KEY) throw typeError("Illegal constructor", "ERR_ILLEGAL_CONSTRUCTOR");
    super();
  }

  get aborted(): boolean {
    return this.#isAborted;
  }

  get reason(): unknown {
    return this.#reason;
  }

  throwIfAborted(): void {
    if (this.#isAborted) throw this.#reason;
  }
}

export class AbortController {
  readonly #signal = new AbortSignal(KEY);

  get signal(): AbortSignal {
    return this.#signal;
  }

  abort(reason?: unknown): void {
    abort(this.#signal, reason);
  }
}

defineHandler(AbortSignal.prototype, "abort");
defineInterface(AbortSignal, "AbortSignal", ["aborted"]);
defineInterface(AbortController, "AbortController", ["signal"]);
