import { NOTE_LOADING } from "../../core/script/packages.ts";
import { FEATURE_GLOBALS } from "../../sandbox/protocol/features.ts";
import { Ask } from "../../sandbox/protocol/guest.ts";
import { defineBuiltIns } from "./built-ins.ts";
import { makeConsole } from "./console.ts";
import { BindingError, CapabilityDeniedError } from "./errors.ts";
import { ask, defineGlobal, defineProperty } from "./host.ts";
import { enqueueJob } from "./jobs.ts";
import { defineFeatureGlobals, defineLazyGlobal, feature } from "./lazy.ts";
import { inContext, watchRaces } from "./pending.ts";

function queueMicrotask(callback: unknown): void {
  if (typeof callback !== "function") throw new TypeError('The "callback" argument must be a function.');
  enqueueJob(inContext(() => callback()));
}

/** A package that throws never says that it has ended, so the note lasts only until the next promise job. */
function noteLoading(name?: string): void {
  ask(Ask.loading, name);
  if (name) enqueueJob(() => noteLoading());
}

export function defineGlobals(): void {
  defineProperty(globalThis, NOTE_LOADING, { value: noteLoading });
  const always = { queueMicrotask, BindingError, CapabilityDeniedError, self: globalThis };
  for (const [name, value] of Object.entries(always)) defineGlobal(name, value);
  defineLazyGlobal("console", makeConsole);
  defineBuiltIns();
  watchRaces();
  defineFeatureGlobals(FEATURE_GLOBALS);
  defineLazyGlobal("scriptyard", () => {
    const members = [feature("result"), feature("services").services].map(Object.getOwnPropertyDescriptors);
    const { __esModule, ...offered } = Object.assign({}, ...members);
    return Object.freeze(Object.defineProperties({}, offered));
  });
}
