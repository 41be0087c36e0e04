import { StartupError } from "./errors.ts";
import { SANDBOX } from "./limits.ts";

export const ROLES = ["all", "api", "worker"] as const;
const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"] as const;
const TRACE_PROTOCOLS = ["http/protobuf", "http/json"] as const;
const KEY_CHARS = 32;

export interface Settings {
  port: number;
  host: string;
  /** With no slash at its end. */
  publicUrl: string | undefined;
  /** The origins that may frame the embedded console. */
  embedOrigins: string[];
  /** The origins whose pages may call the API with a token. */
  corsOrigins: string[];
  databaseUrl: string | undefined;
  databaseConnections: number;
  redisUrl: string | undefined;
  dataDir: string;
  role: (typeof ROLES)[number];
  operatorKey: string | undefined;
  metricsKey: string | undefined;
  secretKey: string | undefined;
  previousSecretKey: string | undefined;
  dispatch: "auto" | "queue";
  egressAllow: string | undefined;
  egressProxy: string | undefined;
  egressNoProxy: string | undefined;
  logLevel: string;
  /** Set if traces are to be sent. */
  traceProtocol: (typeof TRACE_PROTOCOLS)[number] | undefined;
  threads: number | undefined;
  memoryMb: number | undefined;
  isolation: "auto" | "strict" | "off";
  dedicatedProcesses: number;
  warmUpMs: number;
}

type Environment = Record<string, string | undefined>;

/** Throws a StartupError that names the first bad setting. It never repeats a key or a URL. */
export function readSettings(env: Environment): Settings {
  // A file saved on Windows leaves a carriage return after each value, and Compose passes an unset one as empty.
  const text = (name: string): string | undefined => env[name]?.trim() || undefined;

  function choice<T extends string>(name: string, choices: readonly T[], fallback: T): T {
    const value = text(name)?.toLowerCase() ?? fallback;
    if (choices.includes(value as T)) return value as T;
    throw new StartupError(`${name} must be one of ${choices.join(", ")}, not ${JSON.stringify(text(name))}.`);
  }

  function integer(name: string, least: number, most: number): number | undefined {
    const value = text(name);
    if (value === undefined) return undefined;
    if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
    throw new StartupError(`${name} must be a whole number from ${least} to ${most}, not ${JSON.stringify(value)}.`);
  }

  function url(name: string, schemes: string[]): string | undefined {
    const value = text(name);
    if (value === undefined || schemes.some((scheme) => value.startsWith(`${scheme}://`) && isUrl(value))) return value;
    throw new StartupError(
      `${name} must be a URL such as ${schemes[0]}://user:password@host, with odd characters escaped.`,
    );
  }

  function key(name: string, isRequired: boolean): string | undefined {
    const value = text(name);
    if (value === undefined ? !isRequired : value.length >= KEY_CHARS) return value;
    const problem = value === undefined ? "is required with DATABASE_URL" : `must have ${KEY_CHARS} characters or more`;
    throw new StartupError(`${name} ${problem}. To make one: openssl rand -hex 32`);
  }

  function traceProtocol(): Settings["traceProtocol"] {
    const isOff = text("OTEL_SDK_DISABLED")?.toLowerCase() === "true" || text("OTEL_TRACES_EXPORTER") === "none";
    const endpoints = ["OTEL_EXPORTER_OTLP_TRACES_ENDPOINT", "OTEL_EXPORTER_OTLP_ENDPOINT"];
    if (isOff || !endpoints.some((name) => url(name, ["http", "https"]))) return undefined;
    const general = text("OTEL_EXPORTER_OTLP_TRACES_PROTOCOL") === undefined;
    return choice(`OTEL_EXPORTER_OTLP_${general ? "" : "TRACES_"}PROTOCOL`, TRACE_PROTOCOLS, "http/protobuf");
  }

  const databaseUrl = url("DATABASE_URL", ["postgres", "postgresql"]);
  const role = choice("SCRIPTYARD_ROLE", ROLES, "all");
  const metricsKey = key("SCRIPTYARD_METRICS_KEY", false);
  const twin =
    metricsKey && ["SCRIPTYARD_OPERATOR_KEY", "SCRIPTYARD_SECRET_KEY"].find((name) => text(name) === metricsKey);
  if (twin)
    throw new StartupError(`SCRIPTYARD_METRICS_KEY must differ from ${twin}. To make one: openssl rand -hex 32`);
  return {
    port: integer("PORT", 0, 65_535) ?? 8787,
    host: text("HOST") ?? "127.0.0.1",
    publicUrl: publicUrlOf(text("SCRIPTYARD_PUBLIC_URL")),
    embedOrigins: originsOf("SCRIPTYARD_EMBED_ORIGINS", text("SCRIPTYARD_EMBED_ORIGINS")),
    corsOrigins: originsOf("SCRIPTYARD_CORS_ORIGINS", text("SCRIPTYARD_CORS_ORIGINS")),
    databaseUrl,
    databaseConnections: integer("SCRIPTYARD_DATABASE_CONNECTIONS", 2, 1_000) ?? 12,
    redisUrl: url("REDIS_URL", ["redis", "rediss"]),
    dataDir: text("SCRIPTYARD_DATA_DIR") ?? ".scriptyard",
    role,
    operatorKey: key("SCRIPTYARD_OPERATOR_KEY", databaseUrl !== undefined),
    metricsKey,
    secretKey: key("SCRIPTYARD_SECRET_KEY", databaseUrl !== undefined),
    previousSecretKey: key("SCRIPTYARD_PREVIOUS_SECRET_KEY", false),
    dispatch: choice("SCRIPTYARD_DISPATCH", ["auto", "queue"], "auto"),
    egressAllow: text("SCRIPTYARD_EGRESS_ALLOW"),
    egressProxy: url("SCRIPTYARD_EGRESS_PROXY", ["http", "https"]),
    egressNoProxy: text("SCRIPTYARD_EGRESS_NO_PROXY"),
    logLevel: choice("SCRIPTYARD_LOG_LEVEL", LOG_LEVELS, "info"),
    traceProtocol: traceProtocol(),
    threads: integer("SCRIPTYARD_THREADS", 1, 64),
    memoryMb: integer("SCRIPTYARD_MEMORY_MB", 64, 1_000_000),
    isolation: choice("SCRIPTYARD_ISOLATION", ["auto", "strict", "off"], "auto"),
    dedicatedProcesses: integer("SCRIPTYARD_DEDICATED_PROCESSES", 1, 1_000) ?? SANDBOX.dedicatedProcesses,
    warmUpMs: integer("SCRIPTYARD_WARM_UP_MS", 0, 60_000) ?? 2_500,
  };
}

