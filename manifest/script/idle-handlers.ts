import type { Problem } from "../../core/errors.ts";
import { findEvent } from "../app/events.ts";
import type { AppManifest } from "../app/format.ts";
import { getOwn, indexById } from "../checking/json.ts";
import { type Place, quote, Report } from "../checking/report.ts";
import { didYouMean } from "../checking/spelling.ts";
import { fillsOf } from "./fills.ts";
import type { ScriptManifest } from "./format.ts";

/**
 * Warnings of handlers that nothing can call, and that no failed run would ever point to.
 * `registered` has the key of each that the top level registers, such as `hook:save` or `event:paid`.
 */
export function idleHandlers(registered: string[], script: ScriptManifest, app: AppManifest): Problem[] {
  const report = new Report();
  const files = report.root.at("files");
  const events = indexById(app.events);

  function checkPhaseless(hook: string, place: Place): void {
    const [phase] = getOwn(app.hooks, hook)?.phases ?? [];
    if (phase) place.warn(`a handler of ${quote(hook)} needs a phase to be called, as in hooks.${hook}.${phase}(fn)`);
  }

  for (const key of registered) {
    const name = key.slice(key.indexOf(":") + 1);
    if (key.startsWith("hook:")) checkPhaseless(name, files);
    else if (key.startsWith("event:") && !findEvent(app, name))
      files.warn(() => `the app has no event ${quote(name)} to listen for${didYouMean(name, events.keys(), 3)}`);
  }
  for (const { kind, slot, path } of fillsOf(script))
    if (kind === "handler") checkPhaseless(slot, report.root.at(...path));
  return report.warnings.list();
}
