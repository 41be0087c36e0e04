import type { Tenant } from "../catalog/tenants.ts";
import { unavailable } from "../core/errors.ts";
import { ADMISSION } from "../core/limits.ts";

/** Made once, since past capacity most of the work is refusing. */
export const BEHIND = unavailable("This tenant's calls are arriving faster than they can be run. Try again shortly.");

interface Callers {
  count: number;
  /** Since when they have been too many, without falling to half of that. */
  overSinceMs: number | undefined;
}

/** Counts each tenant's requests that start work. A burst may wait its turn; a backlog that stands is not added to. */
export class Overload {
  readonly #tenants = new Map<string, Callers>();

  /** Throws the refusal. */
  enter({ id, limits }: Tenant): void {
    const callers = this.#tenants.get(id) ?? { count: 0, overSinceMs: undefined };
    const most = Math.max(limits.max_concurrency + ADMISSION.callers / 3, ADMISSION.callers);
    if (callers.count < most / 2) callers.overSinceMs = undefined;
    else if (callers.count >= most) {
      callers.overSinceMs ??= performance.now();
      if (performance.now() > callers.overSinceMs + ADMISSION.burstMs) throw BEHIND;
    }
    if (callers.count++ === 0) this.#tenants.set(id, callers);
  }

  leave({ id }: Tenant): void {
    const callers = this.#tenants.get(id);
    if (callers && --callers.count === 0) this.#tenants.delete(id);
  }
}
