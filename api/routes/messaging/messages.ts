import { setTimeout as sleep } from "node:timers/promises";
import { z } from "zod";
import { noSuch } from "../../../catalog/plan.ts";
import { readErrorHead } from "../../../core/error-head.ts";
import { ApiError, invalid } from "../../../core/errors.ts";
import { raw } from "../../../core/json.ts";
import { MESSAGING, REQUEST } from "../../../core/limits.ts";
import {
  ackMessage,
  deleteMessage,
  findMessage,
  listMessages,
  MESSAGE_STATUSES,
  type MessageRow,
  nackMessage,
  pullMessage,
  type ReadMessage,
  reclaimMessages,
  redriveMessages,
} from "../../../db/messaging/messages.ts";
import { findQueue, type QueueRow } from "../../../db/messaging/queues.ts";
import { tellWorkers } from "../../../queue/outbox.ts";
import { Producer } from "../../../queue/producer.ts";
import { longPage } from "../../long-page.ts";
import { json, NO_CONTENT, type Request, route } from "../../route.ts";
import { anyJson, checkName, createdAt, id, listOf, metadata, paging, time } from "../../schemas.ts";
import { checkJson, metadataOf } from "../../submission.ts";
import { visibilitySeconds } from "./queues.ts";

const LOOK_AGAIN_MS = 500;
const RECLAIMED = 100;

const delaySeconds = z.number().min(0).max(MESSAGING.delaySeconds);
const basics = {
  id,
  body: anyJson,
  metadata: z.record(z.string(), z.string()),
  attempts: z.int().describe("How often it has been handed out."),
  created_at: time,
};

const message = z
  .object({
    ...basics,
    status: z.enum(MESSAGE_STATUSES),
    visible_at: time.nullable().describe("From when it can be handed out. Null while it is running, and once dead."),
    execution_id: id.nullable().describe("Its consumer's latest run."),
    failure: z
      .string()
      .nullable()
      .describe("Why its last attempt failed: the run's error code, `not_acknowledged` or `rejected`."),
    error: z
      .object({ code: z.string(), name: z.string(), message: z.string() })
      .nullable()
      .describe("The error of the run that made its last attempt, while that run is kept. A long message is cut."),
  })
  .meta({ id: "Message" });

function showBasics(row: Pick<MessageRow, "id" | "body" | "attempts" | "metadata">): object {
  return {
    id: row.id,
    body: raw(row.body),
    metadata: raw(row.metadata ?? "{}"),
    attempts: row.attempts,
    created_at: createdAt(row),
  };
}

function show(row: ReadMessage): object {
  const { status, dueAt, executionId, failure, errorHead } = row;
  const visibleAt = status === "waiting" || status === "pulled" ? dueAt : null;
  const error = errorHead === null ? null : readErrorHead(errorHead);
  return {
    ...showBasics(row),
    status,
    visible_at: visibleAt,
    execution_id: executionId,
    failure,
    // If it has been pulled since, its last failure was not that run's.
    error: error?.code === failure ? error : null,
  };
}

async function requireQueue({ services, tenantId, params }: Request<unknown, unknown, "name">): Promise<QueueRow> {
  const queue = await findQueue(services.database, tenantId, params.name);
  if (!queue) throw noSuch("queue", params.name);
  return queue;
}

const notPulled = (messageId: string): ApiError =>
  new ApiError("not_found", `This queue has no pulled message ${messageId}. It may have been settled already.`);

/** By tenant. A pull that waits keeps asking the database, so their number is bounded. */
const waitingPulls = new Map<string, number>();

async function waitInLine(tenantId: string, ms: number): Promise<void> {
  const others = waitingPulls.get(tenantId) ?? 0;
  if (others >= MESSAGING.waitingPulls) {
    const reason = `A tenant may have ${MESSAGING.waitingPulls} pulls waiting on one server. Use fewer, or a consumer.`;
    throw new ApiError("quota_exceeded", reason, { headers: { "Retry-After": "1" } });
  }
  waitingPulls.set(tenantId, others + 1);
  await sleep(ms);
  const left = (waitingPulls.get(tenantId) ?? 1) - 1;
  if (left > 0) waitingPulls.set(tenantId, left);
  else waitingPulls.delete(tenantId);
}

const push = route({
  id: "pushMessage",
  method: "POST",
  path: "/queues/{name}/push",
  summary: "Push a message",
  description: "A queue exists from its first use.",
  access: "runner",
  isRated: true,
  body: z.strictObject({ body: anyJson, delay_seconds: delaySeconds.default(0), metadata: metadata.optional() }),
  opaque: ["body"],
  example: { body: { order: "A-17" } },
  responses: { 201: ["It is stored.", z.object({ id })] },
  async handle(request) {
    const { services, tenantId, params } = request;
    const sent = request.raw("body");
    if (sent === undefined) throw invalid("body", "is required: it is the message, and may be any JSON");
    const body = checkJson("body", sent, MESSAGING.bodyBytes);
    const pushed = {
      body,
      depth: 0,
      delaySeconds: request.body.delay_seconds,
      metadata: metadataOf(request),
      trace: request.trace,
    };
    return json({ id: await Producer.of(services).push(tenantId, checkName(params.name), pushed) }, 201);
  },
});

