import { FEATURE_GLOBALS } from "../protocol/features.ts";
import { defineBuiltIns } from "./built-ins.ts";
import { makeConsole } from "./console.ts";
import { fail } from "./ending.ts";
import { BindingError, CapabilityDeniedError } from "./errors.ts";
import { apply, defineGlobal } from "./host.ts";
import { defineFeatureGlobals, defineLazyGlobal, feature } from "./lazy.ts";
import { inContext, startTimer, stopTimer } from "./pending.ts";

const settled = Promise.resolve();
const { then } = Promise.prototype;

function bound(callback: unknown, args: unknown[]): () => void {
  if (typeof callback !== "function") throw new TypeError('The "callback" argument must be a function.');
  return () => apply(callback, undefined, args);
}

const scheduling = {
  setTimeout: (callback: unknown, delay: unknown, ...args: unknown[]) => startTimer(bound(callback, args), delay, {}),
  setInterval: (callback: unknown, delay: unknown, ...args: unknown[]) =>
    startTimer(bound(callback, args), delay, { repeat: true }),
  clearTimeout: (id: unknown) => stopTimer(id),
  clearInterval: (id: unknown) => stopTimer(id),
  queueMicrotask(callback: unknown): void {
    const run = inContext(bound(callback, []));
    const guarded = (): void => {
      try {
        run();
      } catch (error) {
        fail(error);
      }
    };
    apply(then, settled, [guarded]);
  },
};

export function defineGlobals(): void {
  const always = { ...scheduling, BindingError, CapabilityDeniedError, self: globalThis };
  for (const [name, value] of Object.entries(always)) defineGlobal(name, value);
  defineLazyGlobal("console", makeConsole);
  defineBuiltIns();
  defineFeatureGlobals(FEATURE_GLOBALS);
  defineLazyGlobal("scriptyard", () => {
    const members = [feature("result"), feature("services").services].map(Object.getOwnPropertyDescriptors);
    const { __esModule, ...offered } = Object.assign({}, ...members);
    return Object.freeze(Object.defineProperties({}, offered));
  });
}
