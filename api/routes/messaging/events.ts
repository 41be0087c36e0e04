import { z } from "zod";
import { noSuch } from "../../../catalog/plan.ts";
import { invalid } from "../../../core/errors.ts";
import { MESSAGING } from "../../../core/limits.ts";
import { authorOf } from "../../../core/person.ts";
import { deleteTopic, listTopics, type TopicRef, type TopicRow } from "../../../db/messaging/topics.ts";
import { Producer, TOPIC_NAME, TOPIC_RULE } from "../../../queue/producer.ts";
import { json, NO_CONTENT, page, type Request, route } from "../../route.ts";
import { anyJson, createdAt, id, listOf, metadata, paging, time } from "../../schemas.ts";
import { checkJson, metadataOf } from "../../submission.ts";
import { openEventStream } from "./event-stream.ts";

const path = "/events/{topic}";

function topicOf({ tenantId, params }: Request<unknown, unknown, "topic">): TopicRef {
  if (!TOPIC_NAME.test(params.topic)) throw invalid("topic", TOPIC_RULE);
  return { tenantId, name: params.topic };
}

const published = z
  .object({
    id: z.string().describe("The event's, as streams show it."),
    runs: z.array(z.object({ script: z.string(), execution_id: id })).describe("One for each receiving script."),
  })
  .meta({ id: "PublishedEvent" });

const publish = route({
  id: "publishEvent",
  method: "POST",
  path,
  summary: "Publish an event",
  description: "It goes to the topic's subscribers, and each script that may receive the topic is run on `data`.",
  access: "runner",
  isRated: true,
  body: z.strictObject({ data: anyJson.optional(), metadata: metadata.optional() }),
  opaque: ["data"],
  example: { data: { order: "A-17" } },
  responses: { 202: ["It is stored, and its runs are queued.", published] },
  async handle(request) {
    const { tenantId, name } = topicOf(request);
    const data = checkJson("data", request.raw("data") ?? "null", MESSAGING.bodyBytes);
    const event = await Producer.of(request.services).publish(tenantId, name, {
      data,
      depth: 0,
      metadata: metadataOf(request),
      trace: request.trace,
      ...authorOf(request.caller),
    });
    return json({ id: event.id, runs: event.runs.map((row) => ({ script: row.script, execution_id: row.id })) }, 202);
  },
});

const subscribe = route({
  id: "subscribeToEvents",
  method: "GET",
  path,
  summary: "Follow a topic as server-sent events",
  description:
    "Each event has an `id`, and its JSON as `data`. An event named `gap` stands for those that are no longer kept. " +
    "The stream ends when its key or token does, and when the server stops: reconnect with `Last-Event-ID`.",
  access: "runner",
  headers: { "Last-Event-ID": "Resume after this event. With 0, start from the oldest that is kept." },
  responses: { 200: ["The events from now on, in order.", "text/event-stream"] },
  async handle(request) {
    const last = request.header("last-event-id") || undefined;
    if (last && !/^\d{1,16}$/.test(last)) throw invalid("Last-Event-ID", "must be the id of an event, or 0");
    const body = await openEventStream(request, topicOf(request), last === undefined ? undefined : Number(last));
    const headers = { "cache-control": "no-cache, no-transform", "x-accel-buffering": "no", connection: "close" };
    return { status: 200, body, type: "text/event-stream", headers };
  },
});

const topic = z
  .object({ name: z.string(), last_event_id: z.string(), last_event_at: time, created_at: time })
  .meta({ id: "Topic" });

function show(row: TopicRow): object {
  return {
    name: row.name,
    last_event_id: String(row.position),
    last_event_at: row.publishedAt,
    created_at: createdAt(row),
  };
}

const list = route({
  id: "listTopics",
  method: "GET",
  path: "/events",
  summary: "List the topics that have had an event",
  access: "developer",
  query: z.strictObject(paging),
  responses: { 200: ["Newest first.", listOf(topic)] },
  handle: async ({ services, tenantId, query }) =>
    page(await listTopics(services.database, tenantId, query), query.limit, show, (row) => row.id),
});

const remove = route({
  id: "deleteTopic",
  method: "DELETE",
  path,
  summary: "Delete a topic's stored events",
  access: "developer",
  responses: { 204: ["They are gone. Subscribers and grants stay.", null] },
  handle: ({ services, tenantId, caller, params }) =>
    services.catalog.change(tenantId, caller, async ({ sql, audit }) => {
      if (!(await deleteTopic(sql, { tenantId, name: params.topic }))) throw noSuch("topic", params.topic);
      audit("topic.deleted", { topic: params.topic });
      return NO_CONTENT;
    }),
});

export const eventRoutes = [publish, subscribe, list, remove];
