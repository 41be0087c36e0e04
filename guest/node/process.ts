import { Ask } from "../../sandbox/protocol/guest.ts";
import { ask, enqueueJob, feature, inContext, log, mayRefuse, prepared } from "../core/bridge.ts";
import type * as Services from "../scriptyard/services.ts";
import type * as Performance from "../web/performance.ts";
import { toText } from "../web/shared/text-bytes.ts";
import { notSupported } from "../web/shared/unavailable.ts";
import type * as Events from "./events.ts";
import type * as Require from "./require.ts";
import { requireFunction } from "./shared/errors.ts";
import { defineLazy } from "./shared/lazily.ts";

/** The release whose APIs are followed. Packages parse it to choose their code. */
const NODE_VERSION = "22.12.0";

const NOBODY = 65_534;

const services = (): typeof Services.services => feature<typeof Services>("services").services;
const elapsedMs = (): number => feature<typeof Performance>("performance").performance.now();

export const env: Record<string, string | undefined> = {};

const envNames = prepared.env ?? { config: [], secrets: [] };
for (const name of envNames.config) {
  defineLazy(env, name, () => {
    const value = (services().config as Record<string, unknown>)[name];
    return typeof value === "object" ? JSON.stringify(value) : value === undefined ? value : `${value}`;
  });
}
for (const name of envNames.secrets) defineLazy(env, name, () => services().secret(name));

const ticks: (() => void)[] = [];
let isWatchingJobs = false;

// A tick which a tick adds comes before the next promise job, as in Node.
function runTicks(): void {
  for (const tick of ticks) tick();
  ticks.length = 0;
}

/** Earlier releases ran ticks as one promise job among the others, and a woken run must repeat what it did then. */
const hasNodesOrder = mayRefuse;

/** Goes to the back of the queue until it is the only job. */
function runTicksAfterJobs(): void {
  if (ticks.length > 0 && ask(Ask.hasJobs) && hasNodesOrder()) enqueueJob(runTicksAfterJobs);
  else {
    runTicks();
    isWatchingJobs = false;
  }
}

export function runTicksAfterCallback(): void {
  if (ticks.length > 0 && hasNodesOrder()) runTicks();
}

function nextTick(callback: unknown, ...args: unknown[]): void {
  const run = requireFunction(callback, "callback");
  ticks.push(inContext(() => run(...args)));
  if (!isWatchingJobs) enqueueJob(runTicksAfterJobs);
  isWatchingJobs = true;
}

function hrtime([seconds, nanoseconds] = [0, 0]): [number, number] {
  const total = Math.round(elapsedMs() * 1e6) - seconds * 1e9 - nanoseconds;
  return [Math.floor(total / 1e9), total % 1e9];
}

function output(fd: number, level: "log" | "error"): object {
  const write = (chunk: unknown, ...rest: unknown[]): boolean => {
    log(level, () => (chunk instanceof Uint8Array ? toText(chunk, "utf8") : `${chunk}`).replace(/\n$/, ""));
    const done = rest.at(-1);
    if (typeof done === "function") nextTick(done);
    return true;
  };
  return Object.assign(new (feature<typeof Events>("node:events").default)(), {
    fd,
    isTTY: false,
    writable: true,
    write,
  });
}

const process = {
  env,
  title: "scriptyard",
  version: `v${NODE_VERSION}`,
  versions: { node: NODE_VERSION },
  release: { name: "node" },
  platform: "linux",
  arch: "x64",
  pid: 1,
  ppid: 0,
  argv: ["scriptyard"],
  argv0: "scriptyard",
  execArgv: [],
  execPath: "/scriptyard",
  features: {},
  ...Object.fromEntries(["getuid", "geteuid", "getgid", "getegid"].map((name) => [name, () => NOBODY])),
  umask: (): number => 0o022,
  cwd: (): string => "/",
  // Error trackers and loggers report these in passing. True figures would differ in a replay.
  memoryUsage: Object.assign(() => ({ rss: 0, heapTotal: 0, heapUsed: 0, external: 0, arrayBuffers: 0 }), {
    rss: () => 0,
  }),
  cpuUsage: () => ({ user: 0, system: 0 }),
  nextTick,
  hrtime: Object.assign(hrtime, { bigint: (): bigint => BigInt(Math.round(elapsedMs() * 1e6)) }),
  uptime: (): number => elapsedMs() / 1_000,
  emitWarning(warning: unknown, type?: unknown): void {
    const name = typeof type === "string" ? type : ((type as { type?: string } | undefined)?.type ?? "Warning");
    log("warn", () => (warning instanceof Error ? `${warning}` : `${name}: ${warning}`));
  },
  exit(): never {
    throw notSupported("process.exit", "Return a value, or throw an error.");
  },
  getBuiltinModule: (name: string): unknown => feature<typeof Require>("node:require").findModule(name),
};

defineLazy(process, "stdout", () => output(1, "log"));
defineLazy(process, "stderr", () => output(2, "error"));
Object.defineProperty(process, Symbol.toStringTag, { value: "process" });

// It is an EventEmitter from the first use as one. A run has no signals and no exit, so little is ever emitted.
const EMITTING =
  "on once off emit addListener prependListener removeListener removeAllListeners listeners listenerCount setMaxListeners getMaxListeners";
for (const name of EMITTING.split(" ")) {
  defineLazy(process, name, () => Reflect.get(feature<typeof Events>("node:events").default.prototype, name));
}
for (const name of "abort binding chdir dlopen kill resourceUsage".split(" ")) {
  Reflect.set(process, name, () => {
    throw notSupported(`process.${name}`);
  });
}

/** Whether the script listens for it. One that has never used `process` as an emitter cannot. */
export function emitRejection(reason: unknown, promise: unknown): boolean {
  return "_events" in process && Reflect.get(process, "emit").call(process, "unhandledRejection", reason, promise);
}

export { process };
export default process;
