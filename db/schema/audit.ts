import { sql } from "drizzle-orm";
import { bigint, index, pgTable, primaryKey, text, uniqueIndex, uuid } from "drizzle-orm/pg-core";
import { tenantId } from "./tenancy.ts";

/** A trigger refuses every change but the sealing of a row. */
export const auditLog = pgTable(
  "audit_log",
  {
    /** No foreign key: checking one would lock the tenant's row for every call. */
    tenantId: uuid().notNull(),
    /** Holds the entry's time. */
    id: uuid().notNull(),
    actor: text().notNull(),
    /** JSON text of a `Person`. */
    person: text(),
    action: text().notNull(),
    script: text(),
    executionId: uuid(),
    /** JSON text. */
    details: text().notNull(),
    /** Of the fields above, made with the row. */
    mac: text().notNull(),
    /** Its place in the tenant's chain, and the chain's hash up to it. Null until it is sealed. */
    position: bigint({ mode: "number" }),
    chain: text(),
  },
  (table) => [
    primaryKey({ columns: [table.tenantId, table.id] }),
    uniqueIndex("audit_log_chain").on(table.tenantId, table.position).where(sql`position is not null`),
    index("audit_log_unsealed").on(table.tenantId, table.id).where(sql`position is null`),
    index("audit_log_by_action").on(table.tenantId, table.action, table.id),
    index("audit_log_by_script").on(table.tenantId, table.script, table.id).where(sql`script is not null`),
    index("audit_log_by_subject")
      .on(table.tenantId, sql`(person::json -> 'subject' ->> 'id')`, table.id)
      .where(sql`person like '{"subject":{%'`),
    index("audit_log_by_execution").on(table.executionId).where(sql`execution_id is not null`),
  ],
);

/** Where each tenant's chain ends. */
export const auditHeads = pgTable("audit_heads", {
  tenantId: tenantId().primaryKey(),
  position: bigint({ mode: "number" }).notNull(),
  chain: text().notNull(),
  signature: text().notNull(),
  /** Of the entries in the chain. They are counted as they are sealed, so that no request pays for it. */
  bytes: bigint({ mode: "number" }).notNull().default(0),
});
