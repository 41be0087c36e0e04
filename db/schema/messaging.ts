import { sql } from "drizzle-orm";
import {
  bigint,
  foreignKey,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  uniqueIndex,
  uuid,
} from "drizzle-orm/pg-core";
import { alerts, type CallbackAttempt } from "./alerts.ts";
import { id, jsonText, time, timeNow } from "./columns.ts";
import { executions } from "./executions.ts";
import { scripts } from "./scripts.ts";
import { tenantId } from "./tenancy.ts";

export const queues = pgTable(
  "queues",
  {
    id: id().primaryKey(),
    tenantId: tenantId(),
    name: text().notNull(),
    consumerId: uuid().references(() => scripts.id, { onDelete: "set null" }),
    concurrency: integer().notNull(),
    maxAttempts: integer().notNull(),
    backoffMs: integer().notNull(),
    visibilitySeconds: integer().notNull(),
  },
  (table) => [
    uniqueIndex().on(table.tenantId, table.name),
    index().on(table.consumerId).where(sql`consumer_id is not null`),
  ],
);

export const messages = pgTable(
  "messages",
  {
    id: id().primaryKey(),
    tenantId: tenantId(),
    queueId: uuid()
      .notNull()
      .references(() => queues.id, { onDelete: "cascade" }),
    /** JSON text. */
    body: text().notNull(),
    /** How many runs led to it. */
    depth: integer().notNull(),
    /** These are as an execution's. Its consumer's runs inherit them. */
    metadata: text(),
    tags: jsonb().$type<string[]>(),
    trace: text(),
    status: text().$type<"waiting" | "pulled" | "running" | "dead">().notNull(),
    /** Waiting: when it may be handed out. Pulled: when it comes back. Dead: when it died. Running: infinity, once its run has parked. */
    dueAt: timeNow(),
    attempts: integer().notNull().default(0),
    /** Of its consumer's latest run. */
    executionId: uuid(),
    /** Why its last attempt failed. */
    failure: text(),
  },
  (table) => [
    index().on(table.tenantId),
    index().on(table.queueId, table.id),
    index("messages_by_tags").using("gin", table.tags.op("jsonb_path_ops")).where(sql`tags is not null`),
    index("messages_by_status").on(table.queueId, table.status, table.dueAt, table.id),
    index("messages_to_sweep").on(table.status, table.dueAt).where(sql`status in ('pulled', 'dead')`),
  ],
);

export const topics = pgTable(
  "topics",
  {
    id: id().primaryKey(),
    tenantId: tenantId(),
    name: text().notNull(),
    /** Of its latest event. */
    position: bigint({ mode: "number" }).notNull(),
    publishedAt: timeNow(),
  },
  (table) => [uniqueIndex().on(table.tenantId, table.name), index().on(table.publishedAt)],
);

export const events = pgTable(
  "events",
  {
    tenantId: tenantId(),
    topicId: uuid()
      .notNull()
      .references(() => topics.id, { onDelete: "cascade" }),
    /** Goes up by one within a topic, in the order of commits. */
    position: bigint({ mode: "number" }).notNull(),
    /** JSON text, on one line. */
    data: text().notNull(),
    /** The metadata of the run or the request that published it, as an execution has its own. */
    tags: jsonb().$type<string[]>(),
    publishedAt: timeNow(),
  },
  (table) => [
    primaryKey({ columns: [table.topicId, table.position] }),
    index().on(table.tenantId, table.publishedAt, table.position),
    index().on(table.publishedAt),
    index("events_by_tags").using("gin", table.tags.op("jsonb_path_ops")).where(sql`tags is not null`),
  ],
);

/** At least what a tenant has in a table. Writes add to it; removals show only when it is counted again. */
export const tallies = pgTable(
  "tallies",
  {
    tenantId: tenantId(),
    name: text().notNull(),
    count: integer().notNull(),
    bytes: bigint({ mode: "number" }).notNull(),
    countedAt: time(),
  },
  (table) => [primaryKey({ columns: [table.tenantId, table.name] })],
);

/** What is to be delivered: an execution, for which a trigger adds the row as it ends, or an alert's message. */
export const callbacks = pgTable(
  "callbacks",
  {
    tenantId: uuid().notNull(),
    /** Its `webhook-id`, which for an execution is that execution's id, until it is retried. */
    id: uuid().notNull(),
    executionId: uuid(),
    alertId: uuid().references(() => alerts.id, { onDelete: "cascade" }),
    /** An alert's. */
    body: text(),
    /** For an alert that tells of a recovery. */
    recoveredScript: text(),
    status: text().$type<"pending" | "delivered" | "failed">().notNull(),
    /** While it is pending. A worker that takes it moves this past the attempt's end. */
    dueAt: time(),
    /** Times that it was taken, which fences off a worker that lost it. */
    claims: integer().notNull().default(0),
    /** Since it was last sent anew. */
    failures: integer().notNull().default(0),
    attempts: jsonText<CallbackAttempt[]>().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.tenantId, table.id] }),
    index("callbacks_by_execution").on(table.tenantId, table.executionId),
    index("callbacks_by_alert").on(table.alertId).where(sql`alert_id is not null`),
    foreignKey({
      name: "callbacks_execution_fk",
      columns: [table.tenantId, table.executionId],
      foreignColumns: [executions.tenantId, executions.id],
    }).onDelete("cascade"),
    index("callbacks_due").on(table.tenantId, table.dueAt).where(sql`status = 'pending'`),
  ],
);
