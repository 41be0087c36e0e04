import { batched, batchedBy } from "../../core/concurrency/batcher.ts";
import type { Execution, ExecutionView, Idempotency, Status } from "../../core/execution.ts";
import { KB, MB } from "../../core/limits.ts";
import { insertAudit, type SignedEntry } from "../../db/audit/entries.ts";
import { type Database, isUniqueViolation, type Sql } from "../../db/database.ts";
import { claimOf, takeIdempotencyKey } from "../../db/executions/idempotency.ts";
import { findViews, type Ref } from "../../db/executions/reads.ts";
import {
  attemptKey,
  type Insertion,
  insertExecutions,
  markEffects,
  type Settlement,
  type Step,
  settleExecutions,
  storeValue,
} from "../../db/executions/states.ts";
import { storeTags } from "../../db/scripts/cache.ts";
import { Superseded } from "./transport.ts";

/** Writes and reads of executions. Concurrent ones share a statement, and with it one wait for the disk. */
export interface Recorder {
  /** Gives false where the row is there already, or another request has its idempotency key. */
  insert(insertion: Insertion): Promise<boolean>;
  /** These three give nothing, or false, where the execution is no longer this attempt's. */
  settle(settlement: Settlement): Promise<Status | undefined>;
  markEffects(step: Step): Promise<boolean>;
  storeValue(row: Execution, value: string): Promise<boolean>;
  storeTags(row: Execution, tags: string[]): Promise<void>;
  audit(entries: SignedEntry[]): Promise<unknown>;
  view(ref: Ref): Promise<ExecutionView | undefined>;
}

const LARGE_CHARS = 64 * KB;

export function charsOf({ input, value, error, logs, record, spec }: Execution): number {
  let chars = (input?.length ?? 0) + (value?.length ?? 0) + (error?.length ?? 0) + (logs?.length ?? 0);
  if (spec.bindings) for (const [, answer] of spec.bindings) chars += answer.length;
  return chars + (record?.length ?? 0) + (spec.context?.length ?? 0);
}

export const isLarge = (row: Execution): boolean => charsOf(row) > LARGE_CHARS;

/** Small rows of all tenants go together. Large ones go in their tenant's share, where they hold up nobody else. */
function bySize<T extends { row: Execution }, R>(
  database: Database,
  send: (sql: Sql, items: T[]) => Promise<R[]>,
  eager = Number.POSITIVE_INFINITY,
): (item: T) => Promise<R> {
  const limits = {
    items: 1_000,
    concurrency: 1,
    eager,
    size: 2 * MB,
    sizeOf: (item: T) => charsOf(item.row),
  };
  const small = batched((items: T[]) => send(database, items), limits);
  const large = batchedBy((tenantId, items: T[]) => send(database.for(tenantId, "results"), items), limits);
  return (item) => (isLarge(item.row) ? large(item.row.tenantId, item) : small(item));
}

// Rows are so seldom there already that `on conflict` would cost more than trying each alone.
async function insert(sql: Sql, insertions: Insertion[]): Promise<boolean[]> {
  try {
    const claims: object[] = [];
    for (const { row } of insertions)
      if (row.idempotency) claims.push(claimOf(row.tenantId, row.idempotency, [row.id]));
    const repeats = await insertExecutions(sql, insertions, claims);
    return insertions.map(({ row }) => !repeats.includes(row.id));
  } catch (error) {
    if (!isUniqueViolation(error)) throw error;
    if (insertions.length === 1) return [false];
    const results: boolean[] = [];
    for (const insertion of insertions) results.push(...(await insert(sql, [insertion])));
    return results;
  }
}

/** A statement that all tenants share may wait for the same key, so it is taken last. The row must not have ended. */
function insertLargeKeyed(database: Database, insertion: Insertion, key: Idempotency): Promise<boolean> {
  const { tenantId, id } = insertion.row;
  const written = database.for(tenantId, "results").transaction(async (sql) => {
    await insertExecutions(sql, [insertion]);
    if (!(await takeIdempotencyKey(sql, claimOf(tenantId, key, [id])))) throw new Superseded();
    return true;
  });
  return written.catch((error) => (error instanceof Superseded ? false : Promise.reject(error)));
}

async function settle(sql: Sql, settlements: Settlement[]): Promise<(Status | undefined)[]> {
  const written = await settleExecutions(sql, settlements);
  return settlements.map(({ row }) => written.get(attemptKey(row)));
}

export function createRecorder(database: Database): Recorder {
  // A finished row is all that its caller still waits for. Any other has more steps ahead, which gain by large batches.
  const [insertFinished, insertUnfinished] = [bySize(database, insert, 4), bySize(database, insert)];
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
      if (row.idempotency && isLarge(row)) return insertLargeKeyed(database, insertion, row.idempotency);
      return (row.finishedAt ? insertFinished : insertUnfinished)(insertion);
    },
    settle: bySize(database, settle),
    markEffects: batched(
      async (steps: Step[]) => {
        const marked = await markEffects(database, steps);
        return steps.map(({ row }) => marked.has(attemptKey(row)));
      },
      { items: 1_000, concurrency: 2 },
    ),
    audit: batched((all: SignedEntry[][]) => insertAudit(database, all.flat()).then(() => []), {
      items: 100,
      concurrency: 2,
    }),
    storeValue: (row, value) => storeValue(database.for(row.tenantId, "results"), row, value),
    storeTags: (row, tags) => storeTags(database.for(row.tenantId, "results"), row, tags),
    view: (ref) => view(ref.tenantId, ref),
  };
}
