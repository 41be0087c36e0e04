// Asks a person to approve one call, and finds out what they have decided.

import { sha256 } from "../../core/hash.ts";
import { newId } from "../../core/ids.ts";
import { APPROVALS, KB } from "../../core/limits.ts";
import type { RecordedCall } from "../../core/record.ts";
import { raiseAlert } from "../../db/alerts/events.ts";
import { appendAudit } from "../../db/audit/entries.ts";
import { findApprovalOfCall, insertApproval } from "../../db/executions/approvals.ts";
import type { Awaited } from "../run/answer.ts";
import { type CallContext, CallError, callKey } from "./operation.ts";

export interface ApprovalRequest {
  binding: string;
  capability: string;
  /** JSON text of the arguments, as the backend will get them. */
  args: string;
  /** JSON text of their parameters' names. */
  params: string;
}

/** What asking needs of the run's attempt. */
export interface ApprovalTerms {
  whyNotPark(): Promise<string | undefined>;
  /** Stores the record so far, so that the run makes the same call when it goes on. */
  checkpoint(): Promise<unknown>;
}

const pendingOf = (): Set<number> => new Set();

function denial({ binding, capability }: ApprovalRequest, why: string, code = "E_PERMISSION_DENIED"): CallError {
  const message = `${binding}() needs a person's approval of each call, and ${why}`;
  return new CallError({ name: "CapabilityDeniedError", message, binding, capability, code }, "capability_denied");
}

/** An approval is for one sending. A retry, or a call that is sent again and is not idempotent, needs a new one. */
function keyOf(context: CallContext, call: RecordedCall, args: string, isIdempotent: boolean): string {
  const sendings = isIdempotent || !call.sent ? 0 : 1 + (call.resentIn?.length ?? 0);
  return sha256(`${callKey(context, call)} ${context.earlier?.undoneLogs.length ?? 0} ${sendings} ${args}`);
}

async function open(context: CallContext, key: string, request: ApprovalRequest): Promise<void> {
  const { catalog, execution } = context;
  const { tenantId, id: executionId, script, spec, person } = execution;
  const [id, expiresAt] = [newId(), new Date(Date.now() + APPROVALS.days * 86_400_000)];
  const row = {
    tenantId,
    id,
    executionId,
    callKey: key,
    script,
    ...request,
    requestedBy: spec.actor,
    requester: person,
    expiresAt,
  };
  await catalog.database.for(tenantId, "calls").transaction(async (sql) => {
    if (!(await insertApproval(sql, { ...row, status: "pending" }))) return;
    const details = { approval_id: id, binding: request.binding, capability: request.capability };
    const actor = script === null ? spec.actor : `script:${script}`;
    await appendAudit(sql, catalog.keyring.audit, [
      { tenantId, actor, person, action: "approval.requested", script, executionId, details },
    ]);
    // Each needs its own decision, so none is counted as a repeat of another.
    const data = { ...details, execution_id: executionId, expires_at: expiresAt };
    await raiseAlert(sql, tenantId, { type: "approval.requested", script, code: id, data });
  });
}

/** Gives nothing once the call is approved, and otherwise what it waits for. Throws its denial. */
export async function seekApproval(
  context: CallContext,
  call: RecordedCall,
  request: ApprovalRequest,
  isIdempotent: boolean,
  terms: ApprovalTerms,
): Promise<Awaited | undefined> {
  const { catalog, execution } = context;
  const key = keyOf(context, call, request.args, isIdempotent);
  const find = () => findApprovalOfCall(catalog.database.for(execution.tenantId, "calls"), execution, key);
  let found = context.earlier?.record ? await find() : undefined;
  if (!found || found.status === "pending") {
    const isTooMany = context.stateOf(pendingOf).add(call.id).size > APPROVALS.perRun;
    const obstacle = isTooMany
      ? `the run has the limit of ${APPROVALS.perRun} calls waiting for one`
      : await terms.whyNotPark();
    if (obstacle) throw denial(request, `cannot wait for that: ${obstacle}.`, "E_CANNOT_WAIT");
  }
  if (!found) {
    if (Buffer.byteLength(request.args) > APPROVALS.argsBytes)
      throw denial(
        request,
        `its arguments are over the limit of ${APPROVALS.argsBytes / KB} KB for that.`,
        "E_OUT_OF_RANGE",
      );
    // Whoever allowed this call to be sent again has done so, and need not be asked again when the run wakes.
    if (call.sent) call.sent = "repeatable";
    await terms.checkpoint();
    await open(context, key, request);
    found = await find();
  }
  if (found?.status === "approved") return undefined;
  if (found?.status === "pending")
    return { approval: found.id, untilMs: found.expiresAt.getTime(), seenSignals: found.signals };
  if (found?.status === "denied") throw denial(request, `this call was denied${found.note ? `: ${found.note}` : "."}`);
  throw denial(request, `nobody has decided on this call within ${APPROVALS.days} days.`);
}
