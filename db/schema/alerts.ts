import { bigint, index, integer, pgTable, primaryKey, text, uniqueIndex, uuid } from "drizzle-orm/pg-core";
import type { AlertType } from "../../core/alert-types.ts";
import { id, jsonText, time, timeNow } from "./columns.ts";
import { tenantId } from "./tenancy.ts";

export interface CallbackAttempt {
  at: string;
  durationMs: number;
  statusCode: number | null;
  error: string | null;
}

export const alerts = pgTable(
  "alerts",
  {
    id: id().primaryKey(),
    tenantId: tenantId(),
    name: text().notNull(),
    url: text().notNull(),
    types: text().$type<AlertType>().array().notNull(),
    /** Null for all. */
    scripts: text().array(),
    format: text().$type<"json" | "slack">().notNull(),
    quietSeconds: integer().notNull(),
    lastAttempt: jsonText<CallbackAttempt>(),
    updatedAt: timeNow(),
  },
  (table) => [uniqueIndex().on(table.tenantId, table.name)],
);

/** Things of one kind are told of together. `script` and `code` are empty where there is none. */
const kind = () => ({
  type: text().$type<AlertType>().notNull(),
  script: text().notNull(),
  code: text().notNull(),
  count: bigint({ mode: "number" }).notNull(),
  /** A JSON object, about one of them. */
  data: text().notNull(),
});

/** What has happened and has yet to be counted. Rows are only added and removed, so no writer waits for another. */
export const alertEvents = pgTable(
  "alert_events",
  { tenantId: uuid().notNull(), id: bigint({ mode: "number" }).generatedAlwaysAsIdentity(), ...kind() },
  (table) => [primaryKey({ columns: [table.tenantId, table.id] })],
);

/** A kind that an alert has told of, and how many more there have been since. */
export const alertTallies = pgTable(
  "alert_tallies",
  {
    tenantId: uuid().notNull(),
    alertId: uuid()
      .notNull()
      .references(() => alerts.id, { onDelete: "cascade" }),
    ...kind(),
    quietUntil: time().notNull(),
  },
  (table) => [
    primaryKey({ name: "alert_tallies_pk", columns: [table.alertId, table.type, table.script, table.code] }),
    index().on(table.quietUntil),
  ],
);

/** Those whose latest run failed, of tenants that want to hear when one recovers. */
export const failingScripts = pgTable(
  "failing_scripts",
  { tenantId: uuid().notNull(), script: text().notNull() },
  (table) => [primaryKey({ columns: [table.tenantId, table.script] })],
);
