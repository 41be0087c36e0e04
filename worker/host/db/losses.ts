// What went with a session's earlier connection and cannot be restored. A statement that could depend on it is refused.

import type { CarriedSession } from "../../../core/record.ts";
import { queryError } from "./errors.ts";
import { codeOf, type Statement } from "./statement.ts";

export type Loss = NonNullable<CarriedSession["losses"]>[number];
export type Cause = Loss["cause"];

const WHEN: Record<Cause, string> = { park: "when the run was parked", connection: "when its connection was lost" };
/** What stands before a name that is being created anew. */
const CREATES =
  /^(prepare|declare|(create (or replace )?(global |local )?|select .* into )temp(orary)?( table| view| sequence)?) $/;

const discardsAll = ({ words }: Statement): boolean => words[0] === "discard" && words[1] === "all";

export function describeLoss({ kind, name, cause }: Loss): string {
  const when = WHEN[cause];
  if (kind === "transaction") return `the transaction was rolled back ${when}`;
  if (kind === "locks") return `the session's advisory locks were released ${when}`;
  if (kind === "settings") return `the session's settings could not be kept ${when}${name ? ` (${name})` : ""}`;
  return `the ${kind} ${JSON.stringify(name)} was dropped ${when}`;
}

function adviceFor({ kind }: Loss): string {
  if (kind === "transaction") return "Send ROLLBACK to go on";
  if (kind === "locks") return 'Send "select pg_advisory_unlock_all()" to go on without them';
  return kind === "settings"
    ? "Send DISCARD ALL to go on, and set them again"
    : "Create it again, without IF NOT EXISTS";
}

/** Whether the statement shows that the script knows of the loss. */
function settles({ kind, name }: Loss, statement: Statement, words: string[]): boolean {
  if (kind === "transaction") return statement.control === "rollback";
  if (discardsAll(statement)) return true;
  if (kind === "locks") return words.includes("pg_advisory_unlock_all");
  // Only records of format 2 lack a reason. They list no settings, so a script that sets one again is taken to know.
  if (kind === "settings") return name === undefined && words[0] === "set";
  const at = words.indexOf(name ?? "");
  return at > 0 && CREATES.test(`${words.slice(0, at).join(" ")} `);
}

/** Throws where the statement could depend on a loss. Otherwise gives the losses that remain after it. */
export function checkLosses(losses: Loss[], statement: Statement): Loss[] {
  if (losses.length === 0) return losses;
  const words = codeOf(statement).flatMap(({ kind, value }) => (kind === "text" ? [] : value));
  const remaining = losses.filter((loss) => !settles(loss, statement, words));
  const named = new Set(/^drop \w+ if exists /.test(words.join(" ")) ? [] : words);
  const isOfSession = ({ kind }: Loss): boolean => kind === "locks" || kind === "settings";
  const blocking =
    remaining.find(({ kind }) => kind === "transaction") ??
    remaining.find((loss) => (isOfSession(loss) ? statement.control !== "rollback" : named.has(loss.name ?? "")));
  if (blocking) throw queryError(`${describeLoss(blocking)}. ${adviceFor(blocking)}`, "E_INVALID_STATE");
  return remaining;
}
