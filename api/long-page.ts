import { throttle } from "../core/concurrency/throttle.ts";
import { writeJson } from "../core/json.ts";
import { MB } from "../core/limits.ts";
import type { Page } from "../db/page.ts";
import { inPieces } from "./paced-body.ts";
import type { Reply, Request } from "./route.ts";

const ROWS_IN_A_PART = 16;

type Load<T> = (part: Page) => Promise<T[]>;

async function* partsOf<T extends { id: string }>(
  { tenantId, query }: Request<unknown, Page, never>,
  load: Load<T>,
  show: (row: T) => unknown,
): AsyncGenerator<string> {
  for (let { cursor, limit: left } = query, before = '{"data":['; ; before = ",") {
    const limit = Math.min(left, ROWS_IN_A_PART);
    const rows = await load({ cursor, limit });
    await throttle.yield(tenantId);
    const items = rows.slice(0, limit).map((row) => writeJson(show(row)));
    if (items.length > 0 || before !== ",") yield before + items.join(",");
    cursor = rows.length > limit ? rows[limit - 1]?.id : undefined;
    left -= limit;
    if (left === 0 || cursor === undefined) return yield `],"next_cursor":${JSON.stringify(cursor ?? null)}}`;
  }
}

/** As `page`, for rows that may be large. They are read a few at a time, and a long answer is sent as it is read. */
export async function longPage<T extends { id: string }>(
  request: Request<unknown, Page, never>,
  load: Load<T>,
  show: (row: T) => unknown,
): Promise<Reply> {
  const parts = partsOf(request, load, show);
  let start = "";
  while (start.length < MB) {
    const { done, value } = await parts.next();
    if (done) return { status: 200, body: start };
    start += value;
  }
  async function* all(): AsyncGenerator<string> {
    yield* inPieces(request.tenantId, start);
    for await (const part of parts) yield* inPieces(request.tenantId, part);
  }
  return { status: 200, body: all() };
}
