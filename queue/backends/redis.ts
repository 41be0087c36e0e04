import { Queue, Worker } from "bullmq";
import { Redis, type RedisOptions } from "ioredis";
import { StartupError } from "../../core/errors.ts";
import { placeOf } from "../../core/settings.ts";
import { type Backend, type BackendOptions, Listeners, WORKER_OPTIONS } from "./backend.ts";

const PING_MS = 1_000;

export async function connectRedis({ url, namespace, onError }: BackendOptions): Promise<Backend> {
  const clients: Redis[] = [];
  let lastError: Error | undefined;
  const connect = (options: RedisOptions): Redis => {
    const client = new Redis(url, { retryStrategy: () => 250, connectTimeout: 3_000, ...options });
    client.on("error", (error) => {
      lastError = error;
      if (isStarted) onError(error);
    });
    clients.push(client);
    return client;
  };
  let isStarted = false;
  // Commands fail at once while Redis is away, rather than piling up.
  const commands = connect({
    lazyConnect: true,
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    commandTimeout: 2_000,
  });
  try {
    await commands.connect();
    await commands.ping();
  } catch (error) {
    commands.disconnect();
    throw new StartupError(
      `Cannot use Redis at ${placeOf(url)} (REDIS_URL): ${(lastError ?? (error as Error)).message}`,
    );
  }
  isStarted = true;

  const listeners = new Listeners();
  const subscriber = connect({ maxRetriesPerRequest: null });
  subscriber.on("message", (_, message) => listeners.hear(message));
  await subscriber.subscribe(namespace);

  // A server that is cut off, rather than stopped, closes no connection.
  let isAnswering = true;
  const ping = async (): Promise<void> => {
    isAnswering = await commands.ping().then(Boolean, () => false);
  };
  const pinger = setInterval(ping, PING_MS);
  commands.on("ready", ping);

  return {
    name: "Redis",
    get isUp() {
      return isAnswering && commands.status === "ready";
    },
    queue: (name, settings = {}) =>
      new Queue(name, { connection: commands, prefix: namespace, settings }).on("error", onError) as never,
    worker(name, take, concurrency, settings = {}) {
      const connection = connect({ maxRetriesPerRequest: null });
      return new Worker(name, take, { ...WORKER_OPTIONS, connection, prefix: namespace, concurrency, settings }).on(
        "error",
        onError,
      );
    },
    publish: (channel, text) => void commands.publish(namespace, `${channel} ${text}`).catch(onError),
    subscribe: (channel, listener) => listeners.add(channel, listener),
    async close() {
      clearInterval(pinger);
      for (const client of clients) client.disconnect();
    },
  };
}
