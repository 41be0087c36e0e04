import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { StartupError } from "../../core/errors.ts";
import { programPath } from "./binaries.ts";
import { type Cluster, reasonIn, spawnOnCluster, WAY_OUT } from "./cluster.ts";
import { appendToLog } from "./log.ts";
import { clusterMark, readPidFile } from "./orphan.ts";

/** One life of the Postgres server process. */
export interface Server {
  ended: Promise<void>;
  stop(): Promise<void>;
}

/** A failure to start that passes by itself: the port was taken, or a dead server's backends are still leaving. */
export class PassingStartupError extends StartupError {}

const FAST_SHUTDOWN_MS = 20_000;

// On the command line, where they outrank whatever the cluster's own files say.
const SETTINGS = [
  "listen_addresses=127.0.0.1",
  "unix_socket_directories=",
  "max_connections=200",
  "fsync=on",
  "synchronous_commit=on",
  "TimeZone=UTC",
  "log_timezone=UTC",
  "log_checkpoints=off",
  // Statements and the details of errors can quote tenants' data.
  "log_min_error_statement=panic",
  "log_error_verbosity=terse",
];

/** Resolves once the server accepts connections, however long its crash recovery takes. */
export async function startServer(
  cluster: Cluster,
  { port, logPath, signal }: { port: number; logPath: string; signal: AbortSignal },
): Promise<Server> {
  const args = [clusterMark(cluster.folder), `port=${port}`, ...SETTINGS].flatMap((setting) => ["-c", setting]);
  const child = spawnOnCluster(cluster, "postgres", args);
  stopWhenWeDie(child);

  let output = "";
  child.stdout.resume();
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    output = (output + text).slice(-4000);
    appendToLog(logPath, text);
  });
  child.on("error", (error) => (output = error.message));
  const closed = new Promise<void>((resolve) => child.once("close", () => resolve()));
  // Not "close" alone: a backend that outlives the server holds the pipes open.
  const ended = Promise.race([closed, new Promise<void>((resolve) => child.once("exit", () => resolve()))]);

  const stop = async () => {
    signalServer(cluster, child, "INT");
    const impatience = setTimeout(() => signalServer(cluster, child, "QUIT"), FAST_SHUTDOWN_MS);
    await ended;
    clearTimeout(impatience);
  };

  while (isRunning(child)) {
    const lines = readPidFile(cluster.folder);
    if (Number(lines?.[0]) === child.pid && lines?.[7]?.trim() === "ready") return { ended, stop };
    await (signal.aborted ? stop() : sleep(5));
  }
  await Promise.race([closed, sleep(1000, undefined, { ref: false })]);
  const passing = /could not bind|shared memory block.* still in use/.test(output);
  throw new (passing ? PassingStartupError : StartupError)(
    `Embedded Postgres did not start: ${reasonIn(output)}. See ${logPath}. ${WAY_OUT}`,
  );
}

function isRunning(child: ChildProcess): boolean {
  return child.pid !== undefined && child.exitCode === null && child.signalCode === null;
}

function signalServer(cluster: Cluster, child: ChildProcess, name: "INT" | "QUIT"): void {
  if (!isRunning(child)) return;
  if (process.platform !== "win32") child.kill(`SIG${name}`);
  else spawnSync(programPath(cluster.binaries, "pg_ctl"), ["kill", name, String(child.pid)], { windowsHide: true });
}

/** Leaves a shell reading from a pipe that only we hold, so that it wakes however we end. */
function stopWhenWeDie(server: ChildProcess): void {
  if (process.platform === "win32" || server.pid === undefined) return;
  const watcher = spawn("/bin/sh", ["-c", 'read -r _; kill -INT "$1"', "postgres-watcher", String(server.pid)], {
    cwd: "/",
    env: {},
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  // Without a watcher, the next start still finds the orphan.
  watcher.on("error", () => {});
  // From here on the pid may be someone else's.
  server.once("exit", () => watcher.kill("SIGKILL"));
}
