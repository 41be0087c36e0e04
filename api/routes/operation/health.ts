import { readFile } from "node:fs/promises";
import { z } from "zod";
import { packagePath } from "../../../core/paths.ts";
import { json, route } from "../../route.ts";

const alive = route({
  id: "getHealth",
  method: "GET",
  path: "/healthz",
  summary: "Say that the process is alive",
  access: "anyone",
  responses: { 200: ["It is.", z.object({ status: z.literal("ok") })] },
  handle: async () => json({ status: "ok" }),
});

const readiness = z
  .object({
    status: z
      .enum(["ready", "unready", "stopping", "outdated"])
      .describe("`outdated`: a later release has made a migration that this process cannot work with."),
    checks: z
      .record(z.string(), z.boolean())
      .describe("`database`, `disk` (the database has room), `queue` and, in a process that runs scripts, `sandbox`."),
    workers: z.int().describe("Live processes that run scripts. With none, executions wait in the queue."),
  })
  .meta({ id: "Readiness" });

const ready = route({
  id: "getReadiness",
  method: "GET",
  path: "/readyz",
  summary: "Check the database, the queue and a real script run",
  access: "anyone",
  responses: {
    200: ["Send it traffic.", readiness],
    503: ["A check failed, or the process is shutting down.", readiness],
  },
  async handle({ services: { health, catalog } }) {
    const checks = health.stopping.aborted ? {} : await health.check();
    const why = health.isOutdated ? "outdated" : "stopping";
    const status = health.stopping.aborted ? why : Object.values(checks).every(Boolean) ? "ready" : "unready";
    const body = { status, checks, workers: catalog.lease.workers };
    return status === "ready" ? json(body) : { ...json(body, 503), headers: { "Retry-After": "1" } };
  },
});

const metrics = route({
  id: "getMetrics",
  method: "GET",
  path: "/metrics",
  summary: "Read this process's Prometheus metrics",
  description: "`SCRIPTYARD_METRICS_KEY` opens this route too, and no other.",
  access: "operator",
  takesMetricsKey: true,
  responses: { 200: ["In the text format.", "text/plain"] },
  handle: async ({ services }) => ({
    status: 200,
    type: "text/plain; version=0.0.4; charset=utf-8",
    body: await services.health.metrics(),
  }),
});

let document: Promise<Uint8Array> | undefined;
const readDocument = (): Promise<Uint8Array> => (document ??= readFile(packagePath("openapi.yaml")));

export const openapiRoute = route({
  id: "getOpenapi",
  method: "GET",
  path: "/openapi.yaml",
  summary: "Read this document",
  access: "anyone",
  responses: { 200: ["OpenAPI 3.1.", "application/yaml"] },
  handle: async () => ({
    status: 200,
    type: "application/yaml",
    body: await readDocument(),
  }),
});

/** All that a worker serves. */
export const healthRoutes = [alive, ready, metrics];
