// A run passes its metadata on to all that it starts, so that an erasure finds whatever came of one request.

import type { Execution, Trigger } from "./execution.ts";

/** What goes from a run or a request to a message or an event, and from there to the runs that those start. */
export type Inheritance = Pick<Execution, "metadata" | "trace">;

/** The service adds these to say what started one run, which is not true of the runs after it. */
const OWN_NAMES: Partial<Record<Trigger, string[]>> = {
  queue: ["queue", "message_id", "attempt"],
  topic: ["topic", "event_id"],
  schedule: ["schedule", "scheduled_at"],
};

export function inheritedMetadata({ trigger, metadata }: Pick<Execution, "trigger" | "metadata">): string | null {
  const own = OWN_NAMES[trigger];
  if (!own || metadata === null) return metadata;
  const kept = Object.entries(JSON.parse(metadata)).filter(([name]) => !own.includes(name));
  return kept.length > 0 ? JSON.stringify(Object.fromEntries(kept)) : null;
}

export const withOwnMetadata = (inherited: string | null, own: Record<string, string>): string =>
  JSON.stringify({ ...JSON.parse(inherited ?? "{}"), ...own });

export const tagOf = (pair: [string, string]): string => JSON.stringify(pair);

/** Metadata's pairs, each as JSON text. That is how they are stored for searching. */
export const tagsOf = (metadata: string | null): string[] | undefined =>
  metadata === null ? undefined : Object.entries<string>(JSON.parse(metadata)).map(tagOf);
