import type { Cached } from "../../catalog/catalog.ts";
import { listPurges, type Purge } from "../../db/scripts/cache.ts";

/** A tenant's latest, newest first. A purge is a change like any other, so no process answers from before it. */
export const PURGES: Cached<Purge[]> = {
  name: "purges",
  load: listPurges,
  bytes: (purges) => purges.reduce((sum, { tags }) => sum + 100 + 2 * (tags?.join().length ?? 0), 0),
};

export interface Purgeable {
  script: string | null;
  /** Unknown while its run is under way. */
  tags: string[] | undefined;
  /** The number of the last purge that it is known to have outlasted, or that came before its run. */
  purge: number;
}

export const latestOf = (purges: Purge[]): number => purges[0]?.number ?? 0;

export function isPurged(entry: Purgeable, purges: Purge[]): boolean {
  const missed = latestOf(purges) - entry.purge;
  if (missed <= 0) return false;
  const hits = ({ script, tags }: Purge): boolean =>
    (script ?? entry.script) === entry.script &&
    (!tags || !entry.tags || tags.some((tag) => entry.tags?.includes(tag)));
  // One that is no longer listed may have been meant for it.
  if (missed > purges.length || purges.slice(0, missed).some(hits)) return true;
  entry.purge += missed;
  return false;
}
