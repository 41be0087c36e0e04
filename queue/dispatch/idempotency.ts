// How an Idempotency-Key makes a repeated request get the first one's executions.
//
// Looking the key up first would cost every request a read. Instead, the statement that first writes an execution's row
// also takes its key, and writes nothing if the key is taken. So a repeat may start to run, but it is stopped before it
// has a row, an audit entry or a side effect. Only then is the key looked up.

import { ApiError } from "../../core/errors.ts";
import { type Execution, type Idempotency, isLarge } from "../../core/execution.ts";
import type { Sql } from "../../db/database.ts";
import { claimOf, findIdempotencyKey, takeIdempotencyKey } from "../../db/executions/idempotency.ts";

/**
 * Thrown when an execution's row turns out not to be ours to write: the request is a repeat, another process has
 * written the row, or it has been cancelled. Nothing more may be done for that execution.
 */
export class Superseded extends Error {}

export const KEY_REUSED = new ApiError(
  "conflict",
  "This Idempotency-Key was used for a different request. Use a new key for each.",
);

/** Returns the executions of the earlier request with this key, if there was one. Throws if that request was different. */
export async function findEarlier(
  sql: Sql,
  tenantId: string,
  idempotency: Idempotency | undefined,
  hasLostKey = true,
): Promise<string[] | undefined> {
  const earlier = idempotency && (await findIdempotencyKey(sql, tenantId, idempotency.key));
  if (earlier && earlier.fingerprint !== idempotency.fingerprint) throw KEY_REUSED;
  // A delivery that was refused for another reason must not pass for a repeat of one that failed.
  return earlier?.isFree && !hasLostKey ? undefined : earlier?.executionIds;
}

/** The keys for a statement that inserts small rows of many tenants. */
export function claimsOf(rows: Execution[]): object[] {
  const claims: object[] = [];
  for (const { tenantId, idempotency, id } of rows) if (idempotency) claims.push(claimOf(tenantId, idempotency, [id]));
  return claims;
}

/**
 * For a batch or a large row: takes the key as the last step of the transaction that has inserted the rows. A statement
 * that all tenants share may be waiting for the same key, so the key must not stay locked during a slow insert.
 */
export async function takeKeyLast(sql: Sql, tenantId: string, idempotency: Idempotency, ids: string[]): Promise<void> {
  if (!(await takeIdempotencyKey(sql, claimOf(tenantId, idempotency, ids)))) throw new Superseded();
}

/**
 * Whether the row goes through `takeKeyLast`. It must then be inserted while it is still running, because a finished
 * row locks its tenant's usage, and that lock must not be held while the transaction waits for the key.
 */
export const takesKeyLast = (row: Execution): boolean => row.idempotency !== undefined && isLarge(row);

/** Until such a row is written, its run may be a repeat, which must leave no trace anywhere. */
export const mayBeRepeat = (row: Execution): boolean => row.idempotency !== undefined;
