import { type BatchLimits, batched, batchedBy } from "../../core/concurrency/batcher.ts";
import { charsOf, type Execution, type ExecutionView, LARGE_CHARS, type Status } from "../../core/execution.ts";
import { MB } from "../../core/limits.ts";
import { insertAudit, type SignedEntry } from "../../db/audit/entries.ts";
import { type Database, isUniqueViolation, type Sql } from "../../db/database.ts";
import { charsOfPieces } from "../../db/executions/pieces.ts";
import { findViews } from "../../db/executions/reads.ts";
import type { Ref } from "../../db/executions/ref.ts";
import {
  appendPieces,
  attemptKey,
  type Insertion,
  insertExecutions,
  type ResultUpdate,
  type Step,
  storeEarly,
  updateResults,
} from "../../db/executions/states.ts";
import { storeTags } from "../../db/scripts/cache.ts";
import { claimsOf, Superseded, takeKeyLast, takesKeyLast } from "./idempotency.ts";

/** Writes and reads executions. Concurrent calls share a statement, so that they wait for the disk only once. */
export interface ExecutionStore {
  /** Resolves to false if the row exists already, or another request has its idempotency key. */
  insert(insertion: Insertion): Promise<boolean>;
  /** These three resolve to nothing, or to false, if the execution has been taken away from this attempt. */
  updateResult(update: ResultUpdate): Promise<Status | undefined>;
  append(step: Step): Promise<boolean>;
  storeValue(row: Execution, value: string): Promise<boolean>;
  storeLogs(row: Execution, logs: string): Promise<unknown>;
  storeTags(row: Execution, tags: string[]): Promise<void>;
  audit(entries: SignedEntry[]): Promise<unknown>;
  view(ref: Ref): Promise<ExecutionView | undefined>;
}

/** Batches the small rows of all tenants together, and each tenant's large rows apart. */
function batchedBySize<T extends Step, R>(
  database: Database,
  send: (sql: Sql, items: T[]) => Promise<R[]>,
  options: Partial<BatchLimits<T>> = {},
): (item: T) => Promise<R> {
  const { sizeOf = ({ row, pieces }: T) => charsOf(row) + charsOfPieces(pieces) } = options;
  const limits = { items: 1_000, concurrency: 1, size: 2 * MB, ...options, sizeOf };
  const small = batched((items: T[]) => send(database, items), limits);
  const large = batchedBy((tenantId, items: T[]) => send(database.for(tenantId, "results"), items), limits);
  return (item) => (sizeOf(item) > LARGE_CHARS ? large(item.row.tenantId, item) : small(item));
}

// A row so seldom exists already that it is cheaper to retry each row alone than to pay for `on conflict` every time.
async function insertAll(sql: Sql, insertions: Insertion[]): Promise<boolean[]> {
  try {
    const repeats = await insertExecutions(sql, insertions, claimsOf(insertions.map(({ row }) => row)));
    return insertions.map(({ row }) => !repeats.includes(row.id));
  } catch (error) {
    if (!isUniqueViolation(error)) throw error;
    if (insertions.length === 1) return [false];
    const results: boolean[] = [];
    for (const insertion of insertions) results.push(...(await insertAll(sql, [insertion])));
    return results;
  }
}

async function insertThenTakeKey(database: Database, insertion: Insertion): Promise<boolean> {
  const { tenantId, id, idempotency } = insertion.row;
  try {
    await database.for(tenantId, "results").transaction(async (sql) => {
      await insertExecutions(sql, [insertion]);
      if (idempotency) await takeKeyLast(sql, tenantId, idempotency, [id]);
    });
    return true;
  } catch (error) {
    if (error instanceof Superseded) return false;
    throw error;
  }
}

async function updateAll(sql: Sql, updates: ResultUpdate[]): Promise<(Status | undefined)[]> {
  const written = await updateResults(sql, updates);
  return updates.map(({ row }) => written.get(attemptKey(row)));
}

async function appendAll(sql: Sql, steps: Step[]): Promise<boolean[]> {
  const stored = await appendPieces(sql, steps);
  return steps.map(({ row }) => stored.has(attemptKey(row)));
}

export function createExecutionStore(database: Database): ExecutionStore {
  // The caller of a finished row waits only for this write, so those rows go in small batches, without delay.
  const insertFinished = batchedBySize(database, insertAll, { eager: 4 });
  const insertUnfinished = batchedBySize(database, insertAll);
  const view = batchedBy(
    async (tenantId, refs: Ref[]) => {
      const found = await findViews(database.for(tenantId, "results"), refs);
      const views = new Map(found.map((each) => [each.id, each]));
      return refs.map(({ id }) => views.get(id));
    },
    { items: 64, concurrency: 3 },
  );
  return {
    insert(insertion) {
      const { row } = insertion;
      if (takesKeyLast(row)) return insertThenTakeKey(database, insertion);
      return (row.finishedAt ? insertFinished : insertUnfinished)(insertion);
    },
    updateResult: batchedBySize(database, updateAll),
    append: batchedBySize(database, appendAll, { concurrency: 2, sizeOf: ({ pieces }) => charsOfPieces(pieces) }),
    audit: batched((all: SignedEntry[][]) => insertAudit(database, all.flat()).then(() => []), {
      items: 100,
      concurrency: 2,
    }),
    storeValue: (row, value) => storeEarly(database.for(row.tenantId, "results"), row, "value", value),
    storeLogs: (row, logs) => storeEarly(database.for(row.tenantId, "background"), row, "live_logs", logs),
    storeTags: (row, tags) => storeTags(database.for(row.tenantId, "results"), row, tags),
    view: (ref) => view(ref.tenantId, ref),
  };
}
