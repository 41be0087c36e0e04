// All that a feature may use of the core.

export { replaceBuiltIn } from "./corrections.ts";
export { checkBeforeSuccess, fail, succeedWith } from "./ending.ts";
export { describeThrown, framesOf } from "./errors.ts";
export { ask, callBuiltin, defineGlobal, log, mayRefuse, prepared, randomBytes, timeOrigin } from "./host.ts";
export { enqueueJob } from "./jobs.ts";
export { feature, loadedFeature } from "./lazy.ts";
export {
  addWhenIdle,
  type CallKind,
  call,
  callNow,
  inContext,
  isEnding,
  isWaiting,
  setContextBinder,
  setTimerQuiet,
  startTimer,
  stopTimer,
  withdraw,
} from "./pending.ts";
export { decode, encode, encodeForError } from "./values.ts";
