import type pg from "pg";
import { StartupError } from "../../core/errors.ts";
import { type Way, waysToConnect } from "./tls.ts";
import { readCertificates } from "./tls-files.ts";
import { oneOf, ParameterError, type ReadParameter, readParameters, readTlsParameters } from "./tls-parameters.ts";

export interface ConnectionConfig extends Omit<pg.ClientConfig, "password"> {
  ways: Way[];
  /** Set once the connection is open. It is for a session that no other client shares. */
  searchPath?: string;
}

const CONNECT_MS = 3_000;

/** Read here, each with the variable that stands in for it. The driver would misread these, or override the queue's. */
const OURS: Record<string, string | undefined> = {
  sslmode: "PGSSLMODE",
  ssl: undefined,
  sslrootcert: "PGSSLROOTCERT",
  sslcert: "PGSSLCERT",
  sslkey: "PGSSLKEY",
  sslpassword: undefined,
  sslcrl: "PGSSLCRL",
  ssl_min_protocol_version: "PGSSLMINPROTOCOLVERSION",
  ssl_max_protocol_version: "PGSSLMAXPROTOCOLVERSION",
  sslnegotiation: "PGSSLNEGOTIATION",
  channel_binding: "PGCHANNELBINDING",
  options: "PGOPTIONS",
  dbname: undefined,
  connect_timeout: "PGCONNECT_TIMEOUT",
};
const FOR_THE_DRIVER = [
  ...["host", "port", "user", "password", "application_name", "fallback_application_name", "client_encoding"],
  ...["sslnegotiation", "statement_timeout", "lock_timeout", "idle_in_transaction_session_timeout", "query_timeout"],
];
/** Hints for other clients, which change neither where a connection goes nor how it is protected. */
const HINTS = [
  ...["keepalives", "keepalives_idle", "keepalives_interval", "keepalives_count", "tcp_user_timeout"],
  ...["sslcompression", "pgbouncer", "uselibpqcompat"],
];
/** Accepted only with the values that ask for what the service does anyway. */
const FIXED: Record<string, string[]> = {
  gssencmode: ["disable", "prefer"],
  sslsni: ["1"],
  target_session_attrs: ["any", "read-write", "primary"],
};
const PARAMETERS = [...new Set([...Object.keys(OURS), ...FOR_THE_DRIVER, ...HINTS, ...Object.keys(FIXED)])];

// Reading certificates takes a while, and a process has several pools.
const known = new Map<string, ConnectionConfig>();

/** What a URL means to libpq, for a `PostgresClient`. Throws a StartupError that does not repeat the URL. */
export function readDatabaseUrl(url: string): ConnectionConfig {
  try {
    const config = known.get(url) ?? read(url);
    known.set(url, config);
    return config;
  } catch (error) {
    throw error instanceof ParameterError ? new StartupError(`DATABASE_URL ${error.message}.`) : error;
  }
}

function waysOf(parameter: ReadParameter): Way[] {
  const { sslMode = "prefer", channelBinding } = readTlsParameters(parameter);
  const isDirect = oneOf("sslnegotiation", parameter("sslnegotiation"), ["postgres", "direct"]) === "direct";
  const needsTls = isDirect || ["sslrootcert", "sslcert", "sslcrl"].some((name) => parameter(name));
  const certificates = sslMode === "disable" ? {} : readCertificates(parameter);
  return waysToConnect({ sslMode, channelBinding, certificates, needsTls });
}

function connectMsOf(seconds = "0"): number {
  if (!/^-?\d+$/.test(seconds)) throw new ParameterError("must have a whole number as its connect_timeout");
  return Math.max(CONNECT_MS, 1_000 * Math.min(Number(seconds), 600));
}

function read(url: string): ConnectionConfig {
  const [, place = "", query = ""] = /^([^?]*)\??(.*)$/s.exec(url) ?? [];
  const given = readParameters(query, PARAMETERS);
  for (const [name, values] of Object.entries(FIXED)) oneOf(name, given.get(name), values);
  const parameter: ReadParameter = (name) => {
    // The URL's `ssl` stands for an sslmode, and so comes before the environment's.
    const variable = name === "sslmode" && given.has("ssl") ? undefined : OURS[name];
    return given.get(name) ?? ((variable && process.env[variable]) || undefined);
  };
  const database = parameter("dbname");
  const base = database
    ? place.replace(/^(\w+:\/\/[^/]*).*/s, (_, server) => `${server}/${encodeURI(database)}`)
    : place;
  const rest = query.split("&").filter((pair) => FOR_THE_DRIVER.includes(pair.split("=")[0] ?? ""));
  const ways = waysOf(parameter);
  return {
    connectionString: `${base}?${rest.join("&")}`,
    ways,
    ssl: ways[0]?.tls ?? false,
    options: parameter("options"),
    connectionTimeoutMillis: connectMsOf(parameter("connect_timeout")),
    keepAlive: true,
    application_name: "scriptyard",
  };
}
