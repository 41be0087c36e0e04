import type { Catalog } from "../catalog/catalog.ts";
import { noSuch } from "../catalog/plan.ts";
import { mayReceive, RECEIVERS } from "../catalog/receivers.ts";
import { TENANT, type Tenant } from "../catalog/tenants.ts";
import { ApiError } from "../core/errors.ts";
import { type Execution, newExecution } from "../core/execution.ts";
import { newId } from "../core/ids.ts";
import { compactJson } from "../core/json.ts";
import { MANIFEST, MB, MESSAGING } from "../core/limits.ts";
import { type Inheritance, tagsOf, withOwnMetadata } from "../core/metadata.ts";
import { lock, type Sql } from "../db/database.ts";
import { addReceipts, type Receipt } from "../db/executions/pieces.ts";
import { insertEvents, trimEvents } from "../db/messaging/events.ts";
import { insertMessages, type NewMessage } from "../db/messaging/messages.ts";
import { countQueues, holdQueue, insertQueue, type QueueRow } from "../db/messaging/queues.ts";
import { addToTally, amountOf, exceeds, recount, reserve } from "../db/messaging/tallies.ts";
import { advanceTopic, countTopics, insertTopic, type TopicRef } from "../db/messaging/topics.ts";
import type { Dispatcher } from "./dispatch/dispatcher.ts";
import { tellWorkers } from "./outbox.ts";
import { batchedByTenant } from "./tenant-batches.ts";

const MESSAGES = { count: MESSAGING.messages, bytes: MESSAGING.messageBytes };
const EVENTS = { count: MESSAGING.events, bytes: MESSAGING.eventBytes };
/** Trimming goes a little further than it must, so that it is seldom needed. */
const TRIMMED = { count: 0.9 * EVENTS.count, bytes: 0.9 * EVENTS.bytes };

/** The names that a manifest's `permissions.send` and `permissions.receive` can hold. */
export const TOPIC_NAME = new RegExp(`^[^\\s*\\p{Cc}\\p{Cs}]{1,${MANIFEST.nameChars}}$`, "u");
export const TOPIC_RULE = `must be up to ${MANIFEST.nameChars} characters, with no space and no "*"`;

export interface NewEvent extends Inheritance {
  /** JSON text. */
  data: string;
  /** How many runs led to it, and who publishes it. */
  depth: number;
  actor: string;
  person: string | null;
  /** For an event that a run publishes. */
  receipt?: Receipt | undefined;
}

type Pushed = Omit<NewMessage, "id"> & Pick<NewEvent, "receipt">;

export interface Published {
  id: string;
  runs: Execution[];
}

/** A queue exists from its first use. */
export async function openQueue(sql: Sql, tenantId: string, name: string): Promise<QueueRow> {
  const known = await holdQueue(sql, tenantId, name);
  if (known) return known;
  await lock(sql, `queues ${tenantId}`);
  const made = await holdQueue(sql, tenantId, name);
  if (made) return made;
  if ((await countQueues(sql, tenantId)) < MESSAGING.queues) return insertQueue(sql, tenantId, name);
  throw new ApiError("conflict", `A tenant may have ${MESSAGING.queues} queues. Delete one first.`);
}

async function takePositions(sql: Sql, topic: TopicRef, count: number): Promise<{ id: string; position: number }> {
  const known = await advanceTopic(sql, topic, count);
  if (known) return known;
  if ((await countTopics(sql, topic.tenantId)) < MESSAGING.topics) return insertTopic(sql, topic, count);
  throw new ApiError("conflict", `A tenant may have ${MESSAGING.topics} topics. Delete one first.`);
}

/** Stores messages and events, for the api and for scripts alike. What it has resolved for is in Postgres. */
export class Producer {
  static readonly #all = new WeakMap<Dispatcher, Producer>();
  readonly #catalog: Catalog;
  readonly #dispatcher: Dispatcher;

  /** The process's one producer. */
  static of({ catalog, dispatcher }: { catalog: Catalog; dispatcher: Dispatcher }): Producer {
    const producer = Producer.#all.get(dispatcher) ?? new Producer(catalog, dispatcher);
    Producer.#all.set(dispatcher, producer);
    return producer;
  }

  private constructor(catalog: Catalog, dispatcher: Dispatcher) {
    this.#catalog = catalog;
    this.#dispatcher = dispatcher;
  }

