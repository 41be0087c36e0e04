import { z } from "zod";
import { codeOf, TRIGGERS } from "../../../core/execution.ts";
import { OPERATOR_ID, timeOfId } from "../../../core/ids.ts";
import { FAILURES } from "../../../core/limits.ts";
import { type FailureGroup, groupFailures } from "../../../db/executions/failures.ts";
import { json, route } from "../../route.ts";
import { id, name, paging, period, periodMs, time, whoseFields } from "../../schemas.ts";

const group = z
  .object({
    ...whoseFields,
    script: z.string().nullable().describe("Null for inline code."),
    code: z.string(),
    name: z.string(),
    message: z.string().describe("The latest one's. A long one is cut, and ends in an ellipsis."),
    count: z.int(),
    first_at: time,
    last_at: time,
    last_execution_id: id,
  })
  .meta({ id: "FailureGroup" });

/** A text member of JSON that may be cut anywhere, even within an escape. */
function textIn(head: string, member: string): string {
  const pattern = new RegExp(String.raw`,"${member}":"((?:[^"\\]|\\[^u]|\\u\w{4})*)(")?`);
  const [, text = "", end] = pattern.exec(head) ?? [];
  return JSON.parse(`"${text}"`) + (end ? "" : "…");
}

const show = ({ script, head, count, firstId, lastId }: FailureGroup): object => ({
  script,
  code: codeOf(head),
  name: textIn(head, "name"),
  message: textIn(head, "message"),
  count,
  first_at: new Date(timeOfId(firstId)),
  last_at: new Date(timeOfId(lastId)),
  last_execution_id: lastId,
});

export const listFailures = route({
  id: "listFailures",
  method: "GET",
  path: "/failures",
  summary: "Group failed executions by script and error",
  description: `It reads the tenant's latest ${FAILURES.rows} failures before \`until\`, and the other filters choose among those. Errors that differ only in numbers or hexadecimal ids, or after their first ${FAILURES.errorChars} characters as JSON, are one group. For the operator it covers all tenants, which share ${FAILURES.rowsOfAll} failures evenly.`,
  access: "developer",
  isShared: true,
  query: z.strictObject({
    script: name.optional(),
    trigger: z.enum(TRIGGERS).optional().describe("By default, all but `replay`."),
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
  async handle({ services, tenantId, query }) {
    const isOperator = tenantId === OPERATOR_ID;
    const filter = { ...query, ...periodMs(query) };
    const { groups, isComplete } = await groupFailures(
      services.database,
      isOperator ? null : tenantId,
      filter,
      query.limit,
    );
    const whose = ({ tenant, tenantName }: FailureGroup) => isOperator && { tenant, tenant_name: tenantName };
    return json({ data: groups.map((each) => ({ ...whose(each), ...show(each) })), complete: isComplete });
  },
});
