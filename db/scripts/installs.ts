import { and, desc, eq, getTableColumns, isNotNull, isNull } from "drizzle-orm";
import { OPERATOR_ID } from "../../core/ids.ts";
import type { Sql } from "../database.ts";
import { before, type Page } from "../page.ts";
import { scripts, tenants } from "../schema/index.ts";
import type { ScriptRow } from "./scripts.ts";

/** Installs that have not followed their shared script's latest release: one tenant's, or anyone's. */
export function listBehind(sql: Sql, tenantId: string | null, limit: number | null) {
  return sql.rows<{ tenantId: string; name: string }>(
    `select i.tenant_id as "tenantId", i.name from scripts s
       join scripts i on i.shared_id = s.id and i.releases < s.releases ${tenantId ? "and i.name = s.name" : ""}
       join tenants t on t.id = i.tenant_id and t.deleted_at is null
     where s.tenant_id = $1 and ($2::uuid is null or i.tenant_id = $2) limit $3`,
    [OPERATOR_ID, tenantId, limit],
  );
}

export function listInstalls(sql: Sql, of: { sharedId: string } | { tenantId: string }, page: Page) {
  const isListed =
    "sharedId" in of
      ? eq(scripts.sharedId, of.sharedId)
      : and(eq(scripts.tenantId, of.tenantId), isNotNull(scripts.sharedId));
  return sql.orm
    .select({ ...getTableColumns(scripts), tenantName: tenants.name })
    .from(scripts)
    .innerJoin(tenants, and(eq(tenants.id, scripts.tenantId), isNull(tenants.deletedAt)))
    .where(and(isListed, before(scripts.id, page)))
    .orderBy(desc(scripts.id))
    .limit(page.limit + 1);
}

/** No install can be added until the transaction ends. */
export async function countInstalls(sql: Sql, shared: ScriptRow): Promise<number> {
  await sql.rows("select from scripts where id = $1 for update", [shared.id]);
  return sql.orm.$count(scripts, eq(scripts.sharedId, shared.id));
}

/** The script cannot be deleted until the transaction ends. */
export async function holdShared(sql: Sql, name: string): Promise<ScriptRow | undefined> {
  const isNamed = and(eq(scripts.tenantId, OPERATOR_ID), eq(scripts.name, name));
  return (await sql.orm.select().from(scripts).where(isNamed).for("key share"))[0];
}

/** The latest real runs with a record, drawn evenly from the tenants that have run the script most recently. */
export function listRecordedOfInstalls(sql: Sql, sharedId: string, limit: number) {
  const latest = (most: string): string => `lateral (
    select id from executions e where e.tenant_id = i.tenant_id and e.script = i.name and e.id >= i.id
      and trigger <> 'replay' and (record is not null or piece_bytes > 0) and finished_at is not null
    order by id desc limit ${most}) run`;
  return sql.rows<{ tenantId: string; id: string }>(
    `select i.tenant_id as "tenantId", run.id
     from (select i.* from scripts i, ${latest("1")} where shared_id = $1 order by run.id desc limit $2) i, ${latest("$2")}
     order by row_number() over (partition by i.tenant_id order by run.id desc), run.id desc limit $2`,
    [sharedId, limit],
  );
}
