import { createHmac } from "node:crypto";
import { and, desc, eq, gt, gte, lt, sql as q } from "drizzle-orm";
import { firstIdAt, newId, readShortId } from "../../core/ids.ts";
import { writeJson } from "../../core/json.ts";
import type { Sql } from "../database.ts";
import { before, type Page } from "../page.ts";
import { auditLog } from "../schema/index.ts";

export type AuditRow = typeof auditLog.$inferSelect;

export interface AuditEntry {
  tenantId: string;
  /** `key:<id>`, `token:<key id>`, `operator`, `script:<name>`, `inline` or `system`. */
  actor: string;
  person?: string | null;
  action: string;
  script?: string | null;
  executionId?: string | null;
  details?: Record<string, unknown>;
}

export interface AuditFilter {
  /** With no dot in it, or with a dot or a star at its end, it is the start of an action. */
  action?: string | undefined;
  subject?: string | undefined;
  script?: string | undefined;
  /** Whole or short. */
  executionId?: string | undefined;
  sinceMs?: number | undefined;
  untilMs?: number | undefined;
}

export function keyedHash(key: Buffer, fields: unknown[]): string {
  return createHmac("sha256", key).update(JSON.stringify(fields)).digest("base64url");
}

export function macOf(key: Buffer, row: Omit<AuditRow, "mac" | "position" | "chain">): string {
  return keyedHash(key, [
    "entry",
    row.tenantId,
    row.id,
    row.actor,
    row.action,
    row.script,
    row.executionId,
    row.details,
    ...(row.person === null ? [] : [row.person]),
  ]);
}

export type SignedEntry = Omit<AuditRow, "position" | "chain">;

/** Gives it its id, and so its time. */
export function signEntry(key: Buffer, entry: AuditEntry): SignedEntry {
  const { tenantId, actor, person = null, action, script = null, executionId = null, details = {} } = entry;
  const row = {
    tenantId,
    id: newId(),
    actor,
    person,
    action,
    script,
    executionId,
    details: writeJson(details),
    mac: "",
  };
  row.mac = macOf(key, row);
  return row;
}

/** An entry of a tenant that no longer exists is dropped, and so is one that is there already. */
export async function insertAudit(sql: Sql, entries: SignedEntry[]): Promise<void> {
  if (entries.length > 0) await sql.rows("select append_audit($1, null)", [JSON.stringify(entries)]);
}

export function appendAudit(sql: Sql, key: Buffer, entries: AuditEntry[]): Promise<void> {
  return insertAudit(
    sql,
    entries.map((entry) => signEntry(key, entry)),
  );
}

/** For a table with the column `person`. */
export const isOfSubject = (id: string) =>
  q`person like '{"subject":{%' and (person::json -> 'subject' ->> 'id') = ${id}`;

function isAction(given: string) {
  if (given.includes(".") && !/[.*]$/.test(given)) return eq(auditLog.action, given);
  const start = /[.*]$/.test(given) ? given.replace(/\*$/, "") : `${given}.`;
  return q`starts_with(${auditLog.action}, ${start})`;
}

function isOfExecution(given: string) {
  const { executionId } = auditLog;
  const short = readShortId(given);
  if (!short) return eq(executionId, given);
  const isInItsMs = and(gte(executionId, firstIdAt(short.ms)), lt(executionId, firstIdAt(short.ms + 1)));
  return and(isInItsMs, q`${executionId}::text like ${`%${short.end}`}`);
}

function matching(tenantId: string, { action, subject, script, executionId, sinceMs, untilMs }: AuditFilter) {
  return and(
    eq(auditLog.tenantId, tenantId),
    action === undefined ? undefined : isAction(action),
    subject === undefined ? undefined : isOfSubject(subject),
    script === undefined ? undefined : eq(auditLog.script, script),
    executionId === undefined ? undefined : isOfExecution(executionId),
    sinceMs === undefined ? undefined : gte(auditLog.id, firstIdAt(sinceMs)),
    untilMs === undefined ? undefined : lt(auditLog.id, firstIdAt(untilMs)),
  );
}

export function listAudit(sql: Sql, tenantId: string, filter: AuditFilter, page: Page): Promise<AuditRow[]> {
  const listed = and(matching(tenantId, filter), before(auditLog.id, page));
  return sql.orm
    .select()
    .from(auditLog)
    .where(listed)
    .orderBy(desc(auditLog.id))
    .limit(page.limit + 1);
}

/** Oldest first, a thousand at a time. */
export async function* readAudit(sql: Sql, tenantId: string, filter: AuditFilter): AsyncGenerator<AuditRow[]> {
  for (let after = firstIdAt(0); ; ) {
    const next = and(matching(tenantId, filter), gt(auditLog.id, after));
    const rows = await sql.orm.select().from(auditLog).where(next).orderBy(auditLog.id).limit(1_000);
    const last = rows.at(-1);
    if (!last) return;
    yield rows;
    after = last.id;
  }
}
