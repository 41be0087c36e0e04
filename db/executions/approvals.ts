// Calls that wait for a person's approval.

import { and, desc, eq, getTableColumns, sql as q } from "drizzle-orm";
import type { Sql } from "../database.ts";
import { before, type Page } from "../page.ts";
import { approvals } from "../schema/index.ts";
import type { Ref } from "./ref.ts";

export const APPROVAL_STATUSES = ["pending", "approved", "denied", "expired", "withdrawn"] as const;
export type ApprovalStatus = (typeof APPROVAL_STATUSES)[number];

export type ApprovalRow = Omit<typeof approvals.$inferSelect, "status"> & { status: ApprovalStatus };

const STATUS = q<ApprovalStatus>`case when approvals.status <> 'pending' then approvals.status
  when approvals.expires_at <= now() then 'expired'
  when not exists (select from executions e where (e.tenant_id, e.id) = (approvals.tenant_id, approvals.execution_id)
    and e.finished_at is null) then 'withdrawn' else 'pending' end`;
const SHOWN = { ...getTableColumns(approvals), status: STATUS };

const isOne = ({ tenantId, id }: Ref) => and(eq(approvals.tenantId, tenantId), eq(approvals.id, id));

export async function findApproval(sql: Sql, ref: Ref): Promise<ApprovalRow | undefined> {
  return (await sql.orm.select(SHOWN).from(approvals).where(isOne(ref)))[0];
}

/** `signals` is the execution's count as of the same moment, by which a park notices a decision that came meanwhile. */
export async function findApprovalOfCall(sql: Sql, { tenantId, id }: Ref, callKey: string) {
  const signals = q<number>`(select signals from executions e where (e.tenant_id, e.id) = (${tenantId}::uuid, ${id}::uuid))`;
  const { expiresAt, note } = approvals;
  const isIt = and(eq(approvals.tenantId, tenantId), eq(approvals.executionId, id), eq(approvals.callKey, callKey));
  return (
    await sql.orm.select({ id: approvals.id, status: STATUS, expiresAt, note, signals }).from(approvals).where(isIt)
  )[0];
}

/** Gives false if the call has one already. */
export async function insertApproval(sql: Sql, row: typeof approvals.$inferInsert): Promise<boolean> {
  return (await sql.orm.insert(approvals).values(row).onConflictDoNothing().returning({ id: approvals.id })).length > 0;
}

export interface ApprovalFilter {
  status?: ApprovalStatus | undefined;
  script?: string | undefined;
  executionId?: string | undefined;
  /** For a token that reaches only these. */
  scripts?: string[] | undefined;
}

export function listApprovals(sql: Sql, tenantId: string, filter: ApprovalFilter, page: Page): Promise<ApprovalRow[]> {
  const { status, script, executionId, scripts } = filter;
  const stored = status && (status === "approved" || status === "denied" ? status : "pending");
  const listed = and(
    eq(approvals.tenantId, tenantId),
    stored && and(eq(approvals.status, stored), eq(STATUS, status)),
    script === undefined ? undefined : eq(approvals.script, script),
    executionId === undefined ? undefined : eq(approvals.executionId, executionId),
    scripts && q`${approvals.script} in (select json_array_elements_text(${JSON.stringify(scripts)}::json))`,
    before(approvals.id, page),
  );
  return sql.orm
    .select(SHOWN)
    .from(approvals)
    .where(listed)
    .orderBy(desc(approvals.id))
    .limit(page.limit + 1);
}

/**
 * Stores a decision and wakes the run, unless the approval is no longer pending. Call it in a transaction: the lock on
 * the run's row puts the decision either before a park, which then sees the count, or after it.
 */
export async function decideApproval(
  sql: Sql,
  approval: ApprovalRow,
  decision: Pick<typeof approvals.$inferSelect, "status" | "decidedBy" | "decider" | "note">,
): Promise<boolean> {
  await sql.rows(
    `update executions set signals = signals + 1, status = case status when 'waiting' then 'queued' else status end,
       due_at = case status when 'waiting' then now() else due_at end
     where tenant_id = $1 and id = $2 and finished_at is null`,
    [approval.tenantId, approval.executionId],
  );
  const decided = await sql.orm
    .update(approvals)
    .set({ ...decision, decidedAt: new Date() })
    .where(and(isOne(approval), eq(STATUS, "pending")))
    .returning({ id: approvals.id });
  return decided.length > 0;
}
