import { sql } from "drizzle-orm";
import { bigint, boolean, doublePrecision, index, pgTable, text, uniqueIndex, uuid } from "drizzle-orm/pg-core";
import type { TenantLimits } from "../../core/limits.ts";
import type { Role } from "../../core/roles.ts";
import { id, jsonText, time, timeNow } from "./columns.ts";

/** One row. */
export const installation = pgTable("installation", {
  isOnly: boolean().primaryKey().default(true),
  /** Every other key derives from this one, which is sealed with SCRIPTYARD_SECRET_KEY. */
  rootKey: text().notNull(),
  /** Counts the changes to whatever processes cache. */
  epoch: bigint({ mode: "number" }).notNull().default(0),
});

/** Each running process, renewed every second. */
export const processes = pgTable("processes", {
  id: uuid().primaryKey(),
  role: text().notNull(),
  /** The latest change that its cache has taken in. */
  epoch: bigint({ mode: "number" }).notNull(),
  seenAt: timeNow(),
});

export const tenants = pgTable(
  "tenants",
  {
    id: id().primaryKey(),
    /** Null for the operator's own row, and once deleted. */
    name: text().unique(),
    /** Only those that differ from the defaults. */
    limits: jsonText<Partial<TenantLimits>>().notNull(),
    /** Whether inputs and replay records are kept. */
    record: boolean().notNull().default(true),
    /** Nobody may approve what they have asked for themselves. */
    twoPerson: boolean().notNull().default(false),
    /** It starts no work, and keeps all that it has. */
    isSuspended: boolean().notNull().default(false),
    signingSecret: text().notNull(),
    previousSigningSecret: text(),
    rotatedAt: time(),
    epoch: bigint({ mode: "number" }).notNull().default(0),
    /** The row stays for a while, so that every process learns of it and late writes are swept up. */
    deletedAt: time(),
  },
  (table) => [index().on(table.epoch), index().on(table.deletedAt).where(sql`deleted_at is not null`)],
);

export const tenantId = () =>
  uuid()
    .notNull()
    .references(() => tenants.id, { onDelete: "cascade" });

export const keys = pgTable(
  "keys",
  {
    id: id().primaryKey(),
    tenantId: tenantId(),
    name: text().notNull(),
    role: text().$type<Role>().notNull(),
    hash: text().notNull(),
    /** The key's last characters, to tell keys apart by. */
    hint: text().notNull(),
  },
  (table) => [uniqueIndex().on(table.hash), index().on(table.tenantId, table.id)],
);

export interface IssuerSettings {
  issuer: string;
  audience: string;
  tenant?: string | undefined;
  tenant_claim?: string | undefined;
  role_claim: string;
  roles: Record<string, Role>;
  client_id?: string | undefined;
  scopes: string[];
}

/** The OpenID Connect providers that the operator trusts. */
export const issuers = pgTable(
  "issuers",
  {
    id: id().primaryKey(),
    /** The operator's. */
    tenantId: tenantId(),
    name: text().notNull(),
    settings: jsonText<IssuerSettings>().notNull(),
    sealedSecret: text(),
    updatedAt: timeNow(),
  },
  (table) => [uniqueIndex().on(table.tenantId, table.name)],
);

/** Token buckets. */
export const rates = pgTable(
  "rates",
  {
    tenantId: tenantId(),
    name: text().notNull(),
    tokens: doublePrecision().notNull(),
    /** What the last request for tokens was given. */
    granted: doublePrecision().notNull(),
    takenAt: timeNow(),
  },
  (table) => [uniqueIndex().on(table.tenantId, table.name)],
);

/** When a tenant can next have something to remove. */
export const retention = pgTable(
  "retention",
  {
    /** Not `tenant_id`, since the row must outlast the purge that it calls for. */
    tenant: uuid().primaryKey(),
    dueAt: timeNow(),
  },
  (table) => [index().on(table.dueAt)],
);
