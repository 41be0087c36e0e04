import { z } from "zod";
import { throttle } from "../../../core/concurrency/throttle.ts";
import { TRIGGERS } from "../../../core/execution.ts";
import { OPERATOR_ID } from "../../../core/ids.ts";
import { FAILURES } from "../../../core/limits.ts";
import { forbidden } from "../../auth.ts";
import { json, route } from "../../route.ts";
import { createdAt, id, metadata, name, paging, period, periodMs, time, whoseFields } from "../../schemas.ts";
import { type FailureGroup, gather, groupFailures } from "./failure-groups.ts";
import { patternOf } from "./message-shapes.ts";

const group = z
  .object({
    ...whoseFields,
    script: z.string().nullable().describe("Null for inline code."),
    code: z.string(),
    name: z.string(),
    file: z.string().nullable(),
    line: z.int().nullable(),
    pattern: z.string().describe("What its messages have in common, with `*` for each word in which they differ."),
    message: z.string().describe("The latest one's. A long one is cut, and ends in an ellipsis."),
    variants: z
      .array(z.object({ message: z.string(), count: z.int(), last_execution_id: id }))
      .describe(`Its ${FAILURES.variants} most frequent messages.`),
    variant_count: z.int().describe("How many different messages it has."),
    count: z.int(),
    first_at: time,
    last_at: time,
    last_execution_id: id.describe("Give it to `GET /executions` as `failed_like`, to list the group's runs."),
  })
  .meta({ id: "FailureGroup" });

function showPlace(place: string): object {
  const [, file, line] = /^("(?:[^"\\]|\\.)*"|null),"line":(\d+),/.exec(place) ?? [];
  return { file: JSON.parse(file ?? "null"), line: line ? Number(line) : null };
}

function show(failures: FailureGroup, isForOperator: boolean): object {
  const [last] = failures;
  const variants = gather(failures, ({ message }) => message)
    .map((same) => ({ message: same[0].message, count: same.length, last_execution_id: same[0].id }))
    .sort((a, b) => b.count - a.count);
  return {
    ...(isForOperator && { tenant: last.tenant, tenant_name: last.tenantName }),
    script: last.script,
    code: last.code,
    name: last.name,
    ...showPlace(last.place),
    pattern: patternOf(variants.map(({ message }) => message)),
    message: last.message,
    variants: variants.slice(0, FAILURES.variants),
    variant_count: variants.length,
    count: failures.length,
    first_at: createdAt(failures.at(-1) ?? last),
    last_at: createdAt(last),
    last_execution_id: last.id,
  };
}

export const listFailures = route({
  id: "listFailures",
  method: "GET",
  path: "/failures",
  summary: "Group failed executions by script and error",
  description: `It reads the tenant's latest ${FAILURES.rows} failures before \`until\`, and the other filters choose among those. A group's errors have the same script, code, name and place in the source, and messages of the same shape. Only an error's first ${FAILURES.errorChars} characters as JSON count. For the operator it covers all tenants, which share ${FAILURES.rowsOfAll} failures evenly.`,
  access: "developer",
  isShared: true,
  query: z.strictObject({
    script: name.optional(),
    trigger: z.enum(TRIGGERS).optional().describe("By default, all but `replay`."),
    subject: z.string().optional().describe("A subject's id. Not for the operator."),
    metadata: metadata.optional().describe("As `metadata[name]=value`. All must match. Not for the operator."),
    ...period,
    limit: paging.limit,
  }),
  responses: {
    200: [
      "The largest groups first.",
      z.object({
        data: z.array(group),
        complete: z.boolean().describe("False where the period may have older failures than those that were read."),
      }),
    ],
  },
  async handle(request) {
    const { tenantId, query } = request;
    const isOperator = tenantId === OPERATOR_ID;
    // The operator may not read tenants' runs, and these filters would tell it what is in them.
    if (isOperator && (query.subject || query.metadata))
      throw forbidden("The operator cannot filter tenants' failures by subject or metadata.");
    const filter = { ...query, ...periodMs(query), metadata: Object.entries(query.metadata ?? {}) };
    const { groups, isComplete } = await groupFailures(request, filter);
    const data: object[] = [];
    for (const each of groups.slice(0, query.limit)) {
      data.push(show(each, isOperator));
      if (each.length > FAILURES.rowsInAStep) await throttle.yield(tenantId);
    }
    return json({ data, complete: isComplete });
  },
});