const pull = route({
  id: "pullMessage",
  method: "POST",
  path: "/queues/{name}/pull",
  summary: "Take the oldest message that is due",
  description: "Nobody else gets it until its visibility timeout has passed. Acknowledge it before then.",
  access: "runner",
  body: z.strictObject({
    visibility_seconds: visibilitySeconds.optional().describe("In place of the queue's own."),
    wait_seconds: z.number().min(0).max(REQUEST.waitSeconds).default(0).describe("How long to wait for one."),
  }),
  example: {},
  responses: {
    200: [
      "The message, or null where none is due.",
      z.object({
        message: z
          .object({ ...basics, visible_at: time })
          .meta({ id: "PulledMessage" })
          .nullable(),
      }),
    ],
  },
  async handle({ services: { database, health }, tenantId, params, body, signal }) {
    const untilMs = Date.now() + body.wait_seconds * 1_000;
    checkName(params.name);
    while (!signal.aborted && !health.stopping.aborted) {
      const queue = await findQueue(database, tenantId, params.name);
      if (queue) await reclaimMessages(database, queue, RECLAIMED);
      const row = queue && (await pullMessage(database, queue, body.visibility_seconds ?? queue.visibilitySeconds));
      if (row) return json({ message: { ...showBasics(row), visible_at: row.dueAt } });
      if (Date.now() >= untilMs) break;
      await waitInLine(tenantId, Math.min(LOOK_AGAIN_MS, untilMs - Date.now()));
    }
    return json({ message: null });
  },
});

const EXAMPLE_ID = "019b76da-a800-7000-8c1f-5e2d9a4b7c30";

const ack = route({
  id: "ackMessage",
  method: "POST",
  path: "/queues/{name}/ack",
  summary: "Acknowledge a pulled message, which removes it",
  access: "runner",
  body: z.strictObject({ id }),
  example: { id: EXAMPLE_ID },
  responses: { 204: ["It is gone.", null] },
  async handle(request) {
    const { services, body } = request;
    if (!(await ackMessage(services.database, await requireQueue(request), body.id))) throw notPulled(body.id);
    return NO_CONTENT;
  },
});

const nack = route({
  id: "nackMessage",
  method: "POST",
  path: "/queues/{name}/nack",
  summary: "Give a pulled message back",
  access: "runner",
  body: z.strictObject({ id, delay_seconds: delaySeconds.optional().describe("In place of the queue's backoff.") }),
  example: { id: EXAMPLE_ID, delay_seconds: 30 },
  responses: { 204: ["It waits again or, after its last attempt, is a dead letter.", null] },
  async handle(request) {
    const { services, body } = request;
    const queue = await requireQueue(request);
    if (!(await nackMessage(services.database, queue, body.id, body.delay_seconds))) throw notPulled(body.id);
    return NO_CONTENT;
  },
});

const redrive = route({
  id: "redriveMessages",
  method: "POST",
  path: "/queues/{name}/redrive",
  summary: "Give dead letters all their attempts anew",
  access: "developer",
  body: z.strictObject({ ids: z.array(id).min(1).max(REQUEST.batchInputs).optional().describe("By default, all.") }),
  example: {},
  responses: { 200: ["How many are waiting again.", z.object({ count: z.int() })] },
  async handle(request) {
    const { database, dispatcher } = request.services;
    const count = await redriveMessages(database, await requireQueue(request), request.body.ids);
    tellWorkers(dispatcher.backend, "queue");
    return json({ count });
  },
});

const list = route({
  id: "listMessages",
  method: "GET",
  path: "/queues/{name}/messages",
  summary: "List a queue's messages, or its dead letters, without taking them",
  access: "developer",
  query: z.strictObject({ status: z.enum(MESSAGE_STATUSES).optional(), ...paging }),
  responses: { 200: ["Newest first.", listOf(message)] },
  async handle(request) {
    const { services, query } = request;
    const queue = await requireQueue(request);
    return longPage(request, (part) => listMessages(services.database, queue, query.status, part), show);
  },
});

const at = { path: "/queues/{name}/messages/{id}", access: "developer" } as const;

const get = route({
  ...at,
  id: "getMessage",
  method: "GET",
  summary: "Read a message without taking it",
  responses: { 200: ["The message.", message] },
  async handle(request) {
    const row = await findMessage(request.services.database, await requireQueue(request), request.params.id);
    if (!row) throw noSuch("message", request.params.id);
    return json(show(row));
  },
});

const remove = route({
  ...at,
  id: "deleteMessage",
  method: "DELETE",
  summary: "Delete a message",
  responses: { 204: ["It is gone. A run that has begun on it goes on.", null] },
  async handle(request) {
    const { services, params } = request;
    if (!(await deleteMessage(services.database, await requireQueue(request), params.id))) {
      throw noSuch("message", params.id);
    }
    return NO_CONTENT;
  },
});

export const messageRoutes = [push, pull, ack, nack, redrive, list, get, remove];
