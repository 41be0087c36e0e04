import { setTimeout as sleep } from "node:timers/promises";
import { z } from "zod";
import { invalid } from "../../../core/errors.ts";
import { REQUEST } from "../../../core/limits.ts";
import { tagsOf } from "../../../core/metadata.ts";
import { eraseExecutions, eraseRows, isAnyLeft, stopRunning } from "../../../db/executions/erasure.ts";
import { addPurge } from "../../../db/scripts/cache.ts";
import { json, type Request, route } from "../../route.ts";
import { metadata } from "../../schemas.ts";
import { metadataOf } from "../../submission.ts";

/** How long a worker gets to stop a run before the next look. */
const STOP_MS = 50;

const erasure = z
  .object({
    executions: z.int(),
    messages: z.int(),
    events: z.int(),
    complete: z.boolean().describe("False if some are left. Send the request again."),
  })
  .meta({ id: "Erasure" });

async function erase({ services, tenantId }: Request<unknown, unknown, never>, tags: string[]) {
  const { catalog, dispatcher, health } = services;
  const sql = catalog.database.for(tenantId, "requests");
  const counts = { executions: 0, messages: 0, events: 0 };
  const untilMs = Date.now() + REQUEST.erasureMs;
  // A run may start others until it has stopped, so this goes round until nothing is left.
  while (await isAnyLeft(sql, tenantId, tags)) {
    if (Date.now() > untilMs || health.stopping.aborted) return { ...counts, complete: false };
    const running = await stopRunning(sql, tenantId, tags);
    for (const id of running) dispatcher.backend.publish("cancel", id);
    counts.messages += await eraseRows(sql, "messages", tenantId, tags);
    counts.events += await eraseRows(sql, "events", tenantId, tags);
    const gone = await eraseExecutions(sql, tenantId, tags);
    counts.executions += gone.length;
    for (const id of gone) dispatcher.replies.announce(id);
    if (running.length > 0) await sleep(STOP_MS);
  }
  return { ...counts, complete: true };
}

export const createErasure = route({
  id: "createErasure",
  method: "POST",
  path: "/erasures",
  summary: "Remove every execution, message and event that has some metadata",
  description:
    "Runs that have not ended are cancelled first. Records, signals and callbacks go with their executions, and the " +
    "result cache is emptied. The audit log gets the metadata's names, but not its values.",
  access: "admin",
  body: z.strictObject({ metadata: metadata.describe("What has all of these is removed.") }),
  example: { metadata: { user: "u1" } },
  responses: { 200: ["How many were removed.", erasure] },
  async handle(request) {
    const { services, tenantId, caller, body } = request;
    const tags = tagsOf(metadataOf(request));
    if (!tags) throw invalid("metadata", "must have at least one entry");
    // First, so that nothing is removed without a trace if this request fails.
    await services.catalog.change(tenantId, caller, async ({ audit }) =>
      audit("erasure.requested", { names: Object.keys(body.metadata) }),
    );
    const result = await erase(request, tags);
    await services.catalog.change(tenantId, caller, ({ sql }) => addPurge(sql, { tenantId, script: null, tags: null }));
    return json(result);
  },
});
