import { z } from "zod";
import { noSuch } from "../../../catalog/plan.ts";
import { raw } from "../../../core/json.ts";
import { deleteMetrics, listMetrics, type MetricRow } from "../../../db/services/metrics.ts";
import { NO_CONTENT, page, type Reply, type Request, route } from "../../route.ts";
import { createdAt, listOf, paging, time } from "../../schemas.ts";
import { requireScript } from "../scripts/scripts.ts";

const series = z
  .object({
    name: z.string().describe("`(dropped)` counts the values that found no room for a new series."),
    tags: z.record(z.string(), z.string()),
    count: z.int(),
    sum: z.number(),
    min: z.number(),
    max: z.number(),
    last: z.number(),
    created_at: time,
    updated_at: time,
  })
  .meta({ id: "MetricSeries" });

function show(row: MetricRow): object {
  const { name, count, sum, min, max, last } = row;
  return {
    name,
    tags: raw(row.tags),
    count,
    sum,
    min,
    max,
    last,
    created_at: createdAt(row),
    updated_at: row.updatedAt,
  };
}

const query = z.strictObject(paging);

async function read(request: Request<unknown, z.infer<typeof query>, "name">, metric?: string): Promise<Reply> {
  const { services, tenantId, params, query } = request;
  const script = await requireScript(services.database, tenantId, params.name);
  const rows = await listMetrics(services.database, script, metric, query);
  if (metric !== undefined && rows.length === 0 && !query.cursor) throw noSuch("metric", metric);
  return page(rows, query.limit, show, (row) => row.id);
}

function reset(
  { services, tenantId, caller, params }: Request<unknown, unknown, "name">,
  metric?: string,
): Promise<Reply> {
  return services.catalog.change(tenantId, caller, async ({ sql, audit }) => {
    const count = await deleteMetrics(sql, await requireScript(sql, tenantId, params.name), metric);
    if (metric !== undefined && count === 0) throw noSuch("metric", metric);
    audit("metrics.deleted", { metric, series: count }, { script: params.name });
    return NO_CONTENT;
  });
}

const all = { access: "developer", scope: "param", path: "/scripts/{name}/metrics" } as const;
const one = { ...all, path: "/scripts/{name}/metrics/{metric}", isGreedy: true } as const;

export const metricRoutes = [
  route({
    ...all,
    id: "listScriptMetrics",
    method: "GET",
    summary: "List what a script has measured",
    description: "A row for each name and set of tags, over all of the script's runs.",
    query,
    responses: { 200: ["Newest first.", listOf(series)] },
    handle: (request) => read(request),
  }),
  route({
    ...one,
    id: "getScriptMetric",
    method: "GET",
    summary: "Read one metric",
    query,
    responses: { 200: ["A row for each set of tags, newest first.", listOf(series)] },
    handle: (request) => read(request, request.params.metric),
  }),
  route({
    ...one,
    id: "deleteScriptMetric",
    method: "DELETE",
    summary: "Delete one metric",
    responses: { 204: ["It starts from nothing when it is next measured.", null] },
    handle: (request) => reset(request, request.params.metric),
  }),
  route({
    ...all,
    id: "deleteScriptMetrics",
    method: "DELETE",
    summary: "Delete all of a script's metrics",
    responses: { 204: ["They are gone.", null] },
    handle: (request) => reset(request),
  }),
];
