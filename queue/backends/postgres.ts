import { randomUUID } from "node:crypto";
import { createPostgresBackend, withBackend } from "bullmq";
import pg from "pg";
import { batched } from "../../core/batcher.ts";
import { within } from "../../core/deadline.ts";
import { StartupError } from "../../core/errors.ts";
import { RepeatingTask } from "../../core/repeating-task.ts";
import type { Database } from "../../db/database.ts";
import { type Backend, type BackendOptions, Listeners, WORKER_OPTIONS } from "./backend.ts";

const CHANNEL = "scriptyard";
const NEEDS_SESSIONS =
  "Without REDIS_URL the queue needs LISTEN, which does not get through to the database. " +
  "Set REDIS_URL, or point DATABASE_URL at Postgres itself, not at a pooler in transaction mode.";

export async function connectPostgres({ url, onError }: BackendOptions, database: Database): Promise<Backend> {
  const timeouts = { connectionTimeoutMillis: 3_000, query_timeout: 5_000, keepAlive: true };
  const listeners = new Listeners();
  let client: pg.Client | undefined;

  async function listen(): Promise<void> {
    const isNew = !client;
    const current = client ?? new pg.Client({ connectionString: url, application_name: "scriptyard", ...timeouts });
    client = current;
    try {
      if (isNew) {
        current.on("error", onError).on("notification", ({ payload }) => listeners.hear(payload ?? ""));
        await current.connect();
      }
      await current.query(`listen ${CHANNEL}`);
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
        CHANNEL,
        messages,
      ]),
    { items: 100, lanes: 1 },
  );

  await listen();
  const probe = randomUUID();
  const heard = new Promise<boolean>((resolve) => listeners.add("cache", (text) => text === probe && resolve(true)));
  await notify(`cache ${probe}`);
  if (!(await within(3_000, heard, () => false))) {
    await client?.end();
    throw new StartupError(NEEDS_SESSIONS);
  }
  const relisten = new RepeatingTask(1_000, listen, onError);

  const { Queue, Worker } = withBackend(createPostgresBackend);
  const connection = { connectionString: url, schema: "scriptyard_queue", migrate: true, ...timeouts };
  return {
    name: "Postgres",
    // It is up when the database is, which every request finds out for itself.
    isUp: true,
    queue: (name, settings = {}) =>
      new Queue(name, { connection: { ...connection, max: 2 }, settings }).on("error", onError) as never,
    worker: (name, take, concurrency, settings = {}) =>
      new Worker(name, take as never, {
        ...WORKER_OPTIONS,
        connection: { ...connection, max: 2 },
        concurrency,
        settings,
      }).on("error", onError) as never,
    publish: (channel, text) => void notify(`${channel} ${text}`).catch(onError),
    subscribe: (channel, listener) => listeners.add(channel, listener),
    async close() {
      await relisten.stop();
      await client?.end();
    },
  };
}
