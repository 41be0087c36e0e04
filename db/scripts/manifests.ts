import { and, desc, eq, getTableColumns, inArray, lt } from "drizzle-orm";
import { OPERATOR_ID } from "../../core/ids.ts";
import type { Sql } from "../database.ts";
import { before, type Page } from "../page.ts";
import { manifests, manifestRevisions as revisions } from "../schema/index.ts";

export type ManifestRow = typeof manifests.$inferSelect;
export type RevisionRow = typeof revisions.$inferSelect;
export type ManifestSummary = ManifestRow & Pick<RevisionRow, "createdAt">;
export type StoredManifest = ManifestRow & RevisionRow;

const isVisible = (tenantId: string) => inArray(manifests.tenantId, [tenantId, OPERATOR_ID]);
const WHOLE = { ...getTableColumns(manifests), ...getTableColumns(revisions) };

/** The tenant's own, else the operator's. At its latest revision, unless one is named. */
export async function findManifest(
  sql: Sql,
  tenantId: string,
  name: string,
  revision?: number,
): Promise<StoredManifest | undefined> {
  const [found] = await sql.orm
    .select({ id: manifests.id, revision: manifests.revision })
    .from(manifests)
    .where(and(isVisible(tenantId), eq(manifests.name, name)))
    .orderBy(desc(manifests.tenantId))
    .limit(1);
  return found && findRevision(sql, tenantId, found.id, revision ?? found.revision);
}

export async function findRevision(sql: Sql, tenantId: string, id: string, revision: number) {
  const [row] = await sql.orm
    .select(WHOLE)
    .from(manifests)
    .innerJoin(revisions, eq(revisions.manifestId, manifests.id))
    .where(and(isVisible(tenantId), eq(manifests.id, id), eq(revisions.revision, revision)));
  return row as StoredManifest | undefined;
}

export function listManifests(sql: Sql, tenantId: string, page: Page): Promise<ManifestSummary[]> {
  const listed = and(isVisible(tenantId), before(manifests.id, page));
  return sql.orm
    .select({ ...getTableColumns(manifests), createdAt: revisions.createdAt })
    .from(manifests)
    .innerJoin(revisions, and(eq(revisions.manifestId, manifests.id), eq(revisions.revision, manifests.revision)))
    .where(listed)
    .orderBy(desc(manifests.id))
    .limit(page.limit + 1);
}

export function listRevisions(sql: Sql, manifest: ManifestRow, { cursor, limit }: Page) {
  const { revision, createdBy, createdAt } = revisions;
  const listed = and(eq(revisions.manifestId, manifest.id), cursor ? lt(revision, Number(cursor)) : undefined);
  return sql.orm
    .select({ revision, createdBy, createdAt })
    .from(revisions)
    .where(listed)
    .orderBy(desc(revision))
    .limit(limit + 1);
}

export function countManifests(sql: Sql, tenantId: string): Promise<number> {
  return sql.orm.$count(manifests, eq(manifests.tenantId, tenantId));
}

export async function addRevision(
  sql: Sql,
  tenantId: string,
  name: string,
  content: Omit<typeof revisions.$inferInsert, "manifestId">,
): Promise<StoredManifest> {
  const { revision } = content;
  const [manifest] = await sql.orm
    .insert(manifests)
    .values({ tenantId, name, revision })
    .onConflictDoUpdate({ target: [manifests.tenantId, manifests.name], set: { revision } })
    .returning();
  const [added] = await sql.orm
    .insert(revisions)
    .values({ ...content, manifestId: manifest?.id ?? "" })
    .returning();
  return { ...manifest, ...added } as StoredManifest;
}

const isOwn = (tenantId: string, name: string) => and(eq(manifests.tenantId, tenantId), eq(manifests.name, name));

export async function setEndpoint(sql: Sql, tenantId: string, name: string, endpoint: string | null): Promise<void> {
  await sql.orm.update(manifests).set({ endpoint }).where(isOwn(tenantId, name));
}

export async function deleteManifest(sql: Sql, tenantId: string, name: string): Promise<void> {
  await sql.orm.delete(manifests).where(isOwn(tenantId, name));
}
