import type pg from "pg";
import { type Way, waysToConnect } from "./tls.ts";

export interface ConnectionConfig extends Omit<pg.ClientConfig, "password"> {
  ways: Way[];
}

const CONNECT_MS = 3_000;
/** What the driver would misread, or let override the queue's own `options`. */
const OURS = /^(ssl(?!negotiation$).*|uselibpqcompat|options|dbname)$/;
const VARIABLES: Record<string, string> = { dbname: "", ssl: "", sslpassword: "" };

// Reading certificates takes a while, and a process has several pools.
const known = new Map<string, ConnectionConfig>();

/** What a URL means to libpq, for a `PostgresClient`. Throws a StartupError that does not repeat the URL. */
export function readDatabaseUrl(url: string): ConnectionConfig {
  const config = known.get(url) ?? read(url);
  known.set(url, config);
  return config;
}

function read(url: string): ConnectionConfig {
  const [, place = "", query = ""] = /^([^?]*)\??(.*)$/s.exec(url) ?? [];
  const given = new Map(new URLSearchParams(query));
  const parameter = (name: string): string | undefined => {
    // The URL's `ssl` stands for an sslmode, and so comes before the environment's.
    if (name === "sslmode" && given.has("ssl")) return given.get(name);
    return (
      given.get(name) || process.env[VARIABLES[name] ?? `PG${name.replaceAll("_", "").toUpperCase()}`] || undefined
    );
  };
  const database = parameter("dbname");
  const base = database
    ? place.replace(/^(\w+:\/\/[^/]*).*/s, (_, server) => `${server}/${encodeURI(database)}`)
    : place;
  const rest = query.split("&").filter((pair) => !OURS.test(pair.split("=")[0] ?? ""));
  const ways = waysToConnect(parameter);
  return {
    connectionString: `${base}?${rest.join("&")}`,
    ways,
    ssl: ways[0]?.tls ?? false,
    options: parameter("options"),
    enableChannelBinding: ["prefer", "require"].includes(parameter("channel_binding") ?? ""),
    connectionTimeoutMillis: Math.max(CONNECT_MS, 1_000 * Math.min(Number(parameter("connect_timeout")) || 0, 600)),
    keepAlive: true,
    application_name: "scriptyard",
  };
}
