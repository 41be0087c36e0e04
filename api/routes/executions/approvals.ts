import { z } from "zod";
import { noSuch } from "../../../catalog/plan.ts";
import { ApiError } from "../../../core/errors.ts";
import { raw } from "../../../core/json.ts";
import { APPROVALS, STORED } from "../../../core/limits.ts";
import { authorOf, isSamePerson, readPerson, subjectIdOf } from "../../../core/person.ts";
import { appendAudit } from "../../../db/audit/entries.ts";
import {
  APPROVAL_STATUSES,
  type ApprovalRow,
  decideApproval,
  findApproval,
  listApprovals,
} from "../../../db/executions/approvals.ts";
import { forbidden, mayReach } from "../../auth.ts";
import { longPage } from "../../long-page.ts";
import { json, type Reply, type Request, route } from "../../route.ts";
import { anyJson, createdAt, id, listOf, paging, person, personFields, text, time } from "../../schemas.ts";

const approval = z
  .object({
    id,
    status: z.enum(APPROVAL_STATUSES).describe("`withdrawn`: its run has ended without a decision."),
    execution_id: id,
    script: z.string().nullable(),
    binding: z.string(),
    capability: z.string(),
    args: anyJson.describe("Exactly what the backend will get. Null once a run that keeps no record has ended."),
    params: z
      .array(z.string().nullable())
      .describe(
        "The name of each argument's parameter. It is `this` for a method's instance, or null if there is none.",
      ),
    requested_by: z.string().describe("Who started the run."),
    ...personFields,
    expires_at: time.describe(`After ${APPROVALS.days} days without a decision, the call is denied.`),
    decided_by: z.string().nullable(),
    decider: person.nullable(),
    decided_at: time.nullable(),
    note: z.string().nullable(),
    created_at: time,
  })
  .meta({ id: "Approval" });

const show = (row: ApprovalRow): object => ({
  id: row.id,
  status: row.status,
  execution_id: row.executionId,
  script: row.script,
  binding: row.binding,
  capability: row.capability,
  args: raw(row.args),
  params: raw(row.params),
  requested_by: row.requestedBy,
  ...readPerson(row.requester),
  expires_at: row.expiresAt,
  decided_by: row.decidedBy,
  decider: row.decidedBy === null ? null : readPerson(row.decider),
  decided_at: row.decidedAt,
  note: row.note,
  created_at: createdAt(row),
});

async function requireApproval({
  services,
  tenantId,
  caller,
  params,
}: Request<unknown, unknown, "id">): Promise<ApprovalRow> {
  const row = await findApproval(services.database, { tenantId, id: params.id });
  if (!row || !mayReach(caller, row.script)) throw noSuch("approval", params.id);
  return row;
}

const list = route({
  id: "listApprovals",
  method: "GET",
  path: "/approvals",
  summary: "List the calls that wait, or have waited, for approval",
  access: "developer",
  scope: "handler",
  query: z.strictObject({
    status: z.enum(APPROVAL_STATUSES).optional(),
    script: z.string().optional(),
    execution_id: id.optional(),
    ...paging,
  }),
  responses: { 200: ["Newest first.", listOf(approval)] },
  handle(request) {
    const { services, tenantId, caller, query } = request;
    const filter = { ...query, executionId: query.execution_id, scripts: caller.token?.scripts };
    return longPage(request, (part) => listApprovals(services.database, tenantId, filter, part), show);
  },
});

const get = route({
  id: "getApproval",
  method: "GET",
  path: "/approvals/{id}",
  summary: "Read a call that waits for approval",
  access: "developer",
  scope: "handler",
  responses: { 200: ["The approval.", approval] },
  handle: async (request) => json(show(await requireApproval(request))),
});

const decision = z.strictObject({
  note: text(STORED.noteChars).optional().describe("For the audit log. A denial's note is also in the script's error."),
});

async function decide(
  request: Request<z.infer<typeof decision>, unknown, "id">,
  status: "approved" | "denied",
): Promise<Reply> {
  const { services, tenantId, caller, body } = request;
  const row = await requireApproval(request);
  const isOwn = isSamePerson({ actor: row.requestedBy, person: row.requester }, caller);
  if (isOwn && (caller.tenant.twoPerson || subjectIdOf(row.requester) !== undefined))
    throw forbidden("You have started this run yourself, so another admin must decide. You can cancel the execution.");
  const { id, script, executionId, binding } = row;
  const isDecided = await services.database.transaction(async (sql) => {
    if (
      !(await decideApproval(sql, row, {
        status,
        decidedBy: caller.actor,
        decider: caller.person,
        note: body.note ?? null,
      }))
    )
      return false;
    const entry = { tenantId, ...authorOf(caller), action: `approval.${status}`, script, executionId };
    await appendAudit(sql, services.catalog.keyring.audit, [
      { ...entry, details: { approval_id: id, binding, ...body } },
    ]);
    return true;
  });
  services.dispatcher.tickets.add(tenantId);
  const after = await requireApproval(request);
  if (!isDecided) throw new ApiError("conflict", `The approval is ${after.status} already, so nothing was changed.`);
  return { ...json(show(after)), executionId };
}

const deciding = { method: "POST", access: "admin", scope: "handler", body: decision } as const;

const approve = route({
  ...deciding,
  id: "approveCall",
  path: "/approvals/{id}/approve",
  summary: "Approve one call",
  description: "Exactly that call is sent, once. The subject that started the run cannot decide.",
  example: { note: "Checked with the customer" },
  responses: { 200: ["The run goes on.", approval] },
  handle: (request) => decide(request, "approved"),
});

const deny = route({
  ...deciding,
  id: "denyCall",
  path: "/approvals/{id}/deny",
  summary: "Deny one call",
  example: { note: "Already refunded" },
  responses: { 200: ["The call throws a `CapabilityDeniedError` in the script.", approval] },
  handle: (request) => decide(request, "denied"),
});

export const approvalRoutes = [list, get, approve, deny];
