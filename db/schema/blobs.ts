import { sql } from "drizzle-orm";
import { bigint, index, integer, pgTable, primaryKey, text, uniqueIndex, uuid } from "drizzle-orm/pg-core";
import { bytes, id, orderedText, time, timeNow } from "./columns.ts";
import { scripts } from "./scripts.ts";

// Nothing here is deleted along with its script or its tenant, which could take minutes. A sweeper does that in steps.

export const blobs = pgTable(
  "blobs",
  {
    id: id().primaryKey(),
    tenantId: uuid().notNull(),
    scriptId: uuid().references(() => scripts.id, { onDelete: "set null" }),
    /** An `upload` is being written, and nobody sees it yet. A `discarded` one is kept for those who are reading it. */
    state: text().$type<"upload" | "stored" | "discarded">().notNull(),
    /** These two are empty in an upload. */
    key: orderedText().notNull(),
    type: text().notNull(),
    bytes: bigint({ mode: "number" }).notNull(),
    /** When it goes on to `discarded`, or from there is deleted. */
    expiresAt: time(),
    updatedAt: timeNow(),
  },
  (table) => [
    uniqueIndex("blobs_by_key").on(table.scriptId, table.key).where(sql`state = 'stored'`),
    index().on(table.scriptId, table.state),
    index().on(table.tenantId),
    index().on(table.state, table.expiresAt).where(sql`expires_at is not null`),
  ],
);

export const blobPieces = pgTable(
  "blob_pieces",
  {
    blobId: uuid().notNull(),
    /** How many of the blob's bytes come before it. */
    start: integer().notNull(),
    data: bytes().notNull(),
  },
  (table) => [primaryKey({ columns: [table.blobId, table.start] })],
);
