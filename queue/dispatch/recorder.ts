import { batched, batchedBy } from "../../core/batcher.ts";
import type { Execution, ExecutionView } from "../../core/execution.ts";
import { KB, MB } from "../../core/limits.ts";
import { type Database, isUniqueViolation, type Sql } from "../../db/database.ts";
import { findViews, type Ref } from "../../db/executions/reads.ts";
import {
  attemptKey,
  type Insertion,
  insertExecutions,
  markEffects,
  type Settlement,
  settleExecutions,
} from "../../db/executions/states.ts";

/** Writes and reads of executions. Concurrent ones share a statement, and with it one wait for the disk. */
export interface Recorder {
  /** Gives false where the row is there already. */
  insert(insertion: Insertion): Promise<boolean>;
  /** These two give false where the execution is no longer this attempt's. */
  settle(settlement: Settlement): Promise<boolean>;
  markEffects(row: Execution): Promise<boolean>;
  view(ref: Ref): Promise<ExecutionView | undefined>;
}

const LARGE_CHARS = 64 * KB;

export function charsOf({ input, value, error, logs, record, spec }: Execution): number {
  let chars = (input?.length ?? 0) + (value?.length ?? 0) + (error?.length ?? 0) + (logs?.length ?? 0);
  if (spec.bindings) for (const [, answer] of spec.bindings) chars += answer.length;
  return chars + (record?.length ?? 0) + (spec.context?.length ?? 0);
}

/** Small rows of all tenants go together. Large ones go in their tenant's share, where they hold up nobody else. */
function bySize<T extends { row: Execution }, R>(
  database: Database,
  send: (sql: Sql, items: T[]) => Promise<R[]>,
  eager = Number.POSITIVE_INFINITY,
): (item: T) => Promise<R> {
  const limits = { items: 1_000, lanes: 1, eager, size: 2 * MB, sizeOf: (item: T) => charsOf(item.row) };
  const small = batched((items: T[]) => send(database, items), limits);
  const large = batchedBy((tenantId, items: T[]) => send(database.for(tenantId, "results"), items), limits);
  return (item) => (charsOf(item.row) > LARGE_CHARS ? large(item.row.tenantId, item) : small(item));
}

// Rows are so seldom there already that `on conflict` would cost more than trying each alone.
async function insert(sql: Sql, insertions: Insertion[]): Promise<boolean[]> {
  try {
    await insertExecutions(sql, insertions);
    return insertions.map(() => true);
  } catch (error) {
    if (!isUniqueViolation(error)) throw error;
    if (insertions.length === 1) return [false];
    const results: boolean[] = [];
    for (const insertion of insertions) results.push(...(await insert(sql, [insertion])));
    return results;
  }
}

async function settle(sql: Sql, settlements: Settlement[]): Promise<boolean[]> {
  const written = await settleExecutions(sql, settlements);
  return settlements.map(({ row }) => written.has(attemptKey(row)));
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
    { items: 64, lanes: 3 },
  );
  return {
    insert: (insertion) => (insertion.row.finishedAt ? insertFinished : insertUnfinished)(insertion),
    settle: bySize(database, settle),
    markEffects: batched(
      async (rows: Execution[]) => {
        const marked = await markEffects(database, rows);
        return rows.map((row) => marked.has(attemptKey(row)));
      },
      { items: 1_000, lanes: 2 },
    ),
    view: (ref) => view(ref.tenantId, ref),
  };
}
