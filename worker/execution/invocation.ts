// Works out which function a run calls, and which grants it needs before it may start.

import { draftAsksFor } from "../../catalog/drafts.ts";
import { fillsFor } from "../../catalog/participants.ts";
import { declarationOf, type Plan } from "../../catalog/plan.ts";
import { topicNeed } from "../../catalog/receivers.ts";
import { findHeld, type Need } from "../../catalog/rights.ts";
import { handlerKey, type Spec } from "../../core/execution.ts";
import { getOwn } from "../../manifest/checking/json.ts";
import type { Invocation } from "../../sandbox/protocol/guest.ts";
import { EVAL } from "./variants.ts";

export function invocationOf({ target, export: name, spread, http }: Spec, { version, draft }: Plan): Invocation {
  if (http) return { kind: "http", isAwaited: http.mode === "wait", streams: http.streams };
  if (target?.kind === "fragment") return { kind: "fragment", id: target.name, lifecycle: target.lifecycle };
  if (target) {
    // Only a deploy finds out what a script exports, so a draft is taken to export what it is called for.
    const filling = version ?? (draft && { manifest: draft.manifest, exports: [target.name] });
    const exports = filling ? fillsFor(filling, target).map((fill) => fill.handler) : [];
    return { kind: "handlers", target: handlerKey(target), exports };
  }
  return name === undefined && !spread
    ? { kind: "main" }
    : { kind: "export", name: name ?? "default", spread: spread === true };
}

export interface Precondition {
  /** `name` goes into the audit log, and `what` starts the message of a denial. */
  name: string;
  what: string;
  need: Need;
}

export const EVAL_USE: Precondition = { name: "eval", what: "eval()", need: EVAL };

/** `react-dom/server` is gated as `react-dom`. */
const packageOf = (specifier: string): string => specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");

/** A snapshot holds no permissions, so these are checked before every run. */
export function preconditionsOf(spec: Spec, plan: Plan, invocation: Invocation, libraries: string[]): Precondition[] {
  const { app, draft } = plan;
  const version = plan.version ?? draft;
  const found: Precondition[] = [];
  const add = (kind: string, name: string, capability: string | undefined): void => {
    if (capability !== undefined)
      found.push({ name: `${kind} ${name}`, what: `The ${kind} "${name}"`, need: { capability } });
  };
  // These gates guard what a script is called with. A draft is called with its own caller's input, so it need only ask.
  const addEntry: typeof add = (kind, name, capability) => {
    if (capability !== undefined && !draftAsksFor(draft, capability)) add(kind, name, capability);
  };
  // This is listed only so that it is audited. Without the grant the run still starts, but has no `eval`.
  if (plan.rights.held.length > 0 && findHeld(plan.rights, EVAL)) found.push(EVAL_USE);
  for (const specifier of libraries) {
    add("import", specifier, getOwn(app?.manifest.libraries ?? {}, packageOf(specifier))?.capability);
  }
  if (app && spec.target)
    addEntry(spec.target.kind, spec.target.name, declarationOf(app, spec.target, version)?.capability);

  if (spec.caller === "topic" && spec.origin !== undefined) {
    const topic = spec.origin;
    found.push({ name: `topic ${topic}`, what: `Receiving "${topic}"`, need: topicNeed("receive", topic) });
  }

  const entry = version?.manifest.entry;
  if (typeof entry !== "object" || Array.isArray(entry) || !entry.exports) return found;
  const called = invocation.kind === "handlers" ? invocation.exports : spec.target ? [] : [spec.export ?? "default"];
  for (const name of called) addEntry("export", name, getOwn(entry.exports, name)?.capability);
  return found;
}
