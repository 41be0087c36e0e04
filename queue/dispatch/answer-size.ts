// Limits the size of the answer to a batch. A thousand results of a few megabytes each would not fit in memory.

import { ApiError } from "../../core/errors.ts";
import type { ExecutionView } from "../../core/execution.ts";
import { MB, REQUEST, RUN } from "../../core/limits.ts";
import type { Sql } from "../../db/database.ts";
import { resultBytes } from "../../db/executions/reads.ts";

/** A batch smaller than this cannot reach the limit. */
const MANY = REQUEST.answerBytes / (2 * RUN.resultBytes + RUN.logBytes);

function check(ids: string[], bytes: number): void {
  if (bytes <= REQUEST.answerBytes) return;
  const message = `The executions have run, but their results are over the limit of ${REQUEST.answerBytes / MB} MB for one answer. "details" says where to read each.`;
  const details = ids.map((id, index) => ({ path: `[${index}]`, message: `GET /executions/${id}` }));
  throw new ApiError("too_large", message, { details });
}

/** Checks results that are in Postgres, before they are read. */
export async function checkStoredSize(sql: Sql, tenantId: string, ids: string[]): Promise<void> {
  if (ids.length >= MANY) check(ids, await resultBytes(sql, tenantId, ids));
}

export function checkHeldSize(views: ExecutionView[]): ExecutionView[] {
  if (views.length < MANY) return views;
  const texts = views.flatMap(({ value, error, logs }) => [value, error, logs]);
  check(
    views.map(({ id }) => id),
    texts.reduce((sum, text) => sum + Buffer.byteLength(text ?? ""), 0),
  );
  return views;
}
