import { Catalog } from "../../catalog/catalog.ts";
import { Lease } from "../../catalog/lease.ts";
import { StartupError } from "../../core/errors.ts";
import { sha256 } from "../../core/hash.ts";
import { complaining, type Log } from "../../core/log.ts";
import { placeOf, type Settings } from "../../core/settings.ts";
import { Database } from "../../db/database.ts";
import { migrate } from "../../db/migrate.ts";
import { type Keyring, openInstallation } from "../../db/tenants/installation.ts";
import { connectPostgres } from "../../queue/backends/postgres.ts";
import { connectRedis } from "../../queue/backends/redis.ts";
import { Dispatcher } from "../../queue/dispatch/dispatcher.ts";

/** Registers something to be undone when the process stops. The last registered is undone first. */
export type OnStop = (stop: () => Promise<unknown>) => void;

export interface Storage {
  catalog: Catalog;
  dispatcher: Dispatcher;
  operatorKey: string;
}

async function locateDatabase(
  settings: Settings,
  onStop: OnStop,
): Promise<Record<"url" | "operatorKey" | "secretKey", string>> {
  const { databaseUrl, dataDir, operatorKey, secretKey } = settings;
  if (databaseUrl && operatorKey && secretKey) return { url: databaseUrl, operatorKey, secretKey };
  const [{ startEmbeddedPostgres }, { loadOrCreateKeys }] = await Promise.all([
    import("../../db/embedded/postgres.ts"),
    import("../../db/embedded/keys.ts"),
  ]);
  const { url, stop } = await startEmbeddedPostgres(dataDir);
  onStop(stop);
  const generated = operatorKey && secretKey ? { operatorKey, secretKey } : loadOrCreateKeys(dataDir);
  return { url, operatorKey: operatorKey ?? generated.operatorKey, secretKey: secretKey ?? generated.secretKey };
}

async function prepareDatabase(url: string, secretKey: string, previous: string | undefined): Promise<Keyring> {
  // A migration may take long.
  const database = new Database(url, { connections: 2, timeoutMs: 0 });
  try {
    await migrate(database);
    return await openInstallation(database, secretKey, previous);
  } catch (error) {
    if (error instanceof StartupError) throw error;
    let cause = error as Error;
    while (cause.cause instanceof Error || cause instanceof AggregateError)
      cause = (cause as AggregateError).errors?.[0] ?? cause.cause;
    throw new StartupError(`Cannot use the database at ${placeOf(url)} (DATABASE_URL): ${cause.message}`);
  } finally {
    await database.close();
  }
}

/** Postgres, migrated, and the queue. */
export async function openStorage(settings: Settings, log: Log, onStop: OnStop): Promise<Storage> {
  const { url, operatorKey, secretKey } = await locateDatabase(settings, onStop);
  const keyring = await prepareDatabase(url, secretKey, settings.previousSecretKey);
  const database = new Database(url, { connections: settings.databaseConnections });
  onStop(() => database.close());

  const onError = complaining(log, "the queue is in trouble");
  const namespace = `scriptyard-${sha256(`queue ${keyring.audit.toString("hex")}`).slice(0, 12)}`;
  const backend = await (settings.redisUrl
    ? connectRedis({ url: settings.redisUrl, namespace, onError })
    : connectPostgres({ url, namespace, onError }, database));
  onStop(() => backend.close());

  const lease = new Lease(url, settings.role);
  const complain = complaining(log, "the database cannot be written to");
  const onLeaseError = (error: unknown): void => {
    complain(error);
    if (!lease.isValid) database.disconnect();
  };
  onStop(() => lease.close());
  await lease.start(onLeaseError);
  backend.subscribe("cache", (from) => from === lease.processId || lease.renew().catch(onLeaseError));
  // So that the others count this process at once.
  backend.publish("cache", lease.processId);
  const catalog = new Catalog(database, keyring, lease, () => backend.publish("cache", lease.processId));

  const dispatcher = new Dispatcher(catalog, backend, onError);
  if (settings.role === "api" && settings.dispatch === "auto") dispatcher.fastPath = dispatcher.express;
  onStop(() => dispatcher.close());
  try {
    await dispatcher.tickets.ready();
    // Being connected does not show that the queue's own commands work.
    await dispatcher.tickets.count();
  } catch (error) {
    throw new StartupError(`Cannot set up the queue on ${backend.name}: ${(error as Error).message}`);
  }
  return { catalog, dispatcher, operatorKey };
}
