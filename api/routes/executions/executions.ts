import { z } from "zod";
import { noSuch } from "../../../catalog/plan.ts";
import { ApiError } from "../../../core/errors.ts";
import { type Execution, isFinal, STATUSES, TRIGGERS, writeExecution } from "../../../core/execution.ts";
import { RawJson, writeJson } from "../../../core/json.ts";
import { KB, REQUEST } from "../../../core/limits.ts";
import { authorOf } from "../../../core/person.ts";
import { appendAudit } from "../../../db/audit/entries.ts";
import { deleteExecution, findExecution, LISTED_BYTES, listExecutions } from "../../../db/executions/reads.ts";
import type { Caller } from "../../caller.ts";
import { explainFailure } from "../../failed-call.ts";
import { longPage } from "../../long-page.ts";
import { NO_CONTENT, type Request, route } from "../../route.ts";
import {
  anyJson,
  execution,
  executionFields,
  id,
  listOf,
  metadata,
  paging,
  period,
  periodMs,
  wholeNumber,
} from "../../schemas.ts";
import { maySee, shownTo } from "../../visibility.ts";
import { differenceFields, showComparison } from "./differences.ts";
import { entryPoint, entryPointOf } from "./entry-point.ts";
import { idsFailedLike } from "./failure-groups.ts";

/** How long a cancellation waits for the run's worker to stop it. */
const CANCEL_WAIT_MS = 3_000;

export async function requireExecution({
  services,
  tenantId,
  params,
  caller,
}: Request<unknown, unknown, "id">): Promise<Execution> {
  const row = await findExecution(services.database, tenantId, params.id);
  if (!row || !maySee(caller, row)) throw noSuch("execution", params.id);
  return row;
}

const listed = z
  .object({
    ...executionFields,
    abridged: z.boolean().describe(`Whether a value, logs or error data over ${LISTED_BYTES / KB} KB were left out.`),
  })
  .meta({ id: "ListedExecution" });

const list = route({
  id: "listExecutions",
  method: "GET",
  path: "/executions",
  summary: "List executions",
  access: "developer",
  query: z.strictObject({
    script: z.string().optional(),
    version: wholeNumber(1, 2 ** 31 - 1).optional(),
    status: z.enum(STATUSES).optional(),
    trigger: z.enum(TRIGGERS).optional(),
    subject: z.string().optional().describe("A subject's id."),
    metadata: metadata.optional().describe("As `metadata[name]=value`. All must match."),
    failed_like: id
      .optional()
      .describe("Only the runs in this failed execution's group, among the failures that `GET /failures` reads."),
    ...period,
    ...paging,
  }),
  responses: { 200: ["Newest first.", listOf(listed)] },
  async handle(request) {
    const { services, tenantId, query } = request;
    const filter = { ...query, ...periodMs(query), metadata: Object.entries(query.metadata ?? {}) };
    const ids = query.failed_like ? await idsFailedLike(request, query.failed_like.toLowerCase(), filter) : undefined;
    return longPage(
      request,
      (part) => listExecutions(services.database, tenantId, { ...filter, ids }, part),
      (row) => new RawJson(writeExecution(row, `,"abridged":${row.isAbridged}`)),
    );
  },
});

/** Further members of the execution, each after a comma. */
function detailsOf({ spec, trigger, record }: Execution, { role }: Caller): string {
  // A replay's record says how it compared, which may quote a call. A runner is shown no calls.
  const compared = trigger === "replay" && role !== "runner" && record;
  const differences = compared ? `,"differences":${writeJson(showComparison(JSON.parse(compared)))}` : "";
  return `,"entry_point":${JSON.stringify(entryPointOf(spec))}${differences}`;
}

export const getExecution = route({
  id: "getExecution",
  method: "GET",
  path: "/executions/{id}",
  summary: "Read an execution, or wait for it",
  access: "runner",
  scope: "handler",
  query: z.strictObject({
    wait: z.coerce.number().min(0).max(REQUEST.waitSeconds).optional().describe("Seconds to wait for it to end."),
  }),
  responses: {
    200: [
      "The execution, with its input where that was kept.",
      z
        .object({
          ...executionFields,
          input: anyJson,
          input_kept: z.boolean().describe("If false, `input` is null whatever it was."),
          entry_point: entryPoint,
          differences: z
            .object(differenceFields)
            .optional()
            .describe("For a replay that has ended. A runner gets none."),
        })
        .meta({ id: "ExecutionWithInput" }),
    ],
  },
  async handle(request) {
    const { services, tenantId, query } = request;
    let row = await requireExecution(request);
    if (!isFinal(row.status) && query.wait) {
      await services.dispatcher.await(tenantId, [row.id], query.wait * 1_000, {
        signal: services.health.stopping,
        outlastsParks: true,
      });
      row = await requireExecution(request);
    }
    return {
      status: 200,
      body: writeExecution(
        shownTo(request.caller, await explainFailure(request, row)),
        `,"input":${row.spec.record === false ? null : row.input},"input_kept":${row.spec.record !== false}${detailsOf(row, request.caller)}`,
      ),
      executionId: row.id,
    };
  },
});

const cancel = route({
  id: "cancelExecution",
  method: "POST",
  path: "/executions/{id}/cancel",
  summary: "Cancel an execution that has not ended",
  description: "One that has already ended is left as it is.",
  access: "runner",
  scope: "handler",
  responses: {
    200: ["The execution, which has ended.", execution],
    202: ["Its worker has not stopped it yet.", execution],
  },
  async handle(request) {
    const { dispatcher } = request.services;
    const row = await requireExecution(request);
    await dispatcher.cancel(row);
    const [view = row] = await dispatcher.await(row.tenantId, [row.id], CANCEL_WAIT_MS, { outlastsParks: true });
    const body = writeExecution(shownTo(request.caller, view));
    return { status: isFinal(view.status) ? 200 : 202, body, executionId: row.id };
  },
});

const remove = route({
  id: "deleteExecution",
  method: "DELETE",
  path: "/executions/{id}",
  summary: "Delete an execution that has ended",
  description: "Its input, result and record go. Usage and the audit log keep what they have of it.",
  access: "admin",
  responses: { 204: ["It is gone.", null] },
  async handle(request) {
    const { services, tenantId, caller } = request;
    const { id, script, status } = await requireExecution(request);
    if (!isFinal(status)) throw new ApiError("conflict", `The execution is ${status}. Cancel it first.`);
    await services.database.transaction(async (sql) => {
      if (!(await deleteExecution(sql, tenantId, id))) throw noSuch("execution", id);
      const entry = { tenantId, ...authorOf(caller), action: "execution.deleted", script, executionId: id };
      await appendAudit(sql, services.catalog.keyring.audit, [entry]);
    });
    return NO_CONTENT;
  },
});

export const executionRoutes = [list, getExecution, cancel, remove];
