import { randomUUID } from "node:crypto";
import { createPostgresBackend, withBackend } from "bullmq";
import type { ClientConfig } from "pg";
import { batched } from "../../core/concurrency/batcher.ts";
import { within } from "../../core/concurrency/deadline.ts";
import { RepeatingTask } from "../../core/concurrency/repeating-task.ts";
import { StartupError } from "../../core/errors.ts";
import { PostgresClient } from "../../db/connection/client.ts";
import { type ConnectionConfig, readDatabaseUrl } from "../../db/connection/url.ts";
import type { Database } from "../../db/database.ts";
import { type Backend, type BackendOptions, Listeners, WORKER_OPTIONS } from "./backend.ts";
import { prepareQueueSchema } from "./postgres-schema.ts";

/** A connection that reports no error may still be dead, so it is tried this often. */
const PROBE_MS = 5_000;

const NEEDS_SESSIONS =
  "Without REDIS_URL the queue needs LISTEN, which does not get through to the database. " +
  "Set REDIS_URL, or point DATABASE_URL at Postgres itself or at a pooler in session mode, not in transaction mode.";

/** BullMQ's classes, and the options with which they connect to that schema through our client. */
function bullmqOver(config: ConnectionConfig, schema: string) {
  // BullMQ names its schema in the start-up parameter `options`, which PgBouncer either refuses or drops.
  class Client extends PostgresClient {
    constructor(given?: ClientConfig) {
      const own: ConnectionConfig = { ...config, ...given, options: config.options, searchPath: schema };
      super(own);
    }
  }
  // BullMQ opens the connection on which it listens outside its pool, with the client of the module that it holds.
  const createBackend: typeof createPostgresBackend = (...args) => {
    const backend = createPostgresBackend(...args);
    Object.assign(backend.connection, { pgModule: { Client } });
    return backend;
  };
  return { ...withBackend(createBackend), connection: { ...config, Client, schema, max: 2 } };
}

export async function connectPostgres(
  { url, namespace, onError }: BackendOptions,
  database: Database,
): Promise<Backend> {
  const config = { ...readDatabaseUrl(url), query_timeout: 5_000 };
  const listeners = new Listeners();
  let client: PostgresClient | undefined;

  let heardMs = 0;

  async function listen(): Promise<void> {
    const isNew = !client;
    if (!isNew && Date.now() < heardMs + PROBE_MS) return;
    const current = client ?? new PostgresClient(config);
    client = current;
    try {
      if (isNew) {
        current.once("error", () => (heardMs = 0));
        current.on("error", onError).on("notification", ({ payload }) => listeners.hear(payload ?? ""));
        await current.connect();
      }
      await current.query(`listen "${namespace}"`);
      heardMs = Date.now();
    } catch (error) {
      client = undefined;
      current.end().catch(() => {});
      throw error;
    }
  }

  // A notification need not wait for the disk: if it is lost, the row is found by polling.
  const notify = batched<string, unknown>(
    (messages) =>
      database.rows("select set_config('synchronous_commit', 'off', true), pg_notify($1, unnest($2::text[]))", [
        namespace,
        messages,
      ]),
    { items: 100, concurrency: 1 },
  );

  await listen();
  const probe = randomUUID();
  const heard = new Promise<boolean>((resolve) => listeners.add("cache", (text) => text === probe && resolve(true)));
  await notify(`cache ${probe}`);
  if (!(await within(3_000, heard, () => false))) {
    await client?.end();
    throw new StartupError(NEEDS_SESSIONS);
  }
  const schema = await prepareQueueSchema(readDatabaseUrl(url), namespace).catch(async (error) => {
    await client?.end();
    throw new StartupError(`Cannot set up the queue on Postgres: ${error.message}`);
  });
  const relisten = new RepeatingTask(1_000, listen, onError);

  const { Queue, Worker, connection } = bullmqOver(config, schema);
  return {
    name: "Postgres",
    // It is up when the database is, which every request finds out for itself.
    isUp: true,
    queue: (name) => new Queue(name, { connection }).on("error", onError) as never,
    worker: (name, take, concurrency) =>
      new Worker(name, take as never, {
        ...WORKER_OPTIONS,
        connection,
        concurrency,
      }).on("error", onError) as never,
    publish: (channel, text) => void notify(`${channel} ${text}`).catch(onError),
    subscribe: (channel, listener) => listeners.add(channel, listener),
    async close() {
      await relisten.stop();
      await client?.end();
    },
  };
}
