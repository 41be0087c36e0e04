// Every change to something that people edit goes through here, so that it cannot undo someone else's.

import type { Problem } from "../../core/errors.ts";
import { writeJson } from "../../core/json.ts";
import type { CallOptions } from "../../sdk/index.ts";
import type { Flag } from "../command.ts";
import { Failure, misuse } from "../failure.ts";
import { indent, warn } from "../terminal/output.ts";
import { agrees, canAsk } from "../terminal/prompt.ts";
import { clipped } from "../terminal/table.ts";
import { ifFound } from "./connect.ts";

export interface GuardFlags {
  ifMatch?: string;
}

type Tagged = { etag: string };

export interface Edited<State> {
  /** For messages: `the queue orders`. */
  what: string;
  read(): Promise<State>;
  /** Its state, if the command has read that already. */
  seen?: State;
  /** The write takes something that was typed at a prompt, so a conflict asks before it throws that away. */
  isTyped?: boolean;
}

/** A shell eats an ETag's quotes, and the service does without them. */
export const bareEtag = ({ etag }: Tagged): string => etag.replace(/^(?:W\/)?"(.*)"$/, "$1");

function etagFlag(text: string): string {
  const bare = bareEtag({ etag: text });
  if (/^\w+$/.test(bare)) return bare;
  throw misuse("That is not an etag. A get or a list shows it, with --json.");
}

export const IF_MATCH: Flag = ["--if-match <etag>", "Only if it still has the etag that you have read", etagFlag];

/** What changes by itself, follows from the rest, or is too long to show. */
const UNSHOWN =
  /^(?:etag|id|name|created_at|revised_at|why_waiting|warnings|messages|next_runs|last_\w+|fields|effective|unlocks\w*|source|manifest)$/;

function changesOf(before: object | undefined, after: object): Problem[] {
  const shown = (value: unknown): string => clipped(writeJson(value ?? null), 200);
  return Object.entries(after).flatMap(([path, value]) => {
    const old = (before as Record<string, unknown> | undefined)?.[path];
    if (UNSHOWN.test(path) || writeJson(old ?? null) === writeJson(value)) return [];
    return { path, message: before ? `was ${shown(old)}, and is now ${shown(value)}` : `is now ${shown(value)}` };
  });
}

function conflict(what: string, verb: string, before: object | undefined, now: Tagged | undefined): Failure {
  const happened = `Someone has ${now ? verb : "deleted"} ${what} meanwhile, so nothing was written.`;
  if (!now) return new Failure("precondition_failed", happened);
  const advice = `To make your change all the same, run the command again with --if-match ${bareEtag(now)}`;
  return new Failure("precondition_failed", `${happened}\n${advice}`, changesOf(before, now));
}

/** Reads a thing, and has `write` change it on the condition that it is still as it was read, or still absent. */
export async function guarded<State extends Tagged, Answer>(
  { what, read, seen, isTyped }: Edited<State>,
  { ifMatch }: GuardFlags,
  write: (condition: CallOptions, before: State | undefined) => Promise<Answer>,
): Promise<Answer> {
  let before = seen ?? (await ifFound(read()));
  if (ifMatch !== undefined && ifMatch !== (before && bareEtag(before)))
    throw conflict(what, "changed", undefined, before);
  for (;;) {
    try {
      return await write(before ? { ifMatch: before.etag } : { ifNoneMatch: "*" }, before);
    } catch (error) {
      if ((error as { code?: string }).code !== "precondition_failed") throw error;
      const now = await ifFound(read());
      const failure = conflict(what, before ? "changed" : "made", before, now);
      if (!isTyped || !canAsk()) throw failure;
      const changes = (failure.details ?? []).map(({ path, message }) => indent(`${path}: ${message}`));
      warn([failure.message.split("\n")[0], ...changes].join("\n"));
      if (!(await agrees("Store what you have typed all the same?")))
        throw new Failure("cancelled", "Nothing was changed.");
      before = now;
    }
  }
}
