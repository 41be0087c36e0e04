import { and, desc, eq } from "drizzle-orm";
import { sha256 } from "../../core/hash.ts";
import { newId } from "../../core/ids.ts";
import { METRICS } from "../../core/limits.ts";
import type { Sql } from "../database.ts";
import { before, type Page } from "../page.ts";
import { metrics } from "../schema/index.ts";
import type { ScriptRef } from "./kv.ts";

export type MetricRow = typeof metrics.$inferSelect;
type Figures = Pick<MetricRow, "name" | "tags" | "count" | "sum" | "min" | "max" | "last">;

const isOf = ({ tenantId, id }: ScriptRef, name: string | undefined) =>
  and(
    eq(metrics.tenantId, tenantId),
    eq(metrics.scriptId, id),
    name === undefined ? undefined : eq(metrics.name, name),
  );

export async function addMetrics(sql: Sql, { tenantId, id }: ScriptRef, all: Figures[]): Promise<void> {
  const rows = all.map((figures) => ({ ...figures, id: newId(), series: sha256(`${figures.name} ${figures.tags}`) }));
  await sql.rows("select metrics_add($1, $2, $3, $4)", [tenantId, id, JSON.stringify(rows), METRICS.series]);
}

export function listMetrics(sql: Sql, script: ScriptRef, name: string | undefined, page: Page): Promise<MetricRow[]> {
  const listed = and(isOf(script, name), before(metrics.id, page));
  return sql.orm
    .select()
    .from(metrics)
    .where(listed)
    .orderBy(desc(metrics.id))
    .limit(page.limit + 1);
}

/** How many series there were. */
export async function deleteMetrics(sql: Sql, script: ScriptRef, name: string | undefined): Promise<number> {
  return (await sql.orm.delete(metrics).where(isOf(script, name)).returning({ id: metrics.id })).length;
}
