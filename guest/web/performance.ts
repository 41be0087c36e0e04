import { timeOrigin } from "../core/bridge.ts";

let origin: number | undefined;
let latestMs = 0;

export const performance = {
  get timeOrigin(): number {
    origin ??= timeOrigin();
    return origin;
  },
  /** From the recorded clock, so that a replay sees the same times. It never goes back, even if that clock does. */
  now(): number {
    latestMs = Math.max(latestMs, Date.now() - performance.timeOrigin);
    return latestMs;
  },
};
