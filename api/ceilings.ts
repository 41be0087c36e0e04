import type { Problem } from "../core/errors.ts";
import { RUN_LIMIT_NAMES, type RunLimits } from "../core/limits.ts";

/** A warning for each limit that a manifest states above the tenant's ceiling. Runs get the ceiling. */
export function loweredLimits(stated: Partial<RunLimits> | undefined, ceilings: RunLimits, path = "limits"): Problem[] {
  return RUN_LIMIT_NAMES.flatMap((name) => {
    const ceiling = ceilings[name];
    const isOver = ceiling !== null && (stated?.[name] ?? 0) > ceiling;
    return isOver ? [{ path: `${path}.${name}`, message: `is lowered to this tenant's ceiling of ${ceiling}` }] : [];
  });
}
