import { z } from "zod";
import { listUsage, type UsageQuery, type UsageRow } from "../../../db/executions/usage.ts";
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
  })
  .meta({ id: "Usage" });

async function answer(
  { services, query: asked }: Request<unknown, z.infer<typeof query>, never>,
  tenantId: string,
): Promise<Reply> {
  const { sinceMs = 0, untilMs = Date.UTC(9999) } = periodMs(asked);
  const [, start, script = "", replay] = CURSOR.exec(asked.cursor ?? "") ?? [];
  const after: UsageQuery["after"] = start ? [new Date(Number(start)), script, replay === "1"] : undefined;
  // Sums are kept by the hour, so the hour that `since` lies in counts whole.
  const range = { since: new Date(sinceMs - (sinceMs % 3_600_000)), until: new Date(untilMs) };
  const { interval, limit } = asked;
  const rows = await listUsage(services.database, tenantId, {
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
  return page(rows, limit, show, (row) => `${row.start.getTime()}~${row.script}~${Number(row.replay)}`);
}

const own = route({
  id: "listUsage",
  method: "GET",
  path: "/usage",
  summary: "Sum up executions by day and script",
  description:
    "Each execution is counted once, in the transaction that ends it. Retention and deletion change nothing here.",
  access: "developer",
  query,
  responses: { 200: ["Newest first.", listOf(usage)] },
  handle: (request) => answer(request, request.tenantId),
});

const forTenant = route({
  id: "listTenantUsage",
  method: "GET",
  path: "/tenants/{id}/usage",
  summary: "Sum up a tenant's executions, for billing",
  access: "operator",
  query,
  responses: { 200: ["Newest first.", listOf(usage)] },
  handle: async (request) => answer(request, (await requireTenant(request)).id),
});

export const usageRoutes = [own, forTenant];
