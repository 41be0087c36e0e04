import { z } from "zod";
import { noSuch } from "../../../catalog/plan.ts";
import { MESSAGING } from "../../../core/limits.ts";
import {
  DEFAULT_QUEUE,
  type DescribedQueue,
  deleteQueue,
  describeQueue,
  listQueues,
  updateQueue,
} from "../../../db/messaging/queues.ts";
import { findScript } from "../../../db/scripts/scripts.ts";
import { tellWorkers } from "../../../queue/outbox.ts";
import { openQueue } from "../../../queue/producer.ts";
import { etag, etagOf, type FindEtag } from "../../etags.ts";
import { json, NO_CONTENT, page, route } from "../../route.ts";
import { checkName, createdAt, listOf, name, paging, time } from "../../schemas.ts";
import { applyChanges, changesTo, KEEPS_OMITTED } from "../../settings.ts";
import { type Explain, explainerFor, whyWaiting } from "./why-waiting.ts";

export const visibilitySeconds = z
  .int()
  .min(1)
  .max(MESSAGING.visibilitySeconds)
  .describe("A pulled message comes back unless it is acknowledged within this time.");

const consumer = name.describe("The script that is run on each message, with its body as the input.").nullable();
const concurrency = z.int().min(1).max(MESSAGING.concurrency).describe("The consumer's runs at once.");
const maxAttempts = z.int().min(1).max(MESSAGING.attempts).describe("After this many, a message is a dead letter.");
const backoffMs = z
  .int()
  .min(0)
  .max(MESSAGING.backoffMs)
  .describe("The wait after a first failure. It doubles with each, up to an hour.");

const queue = z
  .object({
    name: z.string(),
    consumer,
    concurrency,
    max_attempts: maxAttempts,
    backoff_ms: backoffMs,
    visibility_seconds: visibilitySeconds,
    messages: z.object({ waiting: z.int(), pulled: z.int(), running: z.int(), dead: z.int() }),
    why_waiting: whyWaiting,
    created_at: time,
    etag,
  })
  .meta({ id: "Queue" });

const settings = z.strictObject({
  consumer: consumer.default(null),
  concurrency: concurrency.default(DEFAULT_QUEUE.concurrency),
  max_attempts: maxAttempts.default(DEFAULT_QUEUE.maxAttempts),
  backoff_ms: backoffMs.default(DEFAULT_QUEUE.backoffMs),
  visibility_seconds: visibilitySeconds.default(DEFAULT_QUEUE.visibilitySeconds),
});

const settingsOf = (row: DescribedQueue): object => ({
  consumer: row.consumer,
  concurrency: row.concurrency,
  max_attempts: row.maxAttempts,
  backoff_ms: row.backoffMs,
  visibility_seconds: row.visibilitySeconds,
});

async function show(row: DescribedQueue, explain: Explain): Promise<object> {
  return {
    name: row.name,
    ...settingsOf(row),
    messages: { waiting: 0, pulled: 0, running: 0, dead: 0, ...row.counts },
    why_waiting: await explain(row),
    created_at: createdAt(row),
    etag: etagOf(row.id, settingsOf(row)),
  };
}

const findEtag: FindEtag<"name"> = async (sql, { tenantId, params }) => {
  const row = await describeQueue(sql, tenantId, params.name);
  return row && etagOf(row.id, settingsOf(row));
};

const at = { path: "/queues/{name}", access: "developer" } as const;

const put = route({
  ...at,
  id: "putQueue",
  etagOf: findEtag,
  method: "PUT",
  summary: "Set a queue's consumer and its retries",
  description: `${KEEPS_OMITTED} The messages stay.`,
  body: changesTo(settings),
  example: { max_attempts: 3 },
  responses: { 200: ["The queue.", queue] },
  async handle({ services, tenantId, caller, params, body }) {
    checkName(params.name);
    const row = await services.catalog.change(tenantId, caller, async ({ sql, audit }) => {
      const old = await describeQueue(sql, tenantId, params.name);
      const next = applyChanges(settings, old && settingsOf(old), body);
      const script = next.consumer === null ? undefined : await findScript(sql, tenantId, next.consumer);
      if (next.consumer !== null && !script) throw noSuch("script", next.consumer);
      await updateQueue(sql, await openQueue(sql, tenantId, params.name), {
        consumerId: script?.id ?? null,
        concurrency: next.concurrency,
        maxAttempts: next.max_attempts,
        backoffMs: next.backoff_ms,
        visibilitySeconds: next.visibility_seconds,
      });
      audit("queue.stored", { queue: params.name, ...next }, { script: next.consumer });
      return (await describeQueue(sql, tenantId, params.name)) as DescribedQueue;
    });
    tellWorkers(services.dispatcher.backend, "queue");
    return json(await show(row, explainerFor({ services, caller })));
  },
});

const list = route({
  id: "listQueues",
  method: "GET",
  path: "/queues",
  summary: "List queues",
  access: "developer",
  query: z.strictObject(paging),
  responses: { 200: ["Newest first.", listOf(queue)] },
  async handle({ services, tenantId, caller, query }) {
    const explain = explainerFor({ services, caller });
    const rows = await listQueues(services.database, tenantId, query);
    const shown = await Promise.all(rows.map(async (row) => ({ id: row.id, queue: await show(row, explain) })));
    return page(
      shown,
      query.limit,
      ({ queue }) => queue,
      ({ id }) => id,
    );
  },
});

const get = route({
  ...at,
  id: "getQueue",
  method: "GET",
  summary: "Read a queue's settings and counts",
  responses: { 200: ["The queue.", queue] },
  async handle({ services, tenantId, caller, params }) {
    const row = await describeQueue(services.database, tenantId, params.name);
    if (!row) throw noSuch("queue", params.name);
    return json(await show(row, explainerFor({ services, caller })));
  },
});

const remove = route({
  ...at,
  id: "deleteQueue",
  etagOf: findEtag,
  method: "DELETE",
  summary: "Delete a queue with its messages",
  responses: { 204: ["It is gone. Runs that its consumer has begun go on.", null] },
  handle: ({ services, tenantId, caller, params }) =>
    services.catalog.change(tenantId, caller, async ({ sql, audit }) => {
      if (!(await deleteQueue(sql, tenantId, params.name))) throw noSuch("queue", params.name);
      audit("queue.deleted", { queue: params.name });
      return NO_CONTENT;
    }),
});

export const queueRoutes = [put, list, get, remove];
