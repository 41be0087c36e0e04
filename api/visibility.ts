// Which executions a token may see, and what it is shown of them. A key sees all of its tenant's.

import { isDeepStrictEqual } from "node:util";
import type { Execution, ExecutionView } from "../core/execution.ts";
import { parseJson, rawEntries, rawItems } from "../core/json.ts";
import { subjectIdOf } from "../core/person.ts";
import { mayReach } from "./auth.ts";
import type { Caller } from "./caller.ts";

type Owned = Pick<Execution, "script" | "trigger" | "spec" | "person">;

/** By value, since a backend may write the same context with other spacing or in another order. */
const isSameContext = (a = "null", b = "null"): boolean => a === b || isDeepStrictEqual(parseJson(a), parseJson(b));

/**
 * A runner's token stands for one user, and its subject or its context says which. A token with neither must not see a
 * run that has one, or a visitor could read what a signed-in user did. Higher roles may list every execution anyway.
 */
export function maySee(caller: Caller, { script, trigger, spec, person }: Owned): boolean {
  if (!mayReach(caller, script)) return false;
  if (!caller.token || caller.role !== "runner") return true;
  // A replay repeats its original's result, but does not keep the context that says whose that is.
  if (trigger === "replay") return false;
  const { subjectId, context } = caller.token;
  if ((subjectId !== undefined || context === undefined) && subjectId !== subjectIdOf(person)) return false;
  return (subjectId !== undefined && context === undefined) || isSameContext(context, spec.context);
}

function withMember(objectText: string, name: string, change: (text: string) => string): string {
  const members = rawEntries(objectText).map(
    ([key, text]) => `${JSON.stringify(key)}:${key === name ? change(text) : text}`,
  );
  return `{${members.join(",")}}`;
}

const withoutFrame = (error: string): string => (error === "null" ? error : withMember(error, "frame", () => "null"));

/** An error's `frame` quotes source. A runner's token gets it only for inline code, which such a token sends itself. */
function mayReadFrames({ token, role }: Caller, { script, trigger }: ExecutionView): boolean {
  if (token?.scripts) return false;
  return role !== "runner" || (script === null && trigger !== "replay" && trigger !== "draft" && !token?.isForEmbed);
}

/** The execution as this caller is shown it. */
export function shownTo<View extends ExecutionView>(caller: Caller, view: View): View {
  if (!caller.token || view.error === null || mayReadFrames(caller, view)) return view;
  const shown = { ...view, error: withoutFrame(view.error) };
  // The value of a hook's or an event's execution is a list of its handlers' results, each with an error of its own.
  if (view.value !== null && (view.trigger === "hook" || view.trigger === "event"))
    shown.value = `[${rawItems(view.value).map((result) => withMember(result, "error", withoutFrame))}]`;
  return shown;
}
