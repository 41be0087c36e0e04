import { once } from "node:events";
import { Queue, Worker } from "bullmq";
import { Redis, type RedisOptions } from "ioredis";
import { within } from "../../core/concurrency/deadline.ts";
import { RepeatingTask } from "../../core/concurrency/repeating-task.ts";
import { StartupError } from "../../core/errors.ts";
import { placeOf } from "../../core/settings.ts";
import { type Backend, type BackendOptions, Listeners, WORKER_OPTIONS } from "./backend.ts";
import { RedisRoute } from "./redis-route.ts";

const CHECK_MS = 1_000;
const COMMAND_MS = 2_000;
/** After this long with no good answer, the connections are made anew. */
const SILENCE_MS = 3_000;
const LEARN_MS = 5_000;
/** Longer than BullMQ ever blocks. It ends a worker's connection that has gone silent while the others answer. */
const WORKER_SILENCE_MS = 15_000;

/** Since Redis 7, a new user may use no channel. The first `*` is for the brace that starts our keys in a cluster. */
const ACL_ADVICE = 'Give its user these ACL rules: "~*scriptyard-* &scriptyard-* +@all -@dangerous +info".';

function startupError(url: string, { message }: Error): StartupError {
  const reason = message.includes("NOPERM") ? `${message.replace(/\.$/, "")}. ${ACL_ADVICE}` : message;
  return new StartupError(`Cannot use Redis at ${placeOf(url)} (REDIS_URL): ${reason}`);
}

/** Some proxies in front of shards claim to be one server, and still refuse a script whose keys are in two slots. */
const refusesTwoSlots = (client: Redis, namespace: string): Promise<boolean> =>
  client.eval("return 0", 2, `${namespace}:a`, `${namespace}:b`).then(
    () => false,
    (error) => (error.message.includes("NOPERM") ? Promise.reject(error) : error.message.includes("CROSSSLOT")),
  );

export async function connectRedis({ url, namespace, onError }: BackendOptions): Promise<Backend> {
  const route = new RedisRoute();
  const clients: Redis[] = [];
  let lastError: Error | undefined;
  const connect = (options: RedisOptions): Redis => {
    const { Connector } = route;
    const client = new Redis(url, { Connector, retryStrategy: () => 250, connectTimeout: 3_000, ...options });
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
    commandTimeout: COMMAND_MS,
  });
  const listeners = new Listeners();
  const subscriber = connect({ lazyConnect: true, maxRetriesPerRequest: null });
  subscriber.on("message", (_, message) => listeners.hear(message));
  let [prefix, isCluster] = [namespace, false];
  // Only the primary of our keys takes a write, even one that changes nothing.
  const probe = () => commands.del(`${prefix}:probe`);
  try {
    await commands.connect();
    isCluster = (await commands.info()).includes("cluster_enabled:1");
    // The braces put all keys in one slot.
    if (isCluster || (await refusesTwoSlots(commands, namespace))) prefix = `{${namespace}}`;
    await probe().catch(async (error) => {
      if (!route.follow(error)) throw error;
      await once(commands, "ready", { signal: AbortSignal.timeout(2 * SILENCE_MS) });
      await probe();
    });
    await subscriber.connect();
    await subscriber.subscribe(namespace);
    // No listener takes an empty message.
    await commands.publish(namespace, "");
  } catch (error) {
    for (const client of clients) client.disconnect();
    throw startupError(url, lastError ?? (error as Error));
  }
  isStarted = true;

  // It serves as the subscriber's ping, and also restores a subscription that Redis has refused for a while.
  const resubscribe = (): Promise<boolean> =>
    subscriber
      .subscribe(namespace)
      .catch(onError)
      .then(() => true);

  // A server that is cut off, or has become a replica, closes no connection.
  let isAnswering = true;
  let patientUntilMs = performance.now() + SILENCE_MS;
  async function check(): Promise<void> {
    try {
      await probe().catch((error) => {
        isAnswering = false;
        throw error;
      });
      isAnswering = true;
      if (subscriber.status !== "ready" || !(await within(COMMAND_MS, resubscribe(), () => false))) {
        if (performance.now() < patientUntilMs) return;
        throw new Error("Redis does not answer its subscriber.");
      }
    } catch (error) {
      onError(error);
      if (!route.follow(error)) {
        if (performance.now() < patientUntilMs) return;
        route.tryNext();
      }
    }
    patientUntilMs = performance.now() + SILENCE_MS;
  }
  const watch = new RepeatingTask(CHECK_MS, check, onError);
  commands.on("ready", () => watch.nudge());
  const learn = isCluster
    ? new RepeatingTask(LEARN_MS, async () => isAnswering && route.learnCluster(commands), onError)
    : undefined;
  learn?.nudge();

  return {
    name: "Redis",
    get isUp() {
      return isAnswering && commands.status === "ready";
    },
    queue: (name) => new Queue(name, { connection: commands, prefix }).on("error", onError) as never,
    worker(name, take, concurrency) {
      const connection = connect({ maxRetriesPerRequest: null, socketTimeout: WORKER_SILENCE_MS });
      return new Worker(name, take, { ...WORKER_OPTIONS, connection, prefix, concurrency }).on("error", onError);
    },
    publish: (channel, text) => void commands.publish(namespace, `${channel} ${text}`).catch(onError),
    subscribe: (channel, listener) => listeners.add(channel, listener),
    async close() {
      const stopped = [watch.stop(), learn?.stop()];
      for (const client of clients) client.disconnect();
      await Promise.all(stopped);
    },
  };
}
