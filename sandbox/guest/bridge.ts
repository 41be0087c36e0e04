// All that a feature may use of the core.

export { checkBeforeSuccess, fail, succeed, succeedWith } from "./ending.ts";
export { describeThrown } from "./errors.ts";
export { ask, borrow, defineGlobal, log, prepared, randomBytes, timeOrigin } from "./host.ts";
export { defineFeatureGlobals, feature, loadedFeature } from "./lazy.ts";
export {
  addWhenIdle,
  call,
  callNow,
  inContext,
  isWaiting,
  setContextBinder,
  setTimerQuiet,
  startTimer,
  stopTimer,
  withdraw,
} from "./pending.ts";
export { decode, encode } from "./values.ts";
