// All that a feature may use of the core.

export { fail, succeed, succeedWith } from "./ending.ts";
export { describeThrown } from "./errors.ts";
export { ask, borrow, defineGlobal, log, randomBytes, timeOrigin } from "./host.ts";
export { feature } from "./lazy.ts";
export { call, callNow, startTimer, stopTimer } from "./pending.ts";
export { decode, encode } from "./values.ts";