  /** Gives the message's id. */
  readonly push = batchedByTenant<Pushed, string>(
    (tenantId, name, batch) => this.#push(tenantId, name, batch),
    ({ body }) => body.length,
  );

  readonly publish = batchedByTenant<NewEvent, Published>(
    (tenantId, name, batch) => this.#publish({ tenantId, name }, batch),
    // Each receiver gets a copy, so few events go together.
    ({ data }) => 4 * data.length,
  );

  async #tenant(id: string): Promise<Tenant> {
    const tenant = await this.#catalog.get(TENANT, id);
    if (!tenant) throw noSuch("tenant", id);
    return tenant;
  }

  async #push(tenantId: string, name: string, batch: Pushed[]): Promise<string[]> {
    const messages = batch.map(({ receipt, ...message }) => ({ ...message, id: newId() }));
    const wanted = amountOf(batch.map(({ body }) => body));
    await this.#catalog.storage.check(await this.#tenant(tenantId), wanted.bytes);
    // A refusal commits too, so that its count serves the next.
    const queue = await this.#catalog.database.for(tenantId, "requests").transaction(async (sql) => {
      if (!(await reserve(sql, tenantId, "messages", wanted, MESSAGES))) return undefined;
      const opened = await openQueue(sql, tenantId, name);
      await insertMessages(sql, opened, messages);
      await addReceipts(
        sql,
        messages.map(({ id }, at) => [batch[at]?.receipt, id]),
      );
      return opened;
    });
    if (!queue) {
      const message =
        `A tenant's queues may hold ${MESSAGES.count} messages and ${MESSAGES.bytes / MB} MB, dead letters included. ` +
        "Consume or delete some first.";
      throw new ApiError("quota_exceeded", message, { headers: { "Retry-After": "1" } });
    }
    if (queue.consumerId) tellWorkers(this.#dispatcher.backend, "queue");
    return messages.map(({ id }) => id);
  }

  async #runsOn({ tenantId, name }: TopicRef, { data, depth, actor, person, trace }: NewEvent): Promise<Execution[]> {
    const runs: Execution[] = [];
    for (const script of (await this.#catalog.get(RECEIVERS, tenantId, name)) ?? []) {
      const row = newExecution(
        tenantId,
        "topic",
        script,
        { caller: "topic", actor, person, trace, origin: name, depth },
        data,
      );
      if ((await mayReceive(this.#catalog, row, name)) && runs.push(row) > MESSAGING.receivers) {
        throw new ApiError("conflict", `A topic may run ${MESSAGING.receivers} scripts. Revoke some of their grants.`);
      }
    }
    return runs;
  }

  async #publish(topic: TopicRef, batch: NewEvent[]): Promise<Published[]> {
    const { tenantId, name } = topic;
    const tenant = await this.#tenant(tenantId);
    const runs = await Promise.all(batch.map((event) => this.#runsOn(topic, event)));
    const all = runs.flat();
    // A stream carries each on one line.
    const lines = batch.map(({ data }) => (/[\r\n]/.test(data) ? compactJson(data) : data));

    await this.#catalog.storage.check(tenant, amountOf(lines).bytes);
    const first = await this.#catalog.database.for(tenantId, "requests").transaction(async (sql) => {
      const tally = await addToTally(sql, tenantId, "events", amountOf(lines));
      const { id, position } = await takePositions(sql, topic, batch.length);
      const start = position - batch.length + 1;
      await insertEvents(
        sql,
        tenantId,
        id,
        lines.map((data, index) => ({ position: start + index, data, tags: tagsOf(batch[index]?.metadata ?? null) })),
      );
      if (exceeds(tally, EVENTS)) {
        await trimEvents(sql, tenantId, TRIMMED);
        await recount(sql, tenantId, "events");
      }
      for (const [index, rows] of runs.entries()) {
        const own = { topic: name, event_id: String(start + index) };
        for (const row of rows) row.metadata = withOwnMetadata(batch[index]?.metadata ?? null, own);
      }
      if (all.length > 0) await this.#dispatcher.enqueueIn(sql, tenant, all);
      await addReceipts(
        sql,
        batch.map(({ receipt }, at) => [receipt, String(start + at)]),
      );
      return start;
    });
    if (all.length > 0) this.#dispatcher.tickets.add(tenantId);
    this.#dispatcher.backend.publish("event", `${first + batch.length - 1} ${tenantId} ${name}`);
    return runs.map((rows, index) => ({ id: String(first + index), runs: rows }));
  }
}
