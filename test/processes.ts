import { type ChildProcess, type SpawnOptions, spawn } from "node:child_process";
import { randomInt } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { packagePath } from "../core/paths.ts";

export const OPERATOR_KEY = "operator-key-for-tests-0123456789abcdef";
export const METRICS_KEY = "metrics-key-for-tests-0123456789abcdefg";
export const SECRET_KEY = "secret-key-for-tests-0123456789abcdefgh";

export type Env = Record<string, string | undefined>;

type Falsy = false | 0 | "" | null | undefined;

/** Polls until `check` gives something truthy, and gives that. */
export async function until<Found>(
  check: () => Found | Falsy | Promise<Found | Falsy>,
  timeoutMs = 30_000,
): Promise<Found> {
  for (const deadline = Date.now() + timeoutMs; ; await sleep(20)) {
    const found = await check();
    if (found) return found;
    if (Date.now() > deadline) throw new Error(`timed out waiting for ${check}`);
  }
}

/** Below the ports that the system hands out, so that no other socket is given it while its server starts or restarts. */
export async function freePort(): Promise<number> {
  for (;;) {
    const port = randomInt(11_000, 32_768);
    const server = createServer().listen(port, "127.0.0.1");
    try {
      await once(server, "listening");
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "EADDRINUSE") continue;
      throw error;
    }
    await once(server.close(), "close");
    return port;
  }
}

export interface Launched {
  child: ChildProcess;
  /** The end of what it has printed, on either stream. */
  output: string;
  /** Null where a signal ended it. */
  exited: Promise<number | null>;
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

const running = new Set<ChildProcess>();
process.on("exit", () => {
  for (const child of running) child.kill("SIGKILL");
});
// That is how Vitest ends its workers.
if (process.env.VITEST) process.once("SIGTERM", () => process.exit());

/** A process that is killed, at the latest, when this one exits. */
export function launch(command: string, args: string[], options: SpawnOptions = {}): Launched {
  const child = spawn(command, args, { stdio: ["ignore", "pipe", "pipe"], ...options });
  running.add(child);
  const launched: Launched = {
    child,
    output: "",
    exited: once(child, "close").then(([code]) => {
      running.delete(child);
      return code;
    }),
    stop(signal = "SIGKILL") {
      child.kill(signal);
      return launched.exited;
    },
  };
  for (const stream of [child.stdout, child.stderr]) {
    stream?.on("data", (text) => {
      launched.output = (launched.output + text).slice(-2_000_000);
    });
  }
  return launched;
}

/** This process's environment without the service's own settings. */
export const cleanEnv = (): Env => ({
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^((SCRIPTYARD|OTEL)_.*|(DATABASE|REDIS)_URL|PORT|HOST)$/.test(name),
    ),
  ),
  // The tests start hundreds of services. The benchmark's keep their warm-up.
  ...(process.env.VITEST && { SCRIPTYARD_WARM_UP_MS: "0" }),
});

/** `scriptyard serve`, from the build. `ready` gives its URL, or rejects with what it printed. */
export function launchService(env?: Env, options: SpawnOptions = {}, root = packagePath()) {
  const settings = { PORT: "0", SCRIPTYARD_OPERATOR_KEY: OPERATOR_KEY, SCRIPTYARD_SECRET_KEY: SECRET_KEY, ...env };
  const args = [`${root}/dist/cli/main.js`, "serve"];
  const service = launch(process.execPath, args, { env: { ...cleanEnv(), ...settings }, ...options });
  const ready = until(() => {
    const url = /ready.*? (http:\S+)/.exec(service.output)?.[1];
    if (!url && service.child.exitCode !== null) throw new Error(`the service exited: ${service.output}`);
    return url;
  }, 60_000);
  ready.catch(() => {});
  return Object.assign(service, { ready });
}

/** A Redis on loopback that keeps nothing on disk. */
export async function launchRedis(port?: number, more: string[] = []) {
  const chosen = port ?? (await freePort());
  const redis = launch("redis-server", [
    "--port",
    String(chosen),
    "--bind",
    "127.0.0.1",
    "--save",
    "",
    "--appendonly",
    "no",
    ...more,
  ]);
  await until(() => redis.output.includes("Ready to accept"));
  return Object.assign(redis, { port: chosen, url: `redis://127.0.0.1:${chosen}` });
}
