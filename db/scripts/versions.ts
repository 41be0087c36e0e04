import { and, desc, eq, getTableColumns, inArray, lt } from "drizzle-orm";
import type { ScriptFiles } from "../../core/files.ts";
import { OPERATOR_ID } from "../../core/ids.ts";
import type { Program } from "../../core/program.ts";
import type { Sql } from "../database.ts";
import type { Page } from "../page.ts";
import { versions } from "../schema/index.ts";
import type { ScriptRow } from "./scripts.ts";

/** A version without its files, its program and the manifest as it was declared, which are large and read apart. */
export type VersionRow = Omit<typeof versions.$inferSelect, "files" | "program" | "declared">;
export type VersionRef = Pick<VersionRow, "tenantId" | "scriptId" | "version">;

/** An install's versions are its shared script's. */
export const refOf = ({ tenantId, id, sharedId }: ScriptRow, version: number): VersionRef =>
  sharedId ? { tenantId: OPERATOR_ID, scriptId: sharedId, version } : { tenantId, scriptId: id, version };

/** A tenant cannot read or run the versions of a shared script that it has never been offered. */
export const mayUse = ({ sharedId, history }: ScriptRow, version: number): boolean =>
  sharedId === null || history.includes(version);

const { files, program, declared, ...INFO } = getTableColumns(versions);
const { manifest, warnings, ...LISTED } = INFO;

const isOne = ({ tenantId, scriptId, version }: VersionRef) =>
  and(eq(versions.tenantId, tenantId), eq(versions.scriptId, scriptId), eq(versions.version, version));

export async function insertVersion(sql: Sql, version: typeof versions.$inferInsert): Promise<VersionRow> {
  const [row] = await sql.orm.insert(versions).values(version).returning(INFO);
  return row as VersionRow;
}

export async function findVersion(sql: Sql, ref: VersionRef): Promise<VersionRow | undefined> {
  const [row] = await sql.orm.select(INFO).from(versions).where(isOne(ref));
  return row;
}

export async function findFiles(sql: Sql, ref: VersionRef): Promise<ScriptFiles | undefined> {
  const [row] = await sql.orm.select({ files }).from(versions).where(isOne(ref));
  return row?.files;
}

/** What the version's author sent: its files, and the JSON text of its manifest with `extends` resolved. */
export async function findUploaded(
  sql: Sql,
  ref: VersionRef,
): Promise<{ files: ScriptFiles; manifest: string } | undefined> {
  const [row] = await sql.orm.select({ files, manifest, declared }).from(versions).where(isOne(ref));
  return row && { files: row.files, manifest: row.declared ?? row.manifest };
}

export async function findProgram(sql: Sql, ref: VersionRef): Promise<Program | undefined> {
  const [row] = await sql.orm.select({ program }).from(versions).where(isOne(ref));
  return row?.program;
}

export function listVersions(sql: Sql, script: ScriptRow, { cursor, limit }: Page) {
  const { tenantId, scriptId } = refOf(script, 0);
  const listed = and(
    eq(versions.tenantId, tenantId),
    eq(versions.scriptId, scriptId),
    script.sharedId ? inArray(versions.version, script.history) : undefined,
    cursor ? lt(versions.version, Number(cursor)) : undefined,
  );
  return sql.orm
    .select(LISTED)
    .from(versions)
    .where(listed)
    .orderBy(desc(versions.version))
    .limit(limit + 1);
}
