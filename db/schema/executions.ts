import { sql } from "drizzle-orm";
import {
  bigint,
  boolean,
  doublePrecision,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  smallint,
  text,
  uniqueIndex,
  uuid,
} from "drizzle-orm/pg-core";
import type { Spec, Status, Trigger } from "../../core/execution.ts";
import { bytes, jsonText, time, timeNow } from "./columns.ts";
import { tenantId } from "./tenancy.ts";

// `executions`, `record_pieces`, `signals`, `idempotency_keys` and `usage` have no foreign key: checking one would lock the tenant's row for every run.

export const executions = pgTable(
  "executions",
  {
    tenantId: uuid().notNull(),
    /** Holds the time of its creation. */
    id: uuid().notNull(),
    trigger: text().$type<Trigger>().notNull(),
    status: text().$type<Status>().notNull(),
    script: text(),
    version: integer(),
    hash: text(),
    spec: jsonText<Spec>().notNull(),
    input: text(),
    metadata: text(),
    person: text(),
    trace: text(),
    /** The metadata's pairs, each as JSON text, for searching. */
    tags: jsonb().$type<string[]>(),
    callbackUrl: text(),
    messageId: uuid(),
    replayOf: uuid(),

    /** When it may start, or is to be woken. */
    dueAt: time(),
    workerId: uuid(),
    attempt: integer().notNull().default(0),
    losses: integer().notNull().default(0),
    wakes: integer().notNull().default(0),
    strikes: integer().notNull().default(0),
    waitingFor: text(),
    links: text(),
    /** How many it has been sent. A decision on one of its calls counts too. */
    signals: integer().notNull().default(0),
    hasEffects: boolean().notNull().default(false),
    isCancelling: boolean().notNull().default(false),

    value: text(),
    error: text(),
    logs: text(),
    /** While it runs, its logs so far. They are only for showing. */
    liveLogs: text(),
    logsTruncated: boolean().notNull().default(false),
    durationMs: doublePrecision(),
    cpuMs: doublePrecision().notNull().default(0),
    fuel: bigint({ mode: "number" }).notNull().default(0),
    memoryBytes: integer().notNull().default(0),
    hostCalls: integer().notNull().default(0),
    /** The first pieces of its record. The rest are in `record_pieces`, and take `pieceBytes`. */
    record: text(),
    pieceBytes: integer().notNull().default(0),
    /** If it has ended before and was retried: the duration, CPU time, fuel and calls that `usage` has of it. */
    counted: doublePrecision().array(),
    cacheTags: text().array(),
    finishedAt: time(),
  },
  (table) => [
    primaryKey({ columns: [table.tenantId, table.id] }),
    index("executions_by_script").on(table.tenantId, table.script, table.id).where(sql`script is not null`),
    index("executions_by_status").on(table.tenantId, table.status, table.id).where(sql`status <> 'succeeded'`),
    index("executions_by_tags").using("gin", table.tags.op("jsonb_path_ops")).where(sql`tags is not null`),
    index("executions_due").on(table.tenantId, table.dueAt, table.id).where(sql`status = 'queued'`),
    index("executions_running").on(table.workerId).where(sql`status = 'running'`),
    index("executions_waiting").on(table.dueAt).where(sql`status = 'waiting'`),
  ],
);

/** The pieces that have been appended to executions' records, in the order of their key. */
export const recordPieces = pgTable(
  "record_pieces",
  {
    tenantId: uuid().notNull(),
    executionId: uuid().notNull(),
    attempt: integer().notNull(),
    number: integer().notNull(),
    piece: text().notNull(),
    /** The log lines since the piece before, in case the worker is lost before it writes them to the execution. */
    logs: text(),
  },
  (table) => [
    primaryKey({ name: "record_pieces_pk", columns: [table.tenantId, table.executionId, table.attempt, table.number] }),
  ],
);

/** A long run's heap as it was at the park that ended this attempt, with an abridged record. It is only a cache. */
export const savedHeaps = pgTable(
  "saved_heaps",
  {
    tenantId: uuid().notNull(),
    executionId: uuid().notNull(),
    attempt: integer().notNull(),
    engine: text().notNull(),
    sealed: bytes().notNull(),
  },
  (table) => [primaryKey({ name: "saved_heaps_pk", columns: [table.tenantId, table.executionId] })],
);

/** A run's record says which of these it has been given. Once it can no longer be retried, only links' rows stay. */
export const signals = pgTable(
  "signals",
  {
    tenantId: uuid().notNull(),
    executionId: uuid().notNull(),
    name: text().notNull(),
    /** Its place among all of the run's, from 1. */
    number: integer().notNull(),
    /** JSON text. */
    data: text().notNull(),
    /** The URL that it came by, each of which takes one. */
    link: text(),
    /** The id of the call that made that URL. Signals of format 2 lack it, so any wait of their name takes them. */
    linkId: integer(),
    sentAt: timeNow(),
  },
  (table) => [
    primaryKey({ name: "signals_pk", columns: [table.tenantId, table.executionId, table.name, table.number] }),
    index("signals_by_link").on(table.tenantId, table.executionId, table.linkId).where(sql`link_id is not null`),
  ],
);

