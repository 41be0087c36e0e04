import { and, desc, eq, getTableColumns, inArray, sql as q } from "drizzle-orm";
import { OPERATOR_ID } from "../../core/ids.ts";
import type { Sql } from "../database.ts";
import { before, type Page } from "../page.ts";
import { grants, scripts } from "../schema/index.ts";

export const GRANT_STATUSES = ["pending", "approved", "denied", "revoked", "expired", "withdrawn"] as const;
export type GrantStatus = (typeof GRANT_STATUSES)[number];

export type GrantRow = typeof grants.$inferSelect;
export type NamedGrant = GrantRow & { script: string; lastApprovedVersion: number | null; isWithdrawn: boolean };

export function statusOf(grant: GrantRow, nowMs: number = Date.now()): GrantStatus {
  const hasExpired = grant.status === "approved" && grant.expiresAt !== null && grant.expiresAt.getTime() <= nowMs;
  return hasExpired ? "expired" : grant.status;
}

/** A request that nobody has decided, and that neither the latest version nor one that runs makes any more. */
const IS_WITHDRAWN = q<boolean>`(grants.status = 'pending' and grants.last_version <> scripts.latest_version and not exists (
  select from versions v where v.script_id = coalesce(scripts.shared_id, scripts.id) and v.app is not distinct from grants.app
    and v.version in (scripts.version, (scripts.canary::json ->> 'version')::int)
    and v.requests::jsonb @> jsonb_build_array(jsonb_build_object('capability', grants.capability, 'resource', grants.resource))))`;

const NAMED = {
  isWithdrawn: IS_WITHDRAWN,
  ...getTableColumns(grants),
  script: scripts.name,
  lastApprovedVersion: q<number | null>`(select max(g.approved_version) from grants g where g.script_id = scripts.id)`,
};

const named = (sql: Sql) => sql.orm.select(NAMED).from(grants).innerJoin(scripts, eq(scripts.id, grants.scriptId));

export function grantsOf(sql: Sql, tenantId: string, scriptId: string): Promise<NamedGrant[]> {
  return named(sql)
    .where(and(eq(grants.tenantId, tenantId), eq(grants.scriptId, scriptId)))
    .orderBy(grants.id);
}

export async function findGrant(sql: Sql, tenantId: string, id: string): Promise<NamedGrant | undefined> {
  const [row] = await named(sql).where(and(eq(grants.tenantId, tenantId), eq(grants.id, id)));
  return row;
}

export function listGrants(
  sql: Sql,
  tenantId: string,
  { script, status }: { script?: string | undefined; status?: GrantStatus | undefined },
  page: Page,
): Promise<NamedGrant[]> {
  const shown = q`case when ${grants.status} = 'approved' and ${grants.expiresAt} <= ${new Date()} then 'expired'
    when ${IS_WITHDRAWN} then 'withdrawn' else ${grants.status} end`;
  const listed = and(
    eq(grants.tenantId, tenantId),
    script === undefined ? undefined : eq(scripts.name, script),
    status && eq(shown, status),
    before(grants.id, page),
  );
  return named(sql)
    .where(listed)
    .orderBy(desc(grants.id))
    .limit(page.limit + 1);
}

/** For the operator's shared app, those of every tenant that has no app of that name itself. */
export function approvedUnder(sql: Sql, tenantId: string, app: string): Promise<NamedGrant[]> {
  const isUnshadowed = q`not exists (select from manifests m where m.tenant_id = grants.tenant_id and m.name = ${app})`;
  const whose = tenantId === OPERATOR_ID ? isUnshadowed : eq(grants.tenantId, tenantId);
  return named(sql).where(and(whose, eq(grants.app, app), eq(grants.status, "approved")));
}

export async function insertGrants(sql: Sql, rows: (typeof grants.$inferInsert)[]): Promise<GrantRow[]> {
  return rows.length > 0 ? sql.orm.insert(grants).values(rows).returning() : [];
}

export async function updateGrants(
  sql: Sql,
  tenantId: string,
  ids: string[],
  changes: Partial<GrantRow>,
): Promise<void> {
  if (ids.length === 0) return;
  await sql.orm
    .update(grants)
    .set(changes)
    .where(and(eq(grants.tenantId, tenantId), inArray(grants.id, ids)));
}
