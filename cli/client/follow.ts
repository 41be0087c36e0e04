import { setTimeout as sleep } from "node:timers/promises";
import { isFinal } from "../../core/execution.ts";
import type { RequestOptions, Schemas } from "../../sdk/index.ts";
import { asFailure, EXIT, exitCodeOf } from "../failure.ts";
import { warn } from "../terminal/output.ts";
import { type Client, ifFound } from "./connect.ts";
import { take, WHOLE_PAGES } from "./listing.ts";

export type Filter = NonNullable<RequestOptions<"GET", "/executions">["query"]>;
type Execution = Schemas["Execution"];
type Listed = Schemas["ListedExecution"];

const POLL_MS = 500;
/** An execution that skips the queue is written after it began, so each look goes back over the last. */
const OVERLAP_MS = 5_000;
const ROWS_PER_LOOK = 2_500;
/** Unfinished executions that are asked after in one look, once they have dropped out of the list. */
const STRAGGLERS_PER_LOOK = 20;

const isOver = ({ status }: Execution): boolean => isFinal(status);

async function whole(client: Client, { abridged, ...row }: Listed): Promise<Execution> {
  return (abridged && (await ifFound(client.request("GET", "/executions/{id}", { params: { id: row.id } })))) || row;
}

/** The latest executions, oldest first. */
export async function* recent(client: Client, filter: Filter, count: number): AsyncGenerator<Execution> {
  const query = { ...filter, limit: Math.min(count, WHOLE_PAGES.limit) };
  for (const row of (await take(client.paginate("/executions", { query }), count)).reverse()) yield whole(client, row);
}

/** The last `count` executions, and then each further one as it ends. It outlasts a restart of the service. */
export async function* follow(client: Client, filter: Filter, count: number): AsyncGenerator<Execution> {
  // One that is still running does not have its last status yet.
  const { status, ...anyStatus } = filter;
  const seen = new Map<string, number>();
  const unfinished = new Set<string>();
  let newestMs = 0;

  async function look(): Promise<Execution[]> {
    const since = newestMs > 0 ? new Date(newestMs - OVERLAP_MS).toISOString() : filter.since;
    const query = { ...anyStatus, ...WHOLE_PAGES, ...(since && { since }) };
    const rows = (await take(client.paginate("/executions", { query }), ROWS_PER_LOOK)).reverse();
    if (rows.length === ROWS_PER_LOOK && !seen.has(rows[0]?.id ?? "") && seen.size > 0)
      warn("Executions come faster than they can be shown, and some were skipped. Name a script to see fewer.");
    const listed = new Set(rows.map(({ id }) => id));
    const found: Execution[] = [];
    for (const id of [...unfinished].filter((each) => !listed.has(each)).slice(0, STRAGGLERS_PER_LOOK)) {
      const row = await ifFound(client.request("GET", "/executions/{id}", { params: { id } }));
      if (row) found.push(row);
      else unfinished.delete(id);
    }
    for (const row of rows) if (!seen.has(row.id)) found.push(isOver(row) ? await whole(client, row) : row);
    return found;
  }

  function isNewlyOver(row: Execution): boolean {
    const createdMs = Date.parse(row.created_at);
    newestMs = Math.max(newestMs, createdMs);
    // Put back at the end, so that each gets its turn.
    unfinished.delete(row.id);
    if (!isOver(row)) unfinished.add(row.id);
    else seen.set(row.id, createdMs);
    return isOver(row) && row.status === (status ?? row.status);
  }

  // What is there already sets the mark, and only the last of it is shown.
  for await (const row of recent(client, anyStatus, 1)) newestMs = Date.parse(row.created_at);
  if (newestMs > 0) for (const row of await look()) isNewlyOver(row);
  for await (const row of recent(client, filter, count)) if (isNewlyOver(row)) yield row;

  for (let isDown = false; ; await sleep(POLL_MS)) {
    try {
      for (const row of await look()) if (isNewlyOver(row)) yield row;
      for (const [id, createdMs] of seen) if (createdMs < newestMs - 2 * OVERLAP_MS) seen.delete(id);
      isDown = false;
    } catch (error) {
      const failure = asFailure(error);
      if (exitCodeOf(failure) !== EXIT.unreachable && failure.code !== "rate_limited") throw failure;
      if (!isDown) warn("The service is not answering. Still trying.");
      isDown = true;
    }
  }
}
