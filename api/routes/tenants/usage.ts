import { stringify } from "csv-stringify/sync";
import { z } from "zod";
import { type Tenant, tenantOf } from "../../../catalog/tenants.ts";
import { OPERATOR_ID } from "../../../core/ids.ts";
import type { Sql } from "../../../db/database.ts";
import { listUsage, type UsageQuery, type UsageRow } from "../../../db/executions/usage.ts";
import { measureStorage, totalOf } from "../../../db/tenants/storage.ts";
import { page, type Reply, type Request, route, type Services } from "../../route.ts";
import { listOf, pagingBy, period, periodMs, time, whoseFields } from "../../schemas.ts";
import { requireTenant } from "./tenants.ts";

const CURSOR = /^(\d{1,15})~([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})~([\w.-]*)~([01])$/;

const filters = z.strictObject({
  script: z.string().optional(),
  interval: z.enum(["day", "hour"]).default("day").describe("In UTC."),
  group: z.enum(["script", "none"]).default("script").describe("With `none`, all scripts are summed together."),
  ...period,
});
const query = filters.extend(pagingBy((cursor) => CURSOR.test(cursor)));

const percentile = z
  .number()
  .nullable()
  .describe("Of the durations, to within 5%. Null for replays, and where none is known.");

const usage = z
  .object({
    ...whoseFields,
    day: z.iso.date(),
    start: time.describe("Of the day or hour in which the executions ended."),
    script: z.string().nullable().describe("Null for inline code, and with `group=none`."),
    replay: z.boolean().describe("Replays are counted apart."),
    executions: z.int(),
    failed: z.int(),
    duration_ms: z.number(),
    cpu_ms: z.number(),
    fuel: z.number(),
    host_calls: z.int(),
    cache_hits: z.int().describe("Calls that were answered from the result cache. They are not among `executions`."),
    p50_ms: percentile,
    p95_ms: percentile,
    p99_ms: percentile,
  })
  .meta({ id: "Usage" });

const storage = z
  .object({
    bytes: z.int().describe("The sum of the others, which count against `max_storage_mb`."),
    kv_bytes: z.int(),
    blob_bytes: z.int(),
    version_bytes: z.int(),
    library_bytes: z.int(),
    execution_bytes: z.int(),
    message_bytes: z.int().describe("Queues' messages, and topics' events."),
    audit_bytes: z.int(),
    max_storage_mb: z.int().nullable(),
  })
  .describe("What the tenant has stored now, whatever the period.")
  .meta({ id: "Storage" });

const report = listOf(usage).extend({ storage });

async function showStorage(sql: Sql, { id, limits }: Tenant): Promise<z.infer<typeof storage>> {
  const stored = await measureStorage(sql, id);
  return {
    bytes: totalOf(stored),
    kv_bytes: stored.kv,
    blob_bytes: stored.blobs,
    version_bytes: stored.versions,
    library_bytes: stored.libraries,
    execution_bytes: stored.executions,
    message_bytes: stored.messages,
    audit_bytes: stored.audit,
    max_storage_mb: limits.max_storage_mb,
  };
}

/** The operator's own account stands for all tenants. */
function read(
  { database }: Services,
  tenantId: string,
  asked: z.infer<typeof filters>,
  { after, limit }: Pick<UsageQuery, "after" | "limit">,
): Promise<UsageRow[]> {
  const { sinceMs = 0, untilMs = Date.UTC(9999) } = periodMs(asked);
  // Sums are kept by the hour, so the hour that `since` lies in counts whole.
  const range = { since: new Date(sinceMs - (sinceMs % 3_600_000)), until: new Date(untilMs) };
  const shape = { script: asked.script, interval: asked.interval, byScript: asked.group === "script" };
  return listUsage(database, tenantId === OPERATOR_ID ? null : tenantId, { ...range, ...shape, after, limit });
}

const dayOf = (row: UsageRow): string => row.start.toISOString().slice(0, 10);

async function answer(
  { services, query: asked }: Request<unknown, z.infer<typeof query>, never>,
  whose: Tenant,
): Promise<Reply> {
  const [, start, id = "", script = "", replay] = CURSOR.exec(asked.cursor ?? "") ?? [];
  const after: UsageQuery["after"] = start ? [new Date(Number(start)), id, script, replay === "1"] : undefined;
  await services.dispatcher.tally.flush();
  const rows = await read(services, whose.id, asked, { after, limit: asked.limit });
  function show(row: UsageRow): object {
    const { tenant, tenant_name, ...sums } = row;
    return {
      ...(whose.id === OPERATOR_ID && { tenant, tenant_name }),
      day: dayOf(row),
      ...sums,
      script: row.script || null,
    };
  }
  const cursorOf = (row: UsageRow): string =>
    [row.start.getTime(), row.tenant, row.script, Number(row.replay)].join("~");
  return page(rows, asked.limit, show, cursorOf, { storage: await showStorage(services.database, whose) });
}

const CSV_ROWS = 5_000;
// biome-ignore format: one row of names
const CSV_COLUMNS = [
  "tenant", "tenant_name", "day", "start", "script", "replay",
  "executions", "failed", "duration_ms", "cpu_ms", "fuel", "host_calls", "cache_hits",
];

const exportUsage = route({
  id: "exportUsage",
  method: "GET",
  path: "/usage/export",
  summary: "Export the sums as CSV, for billing",
  description:
    "For the operator it covers all tenants. Text that a spreadsheet would take for a formula starts with `'`.",
  access: "developer",
  isShared: true,
  query: filters,
  responses: { 200: ["A header line, and the rows of `GET /usage` without percentiles.", "text/csv"] },
  async handle({ services, tenantId, query: asked }) {
    await services.dispatcher.tally.flush();
    const cast = { date: (date: Date) => date.toISOString(), boolean: String };
    async function* parts(): AsyncGenerator<string> {
      for (let after: UsageQuery["after"]; ; ) {
        const rows = await read(services, tenantId, asked, { after, limit: CSV_ROWS });
        const records = rows.map((row) => ({ ...row, day: dayOf(row) }));
        const options = { columns: CSV_COLUMNS, header: !after, bom: !after, escape_formulas: true, cast };
        yield stringify(records, { ...options, record_delimiter: "windows", quoted_match: /[\r\n]/ });
        const last = rows[CSV_ROWS];
        if (!last) return;
        after = [last.start, last.tenant, last.script, last.replay];
      }
    }
    return { status: 200, type: "text/csv; charset=utf-8", body: parts() };
  },
});

const own = route({
  id: "listUsage",
  method: "GET",
  path: "/usage",
  summary: "Sum up executions by day and script",
  description:
    "Each execution is counted once, in the transaction that ends it. Retention and deletion change nothing here. Cache hits and percentiles can be two seconds behind, and a crash loses those. For the operator it covers all tenants.",
  access: "developer",
  isShared: true,
  query,
  responses: { 200: ["Newest first.", report] },
  handle: (request) => answer(request, request.caller.tenant),
});

const forTenant = route({
  id: "listTenantUsage",
  method: "GET",
  path: "/tenants/{id}/usage",
  summary: "Sum up a tenant's executions, for billing",
  access: "operator",
  query,
  responses: { 200: ["Newest first.", report] },
  handle: async (request) => answer(request, tenantOf(await requireTenant(request))),
});

export const usageRoutes = [own, exportUsage, forTenant];
