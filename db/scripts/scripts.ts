import { and, desc, eq, getTableColumns, isNotNull, sql as q } from "drizzle-orm";
import { OPERATOR_ID } from "../../core/ids.ts";
import type { Sql } from "../database.ts";
import { before, type Page } from "../page.ts";
import { scripts, versions } from "../schema/index.ts";

export type ScriptRow = typeof scripts.$inferSelect;

const isNamed = (tenantId: string, name: string) => and(eq(scripts.tenantId, tenantId), eq(scripts.name, name));
const isItsVersion = q`${versions.scriptId} = coalesce(${scripts.sharedId}, ${scripts.id})`;
const isReleased = and(isItsVersion, eq(versions.version, scripts.version));
const isRunning = and(
  isItsVersion,
  q`${versions.version} in (${scripts.version}, (${scripts.canary}::json ->> 'version')::int)`,
);

export async function findScript(sql: Sql, tenantId: string, name: string): Promise<ScriptRow | undefined> {
  const [row] = await sql.orm.select().from(scripts).where(isNamed(tenantId, name));
  return row;
}

export async function insertScript(sql: Sql, tenantId: string, name: string, sharedId?: string): Promise<ScriptRow> {
  const [row] = await sql.orm.insert(scripts).values({ tenantId, name, sharedId }).returning();
  return row as ScriptRow;
}

export async function updateScript(sql: Sql, script: ScriptRow, changes: Partial<ScriptRow>): Promise<ScriptRow> {
  const isRelease = "version" in changes || "canary" in changes;
  const set = { ...(isRelease && { releases: q`${scripts.releases} + 1` }), ...changes, updatedAt: new Date() };
  const [row] = await sql.orm.update(scripts).set(set).where(isNamed(script.tenantId, script.name)).returning();
  return row as ScriptRow;
}

export async function deleteScript(sql: Sql, script: ScriptRow): Promise<void> {
  await sql.orm.delete(scripts).where(isNamed(script.tenantId, script.name));
}

export function countScripts(sql: Sql, tenantId: string): Promise<number> {
  return sql.orm.$count(scripts, eq(scripts.tenantId, tenantId));
}

const { config, ...LISTED } = getTableColumns(scripts);

export function listScripts(sql: Sql, tenantId: string, page: Page) {
  return sql.orm
    .select({ ...LISTED, app: versions.app })
    .from(scripts)
    .leftJoin(versions, isReleased)
    .where(and(eq(scripts.tenantId, tenantId), before(scripts.id, page)))
    .orderBy(desc(scripts.id))
    .limit(page.limit + 1);
}

/** The scripts released, or on trial, under an app. For the operator, those of every tenant with no app of that name. */
export async function scriptsUnder(sql: Sql, tenantId: string, app: string, limit: number) {
  const isUnshadowed = q`not exists (select from manifests m where m.tenant_id = scripts.tenant_id and m.name = ${app})`;
  return sql.orm
    .selectDistinct({ tenantId: scripts.tenantId, name: scripts.name })
    .from(scripts)
    .innerJoin(versions, isRunning)
    .where(and(tenantId === OPERATOR_ID ? isUnshadowed : eq(scripts.tenantId, tenantId), eq(versions.app, app)))
    .orderBy(scripts.name)
    .limit(limit);
}

/** Of all tenants. */
export function listCanaries(sql: Sql): Promise<ScriptRow[]> {
  return sql.orm.select().from(scripts).where(isNotNull(scripts.canary));
}
