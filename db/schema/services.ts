import { sql } from "drizzle-orm";
import {
  bigint,
  boolean,
  doublePrecision,
  index,
  integer,
  pgTable,
  primaryKey,
  text,
  uniqueIndex,
  uuid,
} from "drizzle-orm/pg-core";
import { id, jsonText, orderedText, time, timeNow } from "./columns.ts";
import { scriptId } from "./scripts.ts";
import { tenantId } from "./tenancy.ts";

/** What a script's entries add up to. Whatever changes them locks this row first. */
export const kvStores = pgTable("kv_stores", {
  scriptId: scriptId().primaryKey(),
  tenantId: tenantId(),
  bytes: bigint({ mode: "number" }).notNull().default(0),
  keys: integer().notNull().default(0),
});

export const kvEntries = pgTable(
  "kv_entries",
  {
    scriptId: scriptId(),
    key: orderedText().notNull(),
    tenantId: tenantId(),
    /** JSON text. */
    value: text().notNull(),
    bytes: integer().notNull(),
    expiresAt: time(),
    updatedAt: timeNow(),
  },
  (table) => [
    primaryKey({ columns: [table.scriptId, table.key] }),
    index().on(table.tenantId),
    index().on(table.scriptId, table.expiresAt).where(sql`expires_at is not null`),
    index().on(table.expiresAt).where(sql`expires_at is not null`),
  ],
);

export const metrics = pgTable(
  "metrics",
  {
    id: id().primaryKey(),
    tenantId: tenantId(),
    scriptId: scriptId(),
    /** A hash of the name and the tags, which together are too long for an index. */
    series: text().notNull(),
    name: text().notNull(),
    /** JSON text. */
    tags: text().notNull(),
    count: bigint({ mode: "number" }).notNull(),
    sum: doublePrecision().notNull(),
    min: doublePrecision().notNull(),
    max: doublePrecision().notNull(),
    last: doublePrecision().notNull(),
    updatedAt: timeNow(),
  },
  (table) => [uniqueIndex().on(table.scriptId, table.series), index().on(table.tenantId)],
);

export const SECRET_PLACES = ["headers", "url", "body"] as const;
export type SecretPlace = (typeof SECRET_PLACES)[number];

export const CONNECTION_STATUSES = ["pending", "connected", "broken"] as const;
export type ConnectionStatus = (typeof CONNECTION_STATUSES)[number];

export interface ProviderSettings {
  authorize_url?: string | undefined;
  token_url: string;
  client_id: string;
  client_auth?: "post" | "basic" | undefined;
  scopes: string[];
  urls: string[];
  authorize_params: Record<string, string>;
}

export const providers = pgTable(
  "providers",
  {
    id: id().primaryKey(),
    tenantId: tenantId(),
    name: text().notNull(),
    settings: jsonText<ProviderSettings>().notNull(),
    sealedSecret: text().notNull(),
    updatedAt: timeNow(),
  },
  (table) => [uniqueIndex().on(table.tenantId, table.name)],
);

export const secrets = pgTable(
  "secrets",
  {
    id: id().primaryKey(),
    tenantId: tenantId(),
    name: text().notNull(),
    sealedValue: text().notNull(),
    urls: jsonText<string[]>().notNull(),
    places: jsonText<SecretPlace[]>().notNull(),
    canSign: boolean().notNull(),
    /**
     * This and the columns below are for a connection, whose value is its access token and whose URLs are its provider's.
     * A refresh does not tell other processes, so a cached row's tokens and status may be out of date.
     */
    providerId: uuid(),
    providerName: text(),
    status: text().$type<ConnectionStatus>(),
    /** Why it is broken. */
    problem: text(),
    sealedRefreshToken: text(),
    refreshAt: time(),
    /** While this lies ahead, one process is refreshing it. */
    refreshingUntil: time(),
    /** The consent that it waits for: the hash of its `state`, and what is needed to finish. */
    stateHash: text(),
    sealedFlow: text(),
    updatedAt: timeNow(),
  },
  (table) => [uniqueIndex().on(table.tenantId, table.name)],
);

export const databases = pgTable(
  "databases",
  {
    id: id().primaryKey(),
    tenantId: tenantId(),
    name: text().notNull(),
    sealedUrl: text().notNull(),
    updatedAt: timeNow(),
  },
  (table) => [uniqueIndex().on(table.tenantId, table.name)],
);