/** The parts of a streamed answer, on their way from a worker to the api that has its caller. The table is unlogged. */
export const answerParts = pgTable(
  "answer_parts",
  {
    executionId: uuid().notNull(),
    arrival: bigint({ mode: "number" }).generatedAlwaysAsIdentity(),
    /** Its place in the answer, from 0. A run that starts again repeats a number. */
    number: integer().notNull(),
    /** Null marks the answer's end. */
    data: bytes(),
    writtenAt: timeNow(),
  },
  (table) => [primaryKey({ columns: [table.executionId, table.arrival] })],
);

/** Inline code too long to repeat in each execution, as JSON text. */
export const sources = pgTable(
  "sources",
  { tenantId: tenantId(), hash: text().notNull(), code: text().notNull(), usedAt: timeNow() },
  (table) => [primaryKey({ columns: [table.tenantId, table.hash] })],
);

export const idempotencyKeys = pgTable(
  "idempotency_keys",
  {
    tenantId: uuid().notNull(),
    key: text().notNull(),
    fingerprint: text().notNull(),
    executionIds: uuid().array().notNull(),
    createdAt: timeNow(),
  },
  (table) => [primaryKey({ columns: [table.tenantId, table.key] }), index().on(table.createdAt)],
);

/** Checks that an api has asked of workers in other processes. The api deletes each once it has the answer. */
export const checks = pgTable("checks", {
  id: uuid().primaryKey(),
  tenantId: uuid().notNull(),
  request: text().notNull(),
  answer: text(),
  workerId: uuid(),
  createdAt: timeNow(),
});

/** Sums by hour, which a trigger adds to as executions end. Retention leaves them alone. */
export const usage = pgTable(
  "usage",
  {
    tenantId: uuid().notNull(),
    hour: time().notNull(),
    /** Empty and 0 for inline code. */
    script: text().notNull(),
    version: integer().notNull(),
    isReplay: boolean().notNull(),
    /** Spreads one sum over several rows, so that writers do not wait for one another. */
    shard: smallint().notNull(),
    executions: bigint({ mode: "number" }).notNull(),
    failed: bigint({ mode: "number" }).notNull(),
    durationMs: doublePrecision().notNull(),
    cpuMs: doublePrecision().notNull(),
    fuel: doublePrecision().notNull(),
    hostCalls: bigint({ mode: "number" }).notNull(),
    cacheHits: bigint({ mode: "number" }).notNull().default(0),
  },
  (table) => [
    primaryKey({
      name: "usage_pk",
      columns: [table.tenantId, table.hour, table.script, table.version, table.isReplay, table.shard],
    }),
  ],
);

/** How many real runs took about so long, by hour. Each bin is a tenth longer than the one before. */
export const durations = pgTable(
  "durations",
  {
    tenantId: uuid().notNull(),
    hour: time().notNull(),
    script: text().notNull(),
    bin: smallint().notNull(),
    count: bigint({ mode: "number" }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.tenantId, table.hour, table.script, table.bin] })],
);

/** A tenant's latest purges of the result cache, numbered from 1. Null stands for any script, or any tags. */
export const cachePurges = pgTable(
  "cache_purges",
  { tenantId: tenantId(), number: bigint({ mode: "number" }).notNull(), script: text(), tags: text().array() },
  (table) => [primaryKey({ columns: [table.tenantId, table.number] })],
);

/** The bytes of a tenant's executions that have ended, which triggers keep. A shard's part may be negative. */
export const executionBytes = pgTable(
  "execution_bytes",
  { tenantId: uuid().notNull(), shard: smallint().notNull(), bytes: bigint({ mode: "number" }).notNull() },
  (table) => [primaryKey({ columns: [table.tenantId, table.shard] })],
);

/** Calls that a person must approve before they are sent. */
export const approvals = pgTable(
  "approvals",
  {
    tenantId: uuid().notNull(),
    id: uuid().notNull(),
    executionId: uuid().notNull(),
    /** A hash of which sending of which call this is, with its arguments. */
    callKey: text().notNull(),
    script: text(),
    binding: text().notNull(),
    capability: text().notNull(),
    /** JSON text. Null once the run has ended, if its record is not kept. */
    args: text(),
    /** JSON text: the name of each argument's parameter, by the manifest that the run had. */
    params: text().notNull().default("[]"),
    /** A pending one reads as `expired` once its time has passed, and as `withdrawn` once its run has ended. */
    status: text().$type<"pending" | "approved" | "denied">().notNull(),
    requestedBy: text().notNull(),
    requester: text(),
    expiresAt: time().notNull(),
    decidedBy: text(),
    decider: text(),
    decidedAt: time(),
    note: text(),
  },
  (table) => [
    primaryKey({ columns: [table.tenantId, table.id] }),
    uniqueIndex("approvals_by_call").on(table.tenantId, table.executionId, table.callKey),
    index("approvals_pending").on(table.tenantId, table.id).where(sql`status = 'pending'`),
  ],
);
