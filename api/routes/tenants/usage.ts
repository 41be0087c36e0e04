import { z } from "zod";
import { type Tenant, tenantOf } from "../../../catalog/tenants.ts";
import type { Sql } from "../../../db/database.ts";
import { listUsage, type UsageQuery, type UsageRow } from "../../../db/executions/usage.ts";
import { measureStorage, totalOf } from "../../../db/tenants/storage.ts";
import { page, type Reply, type Request, route } from "../../route.ts";
import { listOf, pagingBy, period, periodMs, time } from "../../schemas.ts";
import { requireTenant } from "./tenants.ts";

const CURSOR = /^(\d{1,15})~([\w.-]*)~([01])$/;

const query = z.strictObject({
  script: z.string().optional(),
  interval: z.enum(["day", "hour"]).default("day").describe("In UTC."),
  group: z.enum(["script", "none"]).default("script").describe("With `none`, all scripts are summed together."),
  ...period,
  ...pagingBy((cursor) => CURSOR.test(cursor)),
});

const percentile = z
  .number()
  .nullable()
  .describe("Of the durations, to within 5%. Null for replays, and where none is known.");

const usage = z
  .object({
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
    version_bytes: stored.versions,
    library_bytes: stored.libraries,
    execution_bytes: stored.executions,
    message_bytes: stored.messages,
    audit_bytes: stored.audit,
    max_storage_mb: limits.max_storage_mb,
  };
}

async function answer(
  { services, query: asked }: Request<unknown, z.infer<typeof query>, never>,
  tenant: Tenant,
): Promise<Reply> {
  const { sinceMs = 0, untilMs = Date.UTC(9999) } = periodMs(asked);
  const [, start, script = "", replay] = CURSOR.exec(asked.cursor ?? "") ?? [];
  const after: UsageQuery["after"] = start ? [new Date(Number(start)), script, replay === "1"] : undefined;
  // Sums are kept by the hour, so the hour that `since` lies in counts whole.
  const range = { since: new Date(sinceMs - (sinceMs % 3_600_000)), until: new Date(untilMs) };
  const { interval, limit } = asked;
  await services.dispatcher.tally.flush();
  const rows = await listUsage(services.database, tenant.id, {
    ...range,
    script: asked.script,
    interval,
    byScript: asked.group === "script",
    after,
    limit,
  });
  const show = (row: UsageRow): object => ({
    day: row.start.toISOString().slice(0, 10),
    ...row,
    script: row.script || null,
  });
  const cursorOf = (row: UsageRow): string => `${row.start.getTime()}~${row.script}~${Number(row.replay)}`;
  return page(rows, limit, show, cursorOf, { storage: await showStorage(services.database, tenant) });
}

const own = route({
  id: "listUsage",
  method: "GET",
  path: "/usage",
  summary: "Sum up executions by day and script",
  description:
    "Each execution is counted once, in the transaction that ends it. Retention and deletion change nothing here. Cache hits and percentiles can be two seconds behind, and a crash loses those.",
  access: "developer",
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

export const usageRoutes = [own, forTenant];
