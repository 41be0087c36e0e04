import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { chooseAccount } from "./account.ts";
import { binariesFor, findBinaries } from "./binaries.ts";
import { type Cluster, loadOrCreatePassword, prepareCluster, SUPERUSER } from "./cluster.ts";
import { explainFileError, openDataFolder } from "./data-folder.ts";
import { lockDataFolder } from "./lock.ts";
import { appendToLog } from "./log.ts";
import { clearOrphan } from "./orphan.ts";
import { PassingStartupError, type Server, startServer } from "./server.ts";

export interface EmbeddedPostgres {
  /** Holds the password: keep it out of logs. */
  url: string;
  /** Shuts down fast (open transactions roll back) and frees the data folder. */
  stop(): Promise<void>;
}

const START_PATIENCE_MS = 15_000;
const MAX_RESTART_DELAY_MS = 2000;

/** Runs Postgres on `<dataDir>/postgres`, creating the cluster if need be, and restarts it if it dies. */
export async function startEmbeddedPostgres(dataDir: string): Promise<EmbeddedPostgres> {
  const dataFolder = openDataFolder(dataDir);
  let unlock: (() => void) | undefined;
  try {
    unlock = await lockDataFolder(dataFolder);
    return await startLocked(dataFolder, unlock);
  } catch (error) {
    unlock?.();
    throw explainFileError(error, dataFolder);
  }
}

async function startLocked(dataFolder: string, unlock: () => void): Promise<EmbeddedPostgres> {
  const folder = join(dataFolder, "postgres");
  const account = chooseAccount(folder);
  const cluster: Cluster = {
    folder,
    account,
    binaries: account ? binariesFor(account, findBinaries()) : findBinaries(),
  };
  await prepareCluster(cluster);
  await clearOrphan(cluster);
  const password = await loadOrCreatePassword(cluster);

  const stopping = new AbortController();
  const options = { logPath: join(dataFolder, "postgres.log"), signal: stopping.signal };
  const first = await startOnFreePort((port) => startServer(cluster, { ...options, port }));
  let server = first.server;

  const restartUntilStopped = async () => {
    for (let failures = 0; ; ) {
      await server.ended;
      await sleep(Math.min(50 * 2 ** failures, MAX_RESTART_DELAY_MS), undefined, options).catch(() => {});
      if (stopping.signal.aborted) return;
      try {
        await clearOrphan(cluster);
        server = await startServer(cluster, { ...options, port: first.port });
        failures = 0;
      } catch (error) {
        failures++;
        appendToLog(options.logPath, `Scriptyard will try again: ${(error as Error).message}\n`);
      }
      if (stopping.signal.aborted) return server.stop();
    }
  };
  const supervision = restartUntilStopped();

  let stopped: Promise<void> | undefined;
  const stop = async () => {
    stopping.abort();
    await Promise.all([server.stop(), supervision]);
    unlock();
  };
  return {
    url: `postgres://${SUPERUSER}:${password}@127.0.0.1:${first.port}/postgres?sslmode=disable`,
    stop: () => (stopped ??= stop()),
  };
}

async function startOnFreePort(start: (port: number) => Promise<Server>): Promise<{ server: Server; port: number }> {
  for (const deadline = Date.now() + START_PATIENCE_MS; ; await sleep(100)) {
    const port = await findFreePort();
    try {
      return { server: await start(port), port };
    } catch (error) {
      if (!(error instanceof PassingStartupError) || Date.now() > deadline) throw error;
    }
  }
}

async function findFreePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}
