import { boolean, index, pgTable, text, uniqueIndex, uuid } from "drizzle-orm/pg-core";
import type { Retry } from "../../core/execution.ts";
import { id, jsonText, time, timeNow } from "./columns.ts";
import { scriptId } from "./scripts.ts";
import { tenantId } from "./tenancy.ts";

export const schedules = pgTable(
  "schedules",
  {
    id: id().primaryKey(),
    tenantId: tenantId(),
    name: text().notNull(),
    scriptId: scriptId(),
    cron: text().notNull(),
    timezone: text().notNull(),
    /** JSON text. */
    input: text(),
    export: text(),
    retry: jsonText<Retry>(),
    callbackUrl: text(),
    overlap: text().$type<"allow" | "skip">().notNull(),
    isPaused: boolean().notNull(),
    /** The earliest tick that has not been taken. Whoever moves it on starts that tick's run. Null while paused. */
    nextAt: time(),
    lastTickAt: time(),
    /** Why the last tick started no run. */
    lastSkipReason: text(),
    lastExecutionId: uuid(),
    updatedAt: timeNow(),
  },
  (table) => [uniqueIndex().on(table.tenantId, table.name), index().on(table.scriptId), index().on(table.nextAt)],
);
