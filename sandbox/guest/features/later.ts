// What a program of platform 2 has beyond the first release's.

import { LATER_GLOBALS } from "../../protocol/features.ts";
import type { Preparation } from "../../protocol/guest.ts";
import { defineFeatureGlobals, feature } from "../bridge.ts";
import type * as Timers from "../node/timers.ts";

export function install({ features }: Preparation): void {
  defineFeatureGlobals(LATER_GLOBALS, true);
  if (features.includes("node:timers")) feature<typeof Timers>("node:timers").replaceGlobals();
}

/** A CommonJS entry's `module.exports`, as a module's exports. An object of functions is those, and has no default. */
export function exportsOf(value: unknown): Record<string, unknown> {
  const members: Record<string, unknown> = Object(value) === value ? { ...(value as object) } : {};
  if (typeof value === "function" || typeof (value as { fetch?: unknown } | null)?.fetch === "function") {
    return { ...members, default: value };
  }
  const isTable = "default" in members || Object.values(members).some((member) => typeof member === "function");
  return isTable ? members : { default: value };
}
