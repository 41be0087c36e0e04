import { sql } from "drizzle-orm";
import {
  type AnyPgColumn,
  boolean,
  index,
  integer,
  pgTable,
  primaryKey,
  text,
  uniqueIndex,
  uuid,
} from "drizzle-orm/pg-core";
import type { Problem } from "../../core/errors.ts";
import type { ScriptFiles } from "../../core/files.ts";
import type { Program } from "../../core/program.ts";
import { id, jsonText, time, timeNow } from "./columns.ts";
import { tenantId } from "./tenancy.ts";

export const manifests = pgTable(
  "manifests",
  {
    id: id().primaryKey(),
    tenantId: tenantId(),
    name: text().notNull(),
    revision: integer().notNull(),
    endpoint: text(),
  },
  (table) => [uniqueIndex().on(table.tenantId, table.name)],
);

export const manifestRevisions = pgTable(
  "manifest_revisions",
  {
    manifestId: uuid()
      .notNull()
      .references(() => manifests.id, { onDelete: "cascade" }),
    revision: integer().notNull(),
    /** JSON text, as it was sent. */
    source: text().notNull(),
    /** JSON text of what the service acts on: `extends` is resolved, and keys that have no effect are left out. */
    resolved: text().notNull(),
    /** JSON text of what users read back, with `extends` resolved. Null where that is the same as `resolved`. */
    declared: text(),
    warnings: jsonText<Problem[]>().notNull(),
    createdBy: text().notNull(),
    createdAt: timeNow(),
  },
  (table) => [primaryKey({ columns: [table.manifestId, table.revision] })],
);

export const libraries = pgTable(
  "libraries",
  {
    id: id().primaryKey(),
    tenantId: tenantId(),
    specifier: text().notNull(),
    version: text().notNull(),
    source: jsonText<string>().notNull(),
    hash: text().notNull(),
    bytes: integer().notNull(),
    updatedAt: timeNow(),
  },
  (table) => [uniqueIndex().on(table.tenantId, table.specifier)],
);

export interface Canary {
  version: number;
  percent: number;
  maxFailureRate: number | null;
  minRuns: number;
  startedAt: string;
  /** Each version's sums in `usage`, from the start of that hour to `startedAt`. */
  before: { version: number; executions: number; failed: number; durationMs: number }[];
}

export const scripts = pgTable(
  "scripts",
  {
    id: id().primaryKey(),
    tenantId: tenantId(),
    name: text().notNull(),
    latestVersion: integer().notNull().default(0),
    /** The released one, and those released before it, the latest last. */
    version: integer(),
    history: integer().array().notNull().default([]),
    canary: jsonText<Canary>(),
    isDisabled: boolean().notNull().default(false),
    /** JSON text. */
    config: text().notNull().default("{}"),
    /**
     * For an install: the operator's script, whose versions it runs. Its `latestVersion` is then the version that it is
     * offered, and its `history` lists all that it has been offered.
     */
    sharedId: uuid().references((): AnyPgColumn => scripts.id),
    /** The version that an install stays at. */
    pin: integer(),
    /** Counts changes of `version` and `canary`. An install has its shared script's count from when it last followed. */
    releases: integer().notNull().default(0),
    updatedAt: timeNow(),
  },
  (table) => [
    uniqueIndex().on(table.tenantId, table.name),
    index().on(table.tenantId, table.id),
    index("scripts_with_canary").on(table.id).where(sql`canary is not null`),
    index().on(table.sharedId, table.releases).where(sql`shared_id is not null`),
  ],
);

export const scriptId = () =>
  uuid()
    .notNull()
    .references(() => scripts.id, { onDelete: "cascade" });

export interface VersionRequest {
  capability: string;
  resource: string;
}

export const versions = pgTable(
  "versions",
  {
    scriptId: scriptId(),
    version: integer().notNull(),
    tenantId: tenantId(),
    hash: text().notNull(),
    app: text(),
    /** JSON text of what the service acts on: `extends` is resolved, and keys that have no effect are left out. */
    manifest: text().notNull(),
    /** JSON text of what users read back, with `extends` resolved. Null where that is the same as `manifest`. */
    declared: text(),
    files: jsonText<ScriptFiles>().notNull(),
    /** Compiled, with its libraries in it. */
    program: jsonText<Program>().notNull(),
    libraries: jsonText<string[]>().notNull(),
    requests: jsonText<VersionRequest[]>().notNull(),
    exports: jsonText<string[]>().notNull(),
    /** What its top level registers handlers for. Null where only running it can tell. */
    handlers: jsonText<string[]>(),
    snapshot: boolean().notNull(),
    warnings: jsonText<Problem[]>().notNull(),
    message: text(),
    commit: text(),
    createdBy: text().notNull(),
    /** JSON text of a `Person`, as a grant's `requester` and `decider` are. */
    creator: text(),
    createdAt: timeNow(),
  },
  (table) => [primaryKey({ columns: [table.scriptId, table.version] }), index().on(table.tenantId, table.app)],
);

export const grants = pgTable(
  "grants",
  {
    id: id().primaryKey(),
    tenantId: tenantId(),
    scriptId: scriptId(),
    app: text(),
    capability: text().notNull(),
    resource: text().notNull(),
    description: jsonText<string>().notNull(),
    risk: text().notNull(),
    /** An approved grant reads as `expired` once its time has passed. */
    status: text().$type<"pending" | "approved" | "denied" | "revoked">().notNull(),
    requestedBy: text().notNull(),
    requester: text(),
    /** The first and the latest version that asked for it. */
    firstVersion: integer().notNull(),
    lastVersion: integer().notNull(),
    decidedBy: text(),
    decider: text(),
    decidedAt: time(),
    /** The latest version that had asked for it when it was approved. */
    approvedVersion: integer(),
    note: text(),
    expiresAt: time(),
    pinVersion: integer(),
    /** A person must approve each call that is made under it. */
    eachCall: boolean().notNull().default(false),
    /** The expiry that an alert has been raised for. */
    warnedOf: time(),
  },
  (table) => [
    index().on(table.scriptId),
    index().on(table.tenantId, table.id),
    index().on(table.expiresAt).where(sql`expires_at is not null`),
  ],
);
