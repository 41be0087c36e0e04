// The global scope's small members.

import { addWhenIdle, describeThrown, inContext, isEnding, isWaiting, log, startTimer } from "../core/bridge.ts";
import { typeError } from "./shared/interface.ts";
import { unavailable } from "./shared/unavailable.ts";

export const global = globalThis;

export const navigator = {
  userAgent: "Scriptyard",
  language: "en-US",
  languages: ["en-US"],
  platform: "linux",
  hardwareConcurrency: 1,
};

/** As in a browser, it is logged and the run goes on. */
export function reportError(error: unknown): void {
  const { name, message, stack } = JSON.parse(describeThrown(error));
  log("error", () => `Uncaught ${name}: ${message}\n${stack}`.trimEnd());
}

export const WebSocket = unavailable("WebSocket", "Scripts open no sockets. Use fetch.");

/** After this many in a row, timers and calls get their turn and the run may end, or a loop that polls would never stop. */
const IN_A_ROW = 100;

const immediates = new Map<Immediate, () => void>();
let inARow = 0;

class Immediate {
  ref(): this {
    return this;
  }

  unref(): this {
    return this;
  }

  hasRef(): boolean {
    return true;
  }
}

// They need no timer, so a run does not leave its thread for them.
function runNext(): boolean {
  if (immediates.size === 0 || inARow > IN_A_ROW) return false;
  if ((isWaiting() || isEnding()) && ++inARow > IN_A_ROW) {
    const resume = (): void => {
      inARow = 0;
    };
    startTimer(resume, 1, {});
    return false;
  }
  const [immediate, run] = immediates.entries().next().value as [Immediate, () => void];
  immediates.delete(immediate);
  run();
  return true;
}

export function setImmediate(callback: unknown, ...args: unknown[]): Immediate {
  if (typeof callback !== "function")
    throw typeError('The "callback" argument must be a function.', "ERR_INVALID_ARG_TYPE");
  const immediate = new Immediate();
  immediates.set(
    immediate,
    inContext(() => callback(...args)),
  );
  addWhenIdle(runNext);
  return immediate;
}

export function clearImmediate(immediate: Immediate): void {
  immediates.delete(immediate);
}
