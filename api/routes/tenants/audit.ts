import { z } from "zod";
import { invalid } from "../../../core/errors.ts";
import { isId, readShortId } from "../../../core/ids.ts";
import { raw, writeJson } from "../../../core/json.ts";
import { type Person, readPerson } from "../../../core/person.ts";
import { type Head, isSigned, sealAudit, verifyAudit } from "../../../db/audit/chain.ts";
import { type AuditFilter, type AuditRow, listAudit, readAudit } from "../../../db/audit/entries.ts";
import { json, page, route } from "../../route.ts";
import { createdAt, id, listOf, paging, period, periodMs, personFields, time } from "../../schemas.ts";

const entry = z
  .object({
    id,
    at: time,
    actor: z
      .string()
      .describe("`key:<id>`, `token:<its key's id>`, `issuer:<name>`, `operator`, `script:<name>` or `system`."),
    ...personFields,
    action: z.string(),
    script: z.string().nullable(),
    execution_id: id.nullable(),
    details: z.record(z.string(), z.unknown()),
    position: z.int().nullable().describe("In the tenant's hash chain. Null for a second or so, until it is sealed."),
  })
  .meta({ id: "AuditEntry" });

const filters = z.strictObject({
  action: z.string().optional().describe("An action, or the start of some: `grant`, `grant.` or `grant.re*`."),
  subject: z.string().optional().describe("A subject's id."),
  script: z.string().optional(),
  execution_id: z
    .string()
    .refine((text) => isId(text) || readShortId(text), "must be an id, whole or in its short form")
    .optional()
    .describe("Whole, or in the short form that the console and the command line show."),
  ...period,
});

const filterOf = (query: z.infer<typeof filters>): AuditFilter => ({
  ...query,
  ...periodMs(query),
  executionId: query.execution_id,
});

// A row that was tampered with may hold anything.
function detailsOf(text: string): unknown {
  try {
    return JSON.parse(text) && raw(text);
  } catch {
    return { unreadable: text };
  }
}

function personOf(text: string | null): Person {
  try {
    const { subject = null, key_name = null } = readPerson(text);
    return { subject, key_name };
  } catch {
    return readPerson(null);
  }
}

function show(row: AuditRow): object {
  const { id, actor, action, script, executionId, details, position } = row;
  return {
    id,
    at: createdAt(row),
    actor,
    ...personOf(row.person),
    action,
    script,
    execution_id: executionId,
    details: detailsOf(details),
    position,
  };
}

const list = route({
  id: "listAudit",
  method: "GET",
  path: "/audit",
  summary: "Read the audit log",
  description:
    "Every administrative change, and every gated call, allowed or denied. The operator has a log of its own.",
  access: "admin",
  isShared: true,
  query: filters.extend(paging),
  responses: { 200: ["Newest first.", listOf(entry)] },
  handle: async ({ services, tenantId, query }) =>
    page(await listAudit(services.database, tenantId, filterOf(query), query), query.limit, show, (row) => row.id),
});

const exportAll = route({
  id: "exportAudit",
  method: "GET",
  path: "/audit/export",
  summary: "Export the audit log as JSON Lines",
  access: "admin",
  isShared: true,
  query: filters,
  responses: { 200: ["One entry a line, oldest first.", "application/x-ndjson"] },
  async handle({ services, tenantId, query }) {
    async function* lines(): AsyncGenerator<string> {
      for await (const rows of readAudit(services.database, tenantId, filterOf(query))) {
        yield rows.map((row) => `${writeJson(show(row))}\n`).join("");
      }
    }
    return { status: 200, type: "application/x-ndjson", body: lines() };
  },
});

function readHead(text: string): Head {
  const [position, chain = "", signature = ""] = text.split(".");
  return { position: Number(position), chain, signature };
}

const verify = route({
  id: "verifyAudit",
  method: "GET",
  path: "/audit/verify",
  summary: "Check the audit log's hash chain",
  access: "admin",
  isShared: true,
  query: z.strictObject({
    head: z.string().optional().describe("The `head` of an earlier answer, which the chain must still reach."),
  }),
  responses: {
    200: [
      "Whether any entry was altered or removed.",
      z
        .object({
          ok: z.boolean(),
          entries: z.int().describe("How many were found whole."),
          head: z.string().describe("Signed. Keep it elsewhere: it shows later if the log's end was cut off."),
          broken_at: z.object({ position: z.int(), id: id.nullable(), reason: z.string() }).optional(),
        })
        .meta({ id: "AuditVerdict" }),
    ],
  },
  async handle({ services: { database, catalog }, tenantId, query }) {
    const key = catalog.keyring.audit;
    const kept = query.head === undefined ? undefined : readHead(query.head);
    if (kept && !isSigned(key, tenantId, kept)) throw invalid("head", "is not a head of this tenant's log");
    for (let batch = 0; batch < 100 && (await sealAudit(database, key, tenantId)); ) batch++;
    const { entries, head, broken } = await verifyAudit(database, key, tenantId, kept);
    return json({ ok: !broken, entries, head: `${head.position}.${head.chain}.${head.signature}`, broken_at: broken });
  },
});

export const auditRoutes = [list, exportAll, verify];