function publicUrlOf(value: string | undefined): string | undefined {
  if (value === undefined) return undefined;
  const url = /^https?:\/\/[^?#@]+$/i.test(value) && URL.canParse(value) && new URL(value);
  if (url) return url.href.replace(/\/+$/, "");
  throw new StartupError(
    "SCRIPTYARD_PUBLIC_URL must be a URL such as https://scripts.example.com, with no query or password.",
  );
}

/** It goes into a Content-Security-Policy, whose grammar has no IPv6 address and no underscore. */
function originOf(setting: string, value: string): string {
  const origin = /^https?:\/\/[^/\\?#@]+\/?$/i.test(value) && URL.canParse(value) ? new URL(value).origin : "";
  if (/^https?:\/\/(\*\.(?=.+\.))?[a-z\d-]+(\.[a-z\d-]+)*(:\d+)?$/.test(origin)) return origin;
  const shown = JSON.stringify(value.replace(/[^/]*@/, "…@").replace(/([?#]).*/, "$1…"));
  throw new StartupError(
    `${setting} has ${shown}, which is not an origin such as https://app.example.com or https://*.example.com.`,
  );
}

function originsOf(setting: string, list = ""): string[] {
  return (list.match(/[^\s,]+/g) ?? []).map((value) => originOf(setting, value));
}

// Postgres allows a user with no host, for a socket named in the query.
function isUrl(value: string): boolean {
  return URL.canParse(value.replace("@/", "@localhost/"));
}

/** A server's URL without its password, for messages. */
export function placeOf(url: string): string {
  return new URL(url.replace("@/", "@localhost/")).host || "its socket";
}
